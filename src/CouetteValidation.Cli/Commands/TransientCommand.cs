namespace CouetteValidation.Cli.Commands;

internal sealed class TransientCommand()
    : LeafCommand("transient", "Compare an unsteady laminar flow with its exact solution.")
{
    private static Option<TextbookProblem?> Problem =>
        NewOption.Choice<TextbookProblem>(
            "--problem",
            "NAME",
            "The problem to solve: start-up (default), decaying-mode or wall-stress."
        );

    private static Option<double[]> Reynolds =>
        NewOption.Numbers(
            "--re",
            "LIST",
            "The Reynolds numbers. Default: 5000 for start-up, 10 for decaying-mode and 1 for wall-stress."
        );

    private static Option<int[]> Points =>
        NewOption.Integers("--points", "LIST", "The numbers of grid points. Default: 41.");

    private static Option<double?> Stretching =>
        NewOption.Number(
            "--stretching",
            "A",
            "Make each cell e^A times as wide as its neighbour on the wall's side. Default: 0."
        );

    private static Option<double?> TimeStep => NewOption.Number("--dt", "DT", "The time step. Default: Re Δy².");

    private static Option<double?> Until =>
        NewOption.Number("--until", "T", "The final time. Default: the steady state.");

    private static Option<double[]> Times =>
        NewOption.Numbers("--times", "LIST", "Also keep the profile at these earlier times.");

    private static Option<double?> Stress =>
        NewOption.Number(
            "--wall-stress",
            "TAU",
            "The stress on the lower wall, for --problem wall-stress. Default: 0.5."
        );

    private static Option<bool> Rannacher =>
        NewOption.Flag(
            "--rannacher",
            "Start with four backward-Euler half steps, which damp the oscillations of Crank-Nicolson."
        );

    private static Option<LinearSolver?> Linear =>
        NewOption.Choice<LinearSolver>(
            "--linear-solver",
            "NAME",
            "The linear solver: thomas (default), or gauss to cross-check it."
        );

    public override string Example => "couette transient --problem start-up --times 10,60,200 --until 1000";

    protected override Option[] Accepts =>
        [Problem, Reynolds, Points, Stretching, TimeStep, Until, Times, Stress, Rannacher, Linear, .. Common.OfOutput];

    public override string? InPlaceOf(string option) =>
        option switch
        {
            _ when HeatOptions.Has(option) => "It covers no heat transfer. For a steady flow, use `couette solve`.",
            _ when FlowOptions.IsOfDuct(option) =>
                "It covers only plane flow without rotation. For a steady flow, use `couette solve`.",
            _ => null,
        };

    public override int Run(Session session)
    {
        TransientStudyResult study = TransientStudy.Run(StudyOptions(session.Given), session.Control);
        string name = $"transient-{Choices.NameOf(study.Problem)}";
        session.Publish(name, TransientStudyReport.Of(study));
        session.WarnOf(study.Diagnostics);
        if (study.CrossCheck is { } check)
            session.Say(InWords(check));
        return ExitStatus.Done;
    }

    private static TransientStudyOptions StudyOptions(ParseResult given) =>
        new()
        {
            Problem = given.Value(Problem) ?? TextbookProblem.StartUp,
            Reynolds = given.Value(Reynolds),
            Points = given.Value(Points),
            WallStress = given.Value(Stress),
            Stepping = new TransientOptions
            {
                Stretching = given.Value(Stretching) ?? 0,
                TimeStep = given.Value(TimeStep),
                Until = given.Value(Until),
                Times = given.Value(Times) ?? [],
                Rannacher = given.Has(Rannacher),
                LinearSolver = given.Value(Linear) ?? LinearSolver.Thomas,
            },
        };

    private static string InWords(LinearSolverCrossCheck check) =>
        Invariant($"Gauss took {check.GaussTime.TotalSeconds:G2} s and Thomas {check.ThomasTime.TotalSeconds:G2} s. ")
        + Invariant($"Their final profiles differ by at most {check.LargestDifference:G2}.");
}
