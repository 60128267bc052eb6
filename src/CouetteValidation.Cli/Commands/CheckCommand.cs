namespace CouetteValidation.Cli.Commands;

internal sealed class CheckCommand() : LeafCommand("check", "Repeat a recorded run, and say what moved.")
{
    private static Option<FailOn?> FailWhen =>
        NewOption.Choice<FailOn>(
            "--fail-on",
            "WHAT",
            "change (default): any move fails. worse: only a move away from a measurement."
        );

    private static Option<bool> Update => NewOption.Flag("--update", "Accept the new results into the baseline.");

    private static Option<string> JUnit => NewOption.Text("--junit", "FILE", "Write the result as JUnit XML.");

    private static Option<bool> Report => Common.Report.WithHelp("Write a PDF with before and after.");

    public override string Example => "couette check sst.json --set a1=0.32 --fail-on worse";

    protected override Argument<string> Argument =>
        new("FILE") { Description = "FILE is the baseline. Options given now override the recorded ones." };

    protected override Option[] Accepts =>
        [FailWhen, Update, ToleranceOption.Option, JUnit, Report, .. Common.OfFiles, .. Common.OfRun];

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        string path = given.Argument()!;
        using WriteGuard? guard = given.Has(Update) ? new WriteGuard(path) : null;
        RegressionResult result = Check(session, path);

        // Made first, so that a refusal leaves no file behind.
        Baseline? accepted = given.Has(Update) && result.HasEveryAnswer ? result.Accept() : null;
        if (given.Text(JUnit) is { } junit)
        {
            session.Inputs.RefuseAsOutput(junit);
            CheckReport.WriteJUnit(result, junit, session.OutputOptions());
        }

        session.Publish($"check-{Path.GetFileNameWithoutExtension(path)}", CheckReport.Of(result));
        session.WarnOf(result.Assessment.Diagnostics);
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
        ParseResult given = session.Given;
        var baseline = Baseline.Read(path);
        RunSetup setup = baseline.Setup.With(SetupReader.Read(given));
        RefuseRecordedCode(setup, given, path);
        RefuseSolverOptionsOnResults(setup, given);
        var options = new CheckOptions
        {
            Tolerances = ToleranceOption.Apply(baseline.Tolerances, given),
            FailOn = given.Value(FailWhen) ?? FailOn.Change,
            IsSubset = given.Has(Common.Only),
            WithUncertainty = given.Has(Common.Uncertainty),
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

    private static void RefuseRecordedCode(RunSetup setup, ParseResult given, string path)
    {
        if (!given.Has(Common.Closure) && setup.Closure is { } closure && RunSetup.IsCode(closure))
            throw new InputException(
                $"{path} was recorded with the closure {closure}, and a baseline never causes code to run. "
                    + $"If you trust that file, add --closure {closure}."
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
