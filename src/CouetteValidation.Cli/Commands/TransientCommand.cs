namespace CouetteValidation.Cli.Commands;

internal sealed class TransientCommand : Command
{
    private static readonly Option Problem = new(
        "--problem",
        "NAME",
        "start-up (default), decaying-mode or wall-stress."
    )
    {
        Suggests = Suggestions.Of<TextbookProblem>(),
    };
    private static readonly Option Reynolds = new(
        "--re",
        "LIST",
        "Reynolds numbers. Default: 5000, 10 or 1, by problem."
    );
    private static readonly Option Points = Options.Points with { Value = "LIST", Help = "Grid points. Default: 41." };
    private static readonly Option Stretching = Options.Stretching with
    {
        Help = "Each cell is e^A times its neighbour. Default: 0.",
    };
    private static readonly Option TimeStep = new("--dt", "DT", "The time step. Default: Re Δy².");
    private static readonly Option Until = new("--until", "T", "The final time. Default: the steady state.");
    private static readonly Option Times = new("--times", "LIST", "Earlier times at which to keep the profile.");
    private static readonly Option Stress = new(
        "--wall-stress",
        "TAU",
        "The stress on the lower wall, in wall-stress. Default: 0.5."
    );
    private static readonly Option Rannacher = new(
        "--rannacher",
        null,
        "Start with four backward-Euler half steps, which stops ringing."
    );
    private static readonly Option Linear = new(
        "--linear-solver",
        "NAME",
        "thomas (default), or gauss to cross-check it."
    )
    {
        Suggests = Suggestions.Of<LinearSolver>(),
    };

    public override string Example => "couette transient --problem start-up --times 10,60,200 --until 1000";

    public override Option[] Accepts =>
        [
            Problem,
            Reynolds,
            Points,
            Stretching,
            TimeStep,
            Until,
            Times,
            Stress,
            Rannacher,
            Linear,
            .. Options.OfOutput,
            Options.Curves,
        ];

    public override int Run(Session session)
    {
        TransientStudyResult study = TransientStudy.Run(StudyOptions(session.OptionValues), session.Control);
        string name = $"transient-{Choices.NameOf(study.Problem)}";
        session.Publish(name, TransientStudyReport.Of(study));
        session.WarnOf(study.Warnings);
        if (study.CrossCheck is { } check)
            session.Say(InWords(check));
        return ExitStatus.Done;
    }

    private static TransientStudyOptions StudyOptions(OptionValues given) =>
        new()
        {
            Problem = given.Choice<TextbookProblem>(Problem) ?? TextbookProblem.StartUp,
            Reynolds = given.Numbers(Reynolds),
            Points = given.Integers(Points),
            WallStress = given.Number(Stress),
            Stepping = new TransientOptions
            {
                Stretching = given.Number(Stretching) ?? 0,
                TimeStep = given.Number(TimeStep),
                Until = given.Number(Until),
                Times = given.Numbers(Times) ?? [],
                Rannacher = given.Has(Rannacher),
                LinearSolver = given.Choice<LinearSolver>(Linear) ?? LinearSolver.Thomas,
            },
        };

    private static string InWords(LinearSolverCrossCheck check) =>
        Invariant($"Gauss took {check.GaussTime.TotalSeconds:G2} s and Thomas {check.ThomasTime.TotalSeconds:G2} s. ")
        + Invariant($"Their final profiles differ by at most {check.LargestDifference:G2}.");
}
