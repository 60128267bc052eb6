namespace CouetteValidation.Cli.Commands;

internal sealed class AssessCommand()
    : LeafCommand("assess", "Check one run of your own code, such as an OpenFOAM case.")
{
    private static Option<string> Closure =>
        Common.Closure.WithHelp(
            "The closure that the run used: a built-in id, its name in your code, or the path of your own "
                + "closure. Default: the one that the case folder names."
        );

    private static Option<int?> Cells =>
        Common.Cells.WithHelp(
            "Equal cells across the gap, or a pipe's radius, for wall functions. Default: the run's own."
        );

    public override string Example => "couette assess run.csv --nu 1e-6 --bulk-velocity 0.4 --closure kOmegaSST";

    protected override Argument<string> Argument =>
        new("PATH") { Description = "A profile file, or an OpenFOAM case folder. A case folder needs no options." };

    protected override Option[] Accepts =>
        [
            .. RunOptions.All,
            .. HeatOptions.All,
            Closure,
            Cells,
            Common.Set,
            Common.Coefficients,
            Common.Profiles,
            .. Common.OfOutput,
        ];

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        if (Directory.Exists(given.Argument()) && Array.Find(RunOptions.OfProfileFile, given.Has) is { } misplaced)
            throw new InputException(
                $"{misplaced.Name} says how to read a profile file, and {given.Argument()} is a folder. Leave it out."
            );

        var options = new AssessOptions
        {
            Input = RunOptions.Read(given),
            Closure = SetupReader.Closure(given),
            HeatModel = HeatClosure(session),
            Scaling = given.Value(HeatOptions.Scaling),
            Cells = given.Value(Cells),
            Coefficients = SetupReader.Changes(given),
            ProfileFolder = ProfileFolder(session),
        };
        if (options.Closure is { } path && RunSetup.IsCode(path))
            options = options with { Model = new RunInputs(session, new RunSetup()).LoadCode(path) };

        RunAssessment assessment = OwnRun.Assess(given.Argument()!, options, session.Control);
        session.Publish($"assessment-{assessment.Name}", RunReport.Of(assessment));
        return ExitStatus.Of(assessment.IsSound);
    }

    private static HeatModel? HeatClosure(Session session)
    {
        if (session.Given.Text(HeatOptions.Closure) is not { } name)
            return null;
        return RunSetup.IsCode(name)
            ? new RunInputs(session, new RunSetup()).LoadHeatCode(name)
            : HeatModel.BuiltIn(name);
    }

    /// <summary>The reference's profiles count in no error, and are only shown.</summary>
    private static string? ProfileFolder(Session session)
    {
        string? folder = session.Given.Text(Common.Profiles);
        if (folder is not null && !Directory.Exists(folder))
            throw new InputException($"--profiles {folder} is not a folder. Give the one with the published files.");
        return session.ShowsProfiles ? folder ?? session.Host.ProfileFolder : null;
    }
}
