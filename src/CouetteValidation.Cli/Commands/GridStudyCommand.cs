namespace CouetteValidation.Cli.Commands;

internal sealed class GridStudyCommand() : LeafCommand("grid-study", "Show how the results depend on the grid.")
{
    private const string DefaultCases = "2,6,15,18";

    private static Option<int[]> Points =>
        NewOption.Integers("--points", "LIST", "The numbers of grid points to try. Default: 101,1001,10001.");

    private static Option<double[]> Stretching =>
        NewOption.Numbers(
            "--stretching",
            "LIST",
            "The stretchings to try. Default: those of 0,1e-6,1e-4,0.1 that give a valid grid."
        );

    private static Option<SolverMethod?> Method =>
        NewOption.Choice<SolverMethod>(
            Common.Method.Name,
            "NAME",
            "With picard, Picard iteration runs beside Newton's method on every grid. With newton, it never "
                + "runs. By default, it runs on grids of up to 1,001 points."
        );

    private static Option<string> Only =>
        Common.Only.WithHelp($"Use only these cases. Default: {DefaultCases}, unless --suite or --cases is given.");

    private static Option<double?> Accuracy =>
        NewOption.Number(
            "--accuracy",
            "FRACTION",
            "Find the smallest grid whose relative error is within this fraction. Default: 0.001."
        );

    public override string Example => "couette grid-study --closure spalart-allmaras --only 3 --points 101,401";

    protected override Option[] Accepts =>
        [
            .. Common.OfModel,
            Common.Suite,
            Common.Cases,
            Only,
            .. HeatOptions.All,
            Common.Profiles,
            Points,
            Stretching,
            Method,
            Accuracy,
            Common.Drive,
            Common.MaxIterations,
            .. Common.OfOutput,
        ];

    public override int Run(Session session)
    {
        RunSetup setup = SetupReader.ReadWithoutGrid(session.Given);
        if (setup is { Only: null, Suite: null, CaseFile: null })
            setup = setup with { Only = DefaultCases };
        var inputs = new RunInputs(session, setup);

        CaseSet cases = inputs.Cases();
        GridStudyResult study = GridStudy.Run(
            inputs.Model(),
            cases,
            StudyOptions(session.Given, setup),
            session.Control
        );
        session.Publish($"grid-study-{study.Model.Id}{inputs.Suffix}", GridStudyReport.Of(study));
        return ExitStatus.Done;
    }

    private static GridStudyOptions StudyOptions(ParseResult given, RunSetup setup)
    {
        var defaults = new GridStudyOptions();
        return new GridStudyOptions
        {
            Points = given.Value(Points) ?? defaults.Points,
            Stretchings = given.Value(Stretching) ?? defaults.Stretchings,
            Accuracy = given.Value(Accuracy) ?? defaults.Accuracy,
            Driving = setup.Drive ?? defaults.Driving,
            Method = setup.Method,
            MaxIterations = setup.MaxIterations,
        };
    }
}
