namespace CouetteValidation.Cli.Commands;

internal sealed class CalibrateCommand()
    : LeafCommand("calibrate", "Fit a closure's coefficients, with cross-validation.")
{
    private static Option<string[]> Fitted =>
        NewOption.List("--fit", "NAMES", "The coefficients to fit, separated by commas.", text => text).Repeatable();

    private static Option<string[]> Range =>
        NewOption.Repeated(
            "--range",
            "NAME=LOW,HIGH",
            "The range allowed for a coefficient. Default: half to twice the published value, and 0.36 to "
                + "0.46 for kappa. Repeatable."
        );

    private static Option<string[]> Prior =>
        NewOption.Repeated(
            "--prior",
            "NAME=[MEAN,]SD",
            "A normal prior for a coefficient, or NAME=none for no prior. Default: the published value ± 10 "
                + "%. Repeatable."
        );

    public static Option<MeasurementKind[]> Use =>
        NewOption
            .List(
                "--use",
                "KINDS",
                "The kinds of measurement to fit to: velocity, friction, profile, mean-flow, energy, anisotropy "
                    + "or heat. Default: all that are available.",
                text => Choices.Parse<MeasurementKind>(text, "kind of measurement")
            )
            .Repeatable()
            .Offering(() => Choices.NamesOf<MeasurementKind>());

    private static Option<bool> Posterior =>
        NewOption.Flag(
            "--posterior",
            "Also sample the posterior distribution of the coefficients and the model discrepancy."
        );

    private static Option<int?> Seed =>
        NewOption.Integer("--seed", "N", "The random seed for --posterior. Default: 1.");

    private static Option<int?> MaxSteps =>
        NewOption.Integer(
            "--max-steps",
            "N",
            "The most steps that each Markov chain of --posterior may take. Default: 10000."
        );

    public override string Example => "couette calibrate --fit a-plus,kappa,centre-length --save fitted.json";

    protected override Option[] Accepts =>
        [
            Fitted,
            Range,
            Prior,
            Use,
            Posterior,
            Seed,
            MaxSteps,
            Common.Save,
            .. Common.OfModel,
            .. HeatOptions.OfModel,
            .. Common.OfCases,
            .. Common.Reading,
            .. Common.OfSolver.Without(Common.Method),
            .. Common.OfOutput,
        ];

    public override string? InPlaceOf(string option) =>
        HeatOptions.OfConditions.Named(option) is null
            ? null
            : "A fit needs measurements of heat. Use --suite heat, or cases that have their own conditions of heat.";

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        var inputs = new RunInputs(session);
        TurbulenceModel model = inputs.Model();
        List<FitParameter> parameters = Parameters(model, given);
        string? save = given.Text(Common.Save);
        // Only an earlier coefficient file may be replaced.
        if (File.Exists(save) && new FileInfo(save).Length > 0)
            CoefficientFile.Read(save);

        var options = new CalibrationOptions
        {
            Solver = inputs.Setup.ToSolverOptions(),
            Driving = inputs.Driving,
            Posterior = Sampling(given),
            Kinds = given.Value(Use),
        };
        CalibrationResult result = Calibration.Fit(model, parameters, inputs.Cases(), options, session.Control);
        Phrase? failure = result.Diagnostics.FirstOrDefault(each => each.Severity == Severity.Error)?.Message;
        if (!result.Converged)
        {
            session.Say(failure!);
            return ExitStatus.No;
        }

        if (save is not null && failure is null)
            CoefficientFile.Write(save, result.Fit.Model, given.Reproduction(), result.Posterior?.Draws ?? []);
        session.Publish($"calibration-{model.Id}{inputs.Suffix}", CalibrationReport.Of(result));
        session.WarnOf(result.Fit.After.Diagnostics);
        if (failure is not null)
            session.Say(save is null ? failure : $"{failure} Nothing was saved.");
        else if (save is not null)
            session.Say($"Wrote {save}");
        return ExitStatus.Of(failure is null);
    }

    private static PosteriorOptions? Sampling(ParseResult given)
    {
        var usual = new PosteriorOptions();
        if (given.Has(Posterior))
            return usual with
            {
                Seed = given.Value(Seed) ?? usual.Seed,
                MostSteps = given.Value(MaxSteps) ?? usual.MostSteps,
            };
        if (Array.Find([Seed, MaxSteps], given.Has) is { } idle)
            throw new InputException($"{idle.Name} is for the posterior. Add --posterior, or leave it out.");
        return null;
    }

    private static List<FitParameter> Parameters(TurbulenceModel model, ParseResult given)
    {
        string[] listed = given.Value(Fitted) ?? throw given.Lacks(Fitted);
        string[] names = [.. listed.Select(name => model.Coefficient(name).Name).Distinct()];

        // The text that an option gives each coefficient. The last one wins.
        Dictionary<string, string> Settings(Option option, Action<string, string> refuseDecimalComma)
        {
            Dictionary<string, string> settings = [];
            foreach (string text in given.All(option))
            {
                var setting = Setting.Parse(text, option);
                string name = model.Coefficient(setting.Name).Name;
                if (!names.Contains(name))
                    throw new InputException(
                        $"{option.Name} names {setting.Name}, which is not being fitted. Add it to --fit."
                    );
                refuseDecimalComma(setting.Value, option.Name);
                settings[name] = setting.Value;
            }

            return settings;
        }

        Dictionary<string, string> ranges = Settings(Range, DecimalComma.RefuseInList);
        Dictionary<string, string> priors = Settings(Prior, DecimalComma.RefuseInPair);
        List<FitParameter> parameters = [];
        foreach (string name in names)
        {
            FitRange? range = ranges.TryGetValue(name, out string? ends) ? ParseRange(name, ends) : null;
            FitPrior? prior = priors.TryGetValue(name, out string? belief) ? ParsePrior(belief) : null;
            parameters.Add(new FitParameter(name) { Range = range, Prior = prior });
        }

        return parameters;
    }

    private static FitRange ParseRange(string name, string text)
    {
        string[] ends = text.Split(',');
        if (ends.Length != 2)
            throw new InputException($"--range {name} needs two numbers: write --range {Range.HelpName}.");
        return new FitRange(NumberText.Parse(ends[0], Range.Name), NumberText.Parse(ends[1], Range.Name));
    }

    private static FitPrior ParsePrior(string text)
    {
        if (text == "none")
            return FitPrior.None;
        string[] numbers = text.Split(',', 2);
        if (numbers.Length == 1)
            return FitPrior.AroundPublished(NumberText.Parse(text, Prior.Name));
        return FitPrior.Normal(NumberText.Parse(numbers[0], Prior.Name), NumberText.Parse(numbers[1], Prior.Name));
    }
}
