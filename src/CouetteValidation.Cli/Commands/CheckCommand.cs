namespace CouetteValidation.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private static readonly Option FailWhen = new(
        "--fail-on",
        "WHAT",
        "change (default): any move fails. worse: only a move away from a measurement."
    )
    {
        Suggests = Suggestions.Of<FailOn>(),
    };
    private static readonly Option Update = new("--update", null, "Accept the new results into the baseline.");
    private static readonly Option JUnit = new("--junit", "FILE", "Write the result as JUnit XML.");
    private static readonly Option Report = Options.Report with { Help = "Write a PDF with before and after." };

    public override string Example => "couette check sst.json --set a1=0.32 --fail-on worse";

    public override Option Argument =>
        new("FILE", null, "FILE is the baseline. Options given now override the recorded ones.");

    public override Option[] Accepts =>
        [
            FailWhen,
            Update,
            ToleranceOption.Option,
            JUnit,
            Report,
            Options.Out,
            Options.Name,
            Options.Figures,
            Options.Curves,
            .. Options.OfRun,
        ];

    public override int Run(Session session)
    {
        OptionValues given = session.OptionValues;
        given.Exclude(Report, Options.NoReport);
        string path = given.Argument!;
        using WriteGuard? guard = given.Has(Update) ? new WriteGuard(path) : null;
        RegressionResult result = Check(session, path);

        // Made first, so that a refusal leaves no file behind.
        Baseline? accepted = given.Has(Update) && result.HasEveryAnswer ? result.Accept() : null;
        if (given.Text(JUnit) is { } junit)
        {
            session.Inputs.RefuseAsOutput(junit);
            CheckReport.WriteJUnit(result, junit, new ReportOptions { Respell = OptionNames.Respell });
        }

        session.Publish($"check-{Path.GetFileNameWithoutExtension(path)}", CheckReport.Of(result));
        session.WarnOf(result.Assessment.Warnings);
        if (accepted is not null)
        {
            accepted.Write(path);
            session.Say($"Accepted the new results into {path}");
            return ExitStatus.Done;
        }

        if (given.Has(Update))
            session.Say($"{path} was not updated, because a case has no answer.");
        return ExitStatus.Of(result.Passed);
    }

    private static RegressionResult Check(Session session, string path)
    {
        OptionValues given = session.OptionValues;
        var baseline = Baseline.Read(path);
        RunSetup setup = baseline.Setup.With(SetupReader.Read(given));
        RefuseRecordedCode(setup, given, path);
        RefuseSolverOptionsOnResults(setup, given);
        var options = new CheckOptions
        {
            Tolerances = ToleranceOption.Apply(baseline.Tolerances, given),
            FailOn = given.Choice<FailOn>(FailWhen) ?? FailOn.Change,
            IsSubset = given.Has(Options.Only),
            WithUncertainty = given.Has(Options.Uncertainty),
            Setup = setup,
        };
        // An update stores a tolerance, for the day when the model has such a value.
        if (!given.Has(Update))
            ToleranceOption.NoteIdle(baseline, session);
        var inputs = new RunInputs(session, setup);
        return Regression.Check(
            baseline,
            inputs.Contender(),
            inputs.Cases(session.ShowsProfiles),
            options,
            session.Control
        );
    }

    private static void RefuseRecordedCode(RunSetup setup, OptionValues given, string path)
    {
        if (!given.Has(Options.Closure) && setup.Closure is { } closure && RunSetup.IsCode(closure))
            throw new InputException(
                $"{path} was recorded with the closure {closure}, and a baseline never causes code to run. "
                    + $"If you trust that file, add --closure {closure}."
            );
    }

    private static void RefuseSolverOptionsOnResults(RunSetup setup, OptionValues given)
    {
        Option? useless = Array.Find(Options.OfSolverAlone, option => option != Options.Closure && given.Has(option));
        if (setup.Results is not null && useless is not null)
            throw new InputException(
                $"{useless.Name} has no effect on outside results. Leave it out, or choose a solver with --closure."
            );
    }
}
