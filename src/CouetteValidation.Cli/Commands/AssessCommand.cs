namespace CouetteValidation.Cli.Commands;

internal sealed class AssessCommand : Command
{
    private static readonly Option Closure = Options.Closure with
    {
        Help = "The run's model: our id, its name in your code, or your own .cs or .dll. Default: the case folder's.",
    };

    private static readonly Option Cells = Options.Cells with
    {
        Help = "Equal cells across the gap, for a closure with wall functions. Default: the run's own.",
    };

    public override string Example => "couette assess run.csv --nu 1e-6 --bulk-velocity 0.4 --closure kOmegaSST";

    public override Option Argument =>
        new("PATH", null, "PATH is a profile file, or an OpenFOAM case folder, which needs no options.");

    public override Option[] Accepts =>
        [
            .. RunOptions.All,
            Closure,
            Cells,
            Options.Set,
            Options.Coefficients,
            Options.Profiles,
            .. Options.OfOutput,
            Options.Curves,
        ];

    public override int Run(Session session)
    {
        OptionValues given = session.OptionValues;
        if (Directory.Exists(given.Argument) && Array.Find(RunOptions.OfProfileFile, given.Has) is { } misplaced)
            throw new InputException(
                $"{misplaced.Name} says how to read a profile file, and {given.Argument} is a folder. Leave it out."
            );

        var options = new AssessOptions
        {
            Input = RunOptions.Read(given),
            Closure = given.Text(Closure),
            Cells = given.Integer(Cells),
            Coefficients = SetupReader.Changes(given.Text(Options.Coefficients), given.All(Options.Set)),
            ProfileFolder = ProfileFolder(session),
        };
        if (options.Closure is { } path && RunSetup.IsCode(path))
            options = options with { Model = new RunInputs(session, new RunSetup()).LoadCode(path) };

        RunAssessment assessment = OwnRun.Assess(given.Argument!, options, session.Control);
        session.Publish($"assessment-{assessment.Name}", RunReport.Of(assessment));
        return ExitStatus.Of(assessment.IsSound);
    }

    /// <summary>The reference's profiles count in no error, and are only shown.</summary>
    private static string? ProfileFolder(Session session)
    {
        string? folder = session.OptionValues.Text(Options.Profiles);
        if (folder is not null && !Directory.Exists(folder))
            throw new InputException($"--profiles {folder} is not a folder. Give the one with the published files.");
        return session.ShowsProfiles ? folder ?? session.Host.ProfileFolder : null;
    }
}
