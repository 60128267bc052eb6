namespace CouetteValidation.Cli.Commands;

internal sealed class CalibrateCommand : Command
{
    private static readonly Option Fitted = new("--fit", "NAMES", "The coefficients to fit.", Repeats: true);
    private static readonly Option Range = new(
        "--range",
        "NAME=LOW,HIGH",
        "Default: half to twice the published value; kappa 0.36 to 0.46. Repeatable.",
        Repeats: true
    );
    private static readonly Option Prior = new(
        "--prior",
        "NAME=[MEAN,]SD",
        "A normal prior, or NAME=none. Default: the published value ± 10 %. Repeatable.",
        Repeats: true
    );
    private static readonly Option Use = new(
        "--use",
        "KINDS",
        "What counts: velocity, friction, profile, mean-flow, energy, anisotropy. Default: all that there is.",
        Repeats: true
    )
    {
        Suggests = new(() => Choices.NamesOf<MeasurementKind>()),
    };
    private static readonly Option Posterior = new(
        "--posterior",
        null,
        "Also sample the coefficients and the discrepancy."
    );
    private static readonly Option Seed = new("--seed", "N", "Of the posterior's random numbers. Default: 1.");
    private static readonly Option MaxSteps = new(
        "--max-steps",
        "N",
        "Where each of its chains gives up. Default: 10000."
    );

    public override string Example => "couette calibrate --fit a-plus,kappa,centre-length --save fitted.json";

    public override Option[] Accepts =>
        [
            Fitted,
            Range,
            Prior,
            Use,
            Posterior,
            Seed,
            MaxSteps,
            Options.Save,
            .. Options.OfModel,
            .. Options.OfCases,
            .. Options.Reading,
            Options.Points,
            Options.Stretching,
            Options.Cells,
            Options.Extrapolate,
            Options.Drive,
            Options.MaxIterations,
            .. Options.OfOutput,
            Options.Curves,
        ];

    public override int Run(Session session)
    {
        OptionValues given = session.OptionValues;
        var inputs = new RunInputs(session);
        TurbulenceModel model = inputs.Model();
        List<FitParameter> parameters = Parameters(model, given);
        string? save = given.Text(Options.Save);
        // Only an earlier coefficient file may be replaced.
        if (File.Exists(save) && new FileInfo(save).Length > 0)
            CoefficientFile.Read(save);

        var options = new CalibrationOptions
        {
            Solver = inputs.Setup.ToSolverOptions(),
            Driving = inputs.Setup.Drive ?? Driving.Pressure,
            Posterior = Sampling(given),
            Kinds = given.Has(Use) ? Array.ConvertAll(given.List(Use), ParseKind) : null,
        };
        CalibrationResult result = Calibration.Fit(model, parameters, inputs.Cases(), options, session.Control);
        if (!result.Converged)
        {
            session.Say(result.Failure);
            return ExitStatus.No;
        }

        string? unsampled = result.Posterior?.Failure;
        if (save is not null && unsampled is null)
            CoefficientFile.Write(save, result.Fit.Model, given.Reproduction(), result.Posterior?.Draws ?? []);
        session.Publish($"calibration-{model.Id}{inputs.Suffix}", CalibrationReport.Of(result));
        session.WarnOf(result.Fit.After.Warnings);
        if (unsampled is not null)
            session.Say(save is null ? unsampled : $"{unsampled} Nothing was saved.");
        else if (save is not null)
            session.Say($"Wrote {save}");
        return ExitStatus.Of(unsampled is null);
    }

    private static PosteriorOptions? Sampling(OptionValues given)
    {
        var usual = new PosteriorOptions();
        if (given.Has(Posterior))
            return usual with
            {
                Seed = given.Integer(Seed) ?? usual.Seed,
                MostSteps = given.Integer(MaxSteps) ?? usual.MostSteps,
            };
        if (Array.Find([Seed, MaxSteps], given.Has) is { } idle)
            throw new InputException($"{idle.Name} is for the posterior. Add --posterior, or leave it out.");
        return null;
    }

    private static List<FitParameter> Parameters(TurbulenceModel model, OptionValues given)
    {
        given.Required(Fitted);
        string[] names = [.. given.List(Fitted).Select(name => model.Coefficient(name).Name).Distinct()];

        // The text that an option gives each coefficient. The last one wins.
        Dictionary<string, string> Settings(Option option, Action<string, string> refuseDecimalComma)
        {
            Dictionary<string, string> settings = [];
            foreach (string text in given.All(option))
            {
                var setting = OptionValues.Pair(text, option);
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

    private static MeasurementKind ParseKind(string text) =>
        Choices.Parse<MeasurementKind>(text, "kind of measurement");

    private static FitRange ParseRange(string name, string text)
    {
        string[] ends = text.Split(',');
        if (ends.Length != 2)
            throw new InputException($"--range {name} needs two numbers: write --range {Range.Value}.");
        return new FitRange(OptionValues.Number(ends[0], Range.Name), OptionValues.Number(ends[1], Range.Name));
    }

    private static FitPrior ParsePrior(string text)
    {
        if (text == "none")
            return FitPrior.None;
        string[] numbers = text.Split(',', 2);
        if (numbers.Length == 1)
            return FitPrior.AroundPublished(OptionValues.Number(text, Prior.Name));
        return FitPrior.Normal(
            OptionValues.Number(numbers[0], Prior.Name),
            OptionValues.Number(numbers[1], Prior.Name)
        );
    }
}
