namespace CouetteValidation.Harness;

/// <summary>The built-in solver as a source of predictions.</summary>
internal sealed record Predictor(TurbulenceModel Model, SolverOptions Options, Driving Driving)
{
    // A run with more points than this in all keeps no solution, and solves again for the few that a report draws.
    private const long MostPointsKept = 200_000;

    public SolveResult Solve(ReferenceCase c, Solution? neighbour, CancellationToken cancellation)
    {
        SolverOptions options = neighbour is null ? Options : Options with { Start = neighbour };
        return SteadySolver.Solve(c.ToFlow(Driving), Model, options, cancellation);
    }

    public Prediction Predict(ReferenceCase c, int caseCount, CancellationToken cancellation)
    {
        bool IsWanted(Observable observable) => !observable.IsLandmark || c.Measurements[observable] is not null;
        SolveResult result = Solve(c, null, cancellation);
        Prediction prediction = result.Converged
            ? Prediction.Of(Readings.Of(FlowState.Of(result.Solution), IsWanted)) with
            {
                StressRatio = result.Solution.StressRatio,
            }
            : Prediction.Failed($"did not converge: {result.Failure}");
        bool isKept = (long)caseCount * result.Points <= MostPointsKept;
        return prediction with { Facts = SolveFacts.Of(result), Solve = isKept ? Kept(result) : Again(c) };
    }

    /// <summary>The same, held to one grid, so that a difference between two solves is not the grid's.</summary>
    public Predictor On(int points, double stretching) =>
        this with
        {
            Options = new SolverOptions { Points = points, Stretching = stretching },
        };

    // Two methods, because lambdas in one would share a closure, and that would keep the result alive.
    private static Func<SolveResult> Kept(SolveResult result) => () => result;

    // Without the run's token: a result outlives its run.
    private Func<SolveResult> Again(ReferenceCase c) => () => Solve(c, null, CancellationToken.None);
}
