namespace CouetteValidation.Harness;

/// <summary>The built-in solver as a source of predictions.</summary>
internal sealed record Predictor(TurbulenceModel Model, SolverOptions Options, Driving Driving)
{
    public SolveResult Solve(ReferenceCase c, Solution? neighbour, CancellationToken cancellation) =>
        SteadySolver.Solve(c.ToFlow(Driving), Model, Options with { Start = neighbour }, cancellation);

    public Prediction Predict(ReferenceCase c, int caseCount, CancellationToken cancellation)
    {
        const long MostPointsKept = 200_000;
        SolveResult result = Solve(c, null, cancellation);
        Solution? s = result.Solution;
        Prediction prediction = s is null
            ? Prediction.Failed($"did not converge: {result.Failure}")
            : new Prediction(Quantities.From(s)) { StressRatio = s.StressRatio };
        return prediction with
        {
            Facts = new SolveFacts(
                result.Points,
                result.Stretching,
                result.Iterations,
                s?.FirstYPlus,
                s?.IsCollapsed ?? false
            )
            {
                NeedsFloor = s?.NeedsFloor ?? false,
            },
            Solve = (long)caseCount * result.Points <= MostPointsKept ? Kept(result) : Again(c),
        };
    }

    /// <summary>The same, held to one grid, so that a difference between two solves is not the grid's.</summary>
    public Predictor On(int points, double stretching) =>
        this with
        {
            Options = Options with
            {
                Points = points,
                Stretching = stretching,
                Method = SolverMethod.Newton,
                MaxIterations = null,
            },
        };

    // Two methods, because lambdas in one would share a closure, and that would keep the result alive.
    private static Func<SolveResult> Kept(SolveResult result) => () => result;

    // Without the run's token: a result outlives its run.
    private Func<SolveResult> Again(ReferenceCase c) => () => Solve(c, null, CancellationToken.None);
}
