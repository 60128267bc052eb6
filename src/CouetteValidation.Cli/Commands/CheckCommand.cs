namespace CouetteValidation.Cli.Commands;

internal sealed class CheckCommand() : LeafCommand("check", "Repeat a baseline's run, and report what changed.")
{
    private static Option<FailOn?> FailWhen =>
        NewOption.Choice<FailOn>(
            "--fail-on",
            "WHAT",
            "When the check fails. With change (default), any value that changes fails it. With worse, only a "
                + "value that moves away from its measurement does. With score, only a score that rises by more "
                + "than --margin does."
        );

    private static Option<double?> Margin =>
        NewOption.Number(
            "--margin",
            "POINTS",
            "How far a score may rise with --fail-on score, in percentage points. Default: 0.01."
        );

    private static Option<string> Against =>
        NewOption.Text("--against", "FILE", "Compare the baseline with this newer one, without solving anything.");

    private static Option<bool> Update => NewOption.Flag("--update", "Accept the new results into the baseline.");

    private static Option<string> JUnit =>
        NewOption.Text("--junit", "FILE", "Write the result as JUnit XML.").Under(HelpGroup.Output);

    private static Option<bool> Report => Common.Report.WithHelp("Write a PDF report of the results before and after.");

    public override string Example => "couette check sst.json --set a1=0.32 --fail-on score";

    protected override Argument<string> Argument =>
        new("FILE")
        {
            Description = "The baseline to check against. Options that you give now override the recorded ones.",
        };

    protected override Option[] Accepts =>
        [
            FailWhen,
            Margin,
            .. LimitOptions.All,
            Against,
            Update,
            ToleranceOption.Option,
            JUnit,
            Report,
            .. Common.OfFiles,
            .. Common.OfRun,
        ];

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        string path = given.Argument()!;
        RefuseRunOptionsWithAgainst(given);
        using WriteGuard? guard = given.Has(Update) ? new WriteGuard(path) : null;
        RegressionResult result = Check(session, path);

        // Made first, so that a refusal leaves no file behind.
        Baseline? accepted =
            given.Has(Update) && result is { HasEveryAnswer: true, MeetsLimits: true } ? result.Accept() : null;
        RegressionResult reported = accepted is null ? result : result.AsAccepted();

        // The baseline is replaced after the other files have been written, and only then does JUnit say so.
        void Store()
        {
            if (accepted is null)
                return;
            accepted.Write(path);
            WriteJUnit(session, reported);
        }

        WriteJUnit(session, result);
        session.Publish(
            $"check-{Path.GetFileNameWithoutExtension(path)}",
            CheckReport.Of(reported),
            beforePrinting: Store
        );
        session.WarnOf(result.Assessment.Diagnostics);
        if (reported.IsAccepted)
            session.Say($"Accepted the new results into {path}");
        else if (given.Has(Update))
            session.Say(
                $"{path} was not updated, because {(result.HasEveryAnswer ? "a limit is not met" : "a case has no result")}."
            );
        return ExitStatus.Of(reported.Passed || reported.IsAccepted);
    }

    private static void WriteJUnit(Session session, RegressionResult result)
    {
        if (session.Given.Text(JUnit) is not { } path)
            return;
        session.Inputs.RefuseAsOutput(path);
        CheckReport.WriteJUnit(result, path, session.OutputOptions());
    }

    private static RegressionResult Check(Session session, string path)
    {
        ParseResult given = session.Given;
        var baseline = Baseline.Read(path);
        CheckOptions options = ReadOptions(session, baseline);
        if (given.Text(Against) is { } newer)
            return Regression.Compare(baseline, Baseline.Read(newer), options);

        // Each condition of heat overrides its own recorded value, and leaves the others.
        RunSetup setup = baseline.Setup.With(SetupReader.Read(given) with { Heating = null });
        setup = setup with { Heating = HeatOptions.Added(given, new RunInput { Heating = setup.Heating }).Heating };
        RefuseRecordedCode(setup, given, path);
        RefuseSolverOptionsOnResults(setup, given);
        var inputs = new RunInputs(session, setup);
        return Regression.Check(
            baseline,
            inputs.Contender(),
            inputs.Cases(session.ShowsProfiles),
            options with
            {
                Setup = setup,
            },
            session.Control
        );
    }

    private static CheckOptions ReadOptions(Session session, Baseline baseline)
    {
        ParseResult given = session.Given;
        var options = new CheckOptions
        {
            Tolerances = ToleranceOption.Apply(baseline.Tolerances, given),
            FailOn = given.Value(FailWhen) ?? FailOn.Change,
            Limits = LimitOptions.Read(given).Limits,
            IsSubset = given.Has(Common.Only),
            WithUncertainty = given.Has(Common.Uncertainty),
        };

        if (given.Has(LimitOptions.PlanFile) && options.Limits.Percent.Count == 0)
            session.Idle.Add(LimitOptions.PlanFile.Name, "the plan has no limit, and a check uses nothing else of it");

        // An update stores a tolerance, for the day when the model has such a value.
        if (!given.Has(Update))
            ToleranceOption.NoteIdle(baseline, session);
        if (given.Has(Margin) && options.FailOn != FailOn.Score)
            session.Idle.Add(Margin.Name, "only --fail-on score has a margin");
        return given.Value(Margin) is { } margin ? options with { Margin = margin } : options;
    }

    private static void RefuseRunOptionsWithAgainst(ParseResult given)
    {
        Option[] ofRun = [Update, .. Common.OfRun.Without(Common.Format)];
        if (given.Has(Against) && Array.Find(ofRun, given.Has) is { } useless)
            throw new InputException(
                $"{useless.Name} belongs to a new run, and --against only compares two stored baselines. "
                    + "Leave one of them out."
            );
    }

    private static void RefuseRecordedCode(RunSetup setup, ParseResult given, string path)
    {
        if (!given.Has(Common.Program) && setup.Program is { } command)
            throw new InputException(
                $"{path} was recorded with another program, and a baseline never causes a program to run. "
                    + $"If you trust the command, add --program {Shell.Quote(command)}."
            );

        List<string> closures = [];
        List<string> options = [];
        void Note(Option option, string noun, string? closure)
        {
            if (given.Has(option) || closure is null || !RunSetup.IsCode(closure))
                return;
            closures.Add($"the {noun} {closure}");
            options.Add($"{option.Name} {closure}");
        }

        Note(Common.Closure, "closure", setup.Closure);
        Note(HeatOptions.Closure, "heat closure", setup.HeatClosure);
        if (closures.Count > 0)
            throw new InputException(
                $"{path} was recorded with {string.Join(" and ", closures)}, and a baseline never causes code to run. "
                    + $"If you trust {(closures.Count == 1 ? "that file" : "that code")}, add {string.Join(' ', options)}."
            );
    }

    private static void RefuseSolverOptionsOnResults(RunSetup setup, ParseResult given)
    {
        Option? useless = Array.Find(Common.OfSolverAlone.Without(Common.Closure), given.Has);
        if (setup.Results is not null && useless is not null)
            throw new InputException(
                $"{useless.Name} has no effect on outside results. Leave it out, or choose a solver with --closure."
            );
    }
}
