using CouetteValidation.Reports.Numerics;

namespace CouetteValidation.Cli.Commands;

internal sealed class GridStudyCommand : Command
{
    private const string DefaultCases = "2,6,15,18";

    private static readonly Option Points = Options.Points with { Value = "LIST", Help = "Default: 101,1001,10001." },
        Stretching =
            Options.Stretching with
            {
                Value = "LIST",
                Help = "Default: 0,1e-6,1e-4,0.1, where the grid is valid.",
            },
        Method =
            Options.Method with
            {
                Help = "picard runs it beside Newton on every grid, and newton on none. Default: up to 1,001 points.",
            },
        Only = Options.Only with { Help = $"Default: {DefaultCases}, unless --suite or --cases is given." },
        Accuracy = new("--accuracy", "FRACTION", "Find the smallest grid this accurate. Default: 0.001.");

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
        ];

    public override int Run(Session session)
    {
        Given given = session.Given;
        RunSetup setup = SetupReader.ReadWithoutGrid(given);
        var inputs = new RunInputs(
            session,
            setup is { Only: null, Suite: null, CaseFile: null } ? setup with { Only = DefaultCases } : setup
        );
        var study = GridStudy.Run(
            inputs.Predictor(inputs.Model()),
            inputs.Cases(),
            given.Integers(Points) ?? GridStudy.DefaultPoints,
            given.Numbers(Stretching) ?? GridStudy.DefaultStretchings,
            setup.Method,
            given.Number(Accuracy) ?? 1e-3,
            session.Control
        );
        session.Report(
            $"grid-study-{study.Predictor.Model.Id}{inputs.Suffix}",
            new GridStudyView(study),
            provenance => GridStudyDocument.Blocks(study, provenance),
            session.WantsReport
        );
        return ExitStatus.Done;
    }
}
