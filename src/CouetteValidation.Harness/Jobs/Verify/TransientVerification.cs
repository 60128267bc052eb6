namespace CouetteValidation.Harness;

/// <summary>The tests of the unsteady solver.</summary>
/// <param name="solve">That solver.</param>
internal sealed class TransientVerification(Func<TransientProblem, TransientOptions, TransientResult> solve)
{
    // So many that the error of what is not being refined does not show.
    private const int FineSteps = 4000;
    private const int FinePoints = 4001;

    private static readonly int[] StepCounts = [10, 20, 40, 80];

    private static readonly Subject StartUp = new(
        "start-up",
        "Start-up",
        "Re 5000",
        LaminarProblem.StartUp(5000),
        Until: 250,
        Depth: 0
    );

    private static readonly Subject DecayingMode = new(
        "decaying-mode",
        "Decaying mode",
        "Re 10",
        LaminarProblem.DecayingMode(10),
        Until: 0.25,
        Depth: 2
    );

    private static readonly Subject StressWall = new(
        "wall-stress",
        "Stress wall",
        $"{Symbols.TauW} = 0.5",
        LaminarProblem.WallStress(1, 0.5),
        Until: 0.1,
        Depth: 0
    );

    public IEnumerable<Func<VerificationTest>> Tests()
    {
        foreach (Subject subject in new[] { StartUp, DecayingMode, StressWall })
        {
            yield return () => InSpace(subject);
            yield return () => InTime(subject);
        }

        yield return ThomasAgainstGauss;
    }

    private VerificationTest InSpace(Subject subject)
    {
        double ErrorOn(int cells)
        {
            var options = new TransientOptions
            {
                Points = cells + 1,
                Stretching = 2 * subject.Depth / cells,
                TimeStep = subject.Until / FineSteps,
            };
            return Error(subject, options);
        }

        string grid = subject.Depth == 0 ? "uniform" : "stretched";
        return new VerificationTest(
            $"{subject.Id}-space",
            $"{subject.Title}, in space",
            $"{subject.Setting}, {grid} grid, {FineSteps:N0} steps",
            ErrorSeries.OverCells(ErrorSeries.UsualCells, ErrorOn),
            PassMark.SecondOrder
        );
    }

    private VerificationTest InTime(Subject subject)
    {
        double ErrorWith(double timeStep) =>
            Error(subject, new TransientOptions { Points = FinePoints, TimeStep = timeStep });

        double[] timeSteps = Array.ConvertAll(StepCounts, steps => subject.Until / steps);
        return new VerificationTest(
            $"{subject.Id}-time",
            $"{subject.Title}, in time",
            $"{subject.Setting}, {FinePoints:N0} points, Rannacher start",
            ErrorSeries.OverTimeSteps(timeSteps, ErrorWith),
            PassMark.SecondOrder
        );
    }

    private VerificationTest ThomasAgainstGauss()
    {
        const int Steps = 50;

        IReadOnlyList<double> FinalProfile(int cells, LinearSolver solver)
        {
            var options = new TransientOptions
            {
                Points = cells + 1,
                Until = StartUp.Until,
                TimeStep = StartUp.Until / Steps,
                LinearSolver = solver,
            };
            return solve(StartUp.Problem.Setup, options).Snapshots[^1].U;
        }

        double Difference(int cells) =>
            Differences.Largest(FinalProfile(cells, LinearSolver.Thomas), FinalProfile(cells, LinearSolver.Gauss));

        return new VerificationTest(
            "thomas-gauss",
            "Thomas against Gauss",
            Invariant($"Start-up, {Steps} steps; ")
                + "a step costs about 8 N operations against 2 N², after 2 N³/3 to factorise",
            ErrorSeries.OverCells(ErrorSeries.UsualCells, Difference),
            PassMark.RoundOff
        );
    }

    private double Error(Subject subject, TransientOptions options)
    {
        TransientResult result = solve(subject.Problem.Setup, options with { Until = subject.Until, Rannacher = true });
        TransientProfile last = result.Snapshots[^1];
        return new TransientComparison(subject.Problem, last.Time, result.Y, last.U).MaxError;
    }

    /// <summary>
    /// A problem and its final time. The depth is the logarithm of the largest cell over the smallest.
    /// </summary>
    private sealed record Subject(
        string Id,
        string Title,
        Phrase Conditions,
        LaminarProblem Problem,
        double Until,
        double Depth
    )
    {
        public Phrase Setting => $"{Conditions}, t = {Until}";
    }
}
