namespace CouetteValidation.Cli.Commands;

internal sealed class GridStudyCommand : Command
{
    private const string DefaultCases = "2,6,15,18";

    private static readonly Option Points = Options.Points with { Value = "LIST", Help = "Default: 101,1001,10001." };
    private static readonly Option Stretching = Options.Stretching with
    {
        Value = "LIST",
        Help = "Default: 0,1e-6,1e-4,0.1, where the grid is valid.",
    };
    private static readonly Option Method = Options.Method with
    {
        Help = "picard runs it beside Newton on every grid, and newton on none. Default: up to 1,001 points.",
    };
    private static readonly Option Only = Options.Only with
    {
        Help = $"Default: {DefaultCases}, unless --suite or --cases is given.",
    };
    private static readonly Option Accuracy = new(
        "--accuracy",
        "FRACTION",
        "Find the smallest grid this accurate. Default: 0.001."
    );

    public override string Example => "couette grid-study --closure spalart-allmaras --only 3 --points 101,401";

    public override Option[] Accepts =>
        [
            .. Options.OfModel,
            Options.Suite,
            Options.Cases,
            Only,
            Options.Profiles,
            Points,
            Stretching,
            Method,
            Accuracy,
            Options.Drive,
            Options.MaxIterations,
            .. Options.OfOutput,
            Options.Curves,
        ];

    public override int Run(Session session)
    {
        RunSetup setup = SetupReader.ReadWithoutGrid(session.OptionValues);
        if (setup is { Only: null, Suite: null, CaseFile: null })
            setup = setup with { Only = DefaultCases };
        var inputs = new RunInputs(session, setup);

        GridStudyResult study = GridStudy.Run(
            inputs.Model(),
            inputs.Cases(),
            StudyOptions(session.OptionValues, setup),
            session.Control
        );
        session.Publish($"grid-study-{study.Model.Id}{inputs.Suffix}", GridStudyReport.Of(study));
        return ExitStatus.Done;
    }

    private static GridStudyOptions StudyOptions(OptionValues given, RunSetup setup)
    {
        var defaults = new GridStudyOptions();
        return new GridStudyOptions
        {
            Points = given.Integers(Points) ?? defaults.Points,
            Stretchings = given.Numbers(Stretching) ?? defaults.Stretchings,
            Accuracy = given.Number(Accuracy) ?? defaults.Accuracy,
            Driving = setup.Drive ?? defaults.Driving,
            Method = setup.Method,
            MaxIterations = setup.MaxIterations,
        };
    }
}
