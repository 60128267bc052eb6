namespace CouetteValidation.Harness;

/// <summary>The built-in solver as a source of predictions.</summary>
internal sealed record Predictor(TurbulenceModel Model, SolverOptions Options, Driving Driving)
{
    // A run with more points than this in all keeps no solution, and solves again for the few that a report draws.
    private const long MostPointsKept = 200_000;

    /// <summary>Never with wall functions, whose cells are part of the model.</summary>
    public bool Extrapolates => Options.Extrapolate && !Model.HasWallFunctions;

    /// <summary>The points or the cells that it was given, whichever it takes.</summary>
    public int? GivenSize => Model.HasWallFunctions ? Options.Cells : Options.Points;

    /// <summary>On one grid: the default one, if the predictions are extrapolated.</summary>
    public SolveResult Solve(ReferenceCase c, Solution? neighbour, CancellationToken cancellation)
    {
        SolverOptions options = Options with { Extrapolate = false, Start = neighbour ?? Options.Start };
        return SteadySolver.Solve(c.ToFlow(Driving), Model, options, cancellation);
    }

    public Prediction Predict(ReferenceCase c, int caseCount, CancellationToken cancellation)
    {
        bool IsWanted(Observable observable) => !observable.IsLandmark || c.Measurements[observable] is not null;
        GridLimit? limit = Extrapolates ? Limit(c, IsWanted, cancellation) : null;
        SolveResult result = limit?.LastSolve ?? Solve(c, null, cancellation);
        Prediction prediction = PredictionOf(result, limit, IsWanted);
        bool isKept = (long)caseCount * result.Points <= MostPointsKept;
        return prediction with { Facts = SolveFacts.Of(result, Model), Solve = isKept ? Kept(result) : Again(c) };
    }

    /// <summary>The solve that sensitivities start from. They do not need an extrapolation's finest grid.</summary>
    public SolveResult BasisOf(ReferenceCase c, Prediction prediction, CancellationToken cancellation) =>
        prediction.Solve is { } own && !Extrapolates ? own() : Solve(c, null, cancellation);

    /// <summary>The same, held to one grid, so that a difference between two solves is not the grid's.</summary>
    public Predictor On(int points, double stretching) =>
        this with
        {
            Options = new SolverOptions { Points = points, Stretching = stretching },
        };

    /// <summary>
    /// Held to the grid of a solve. Left free, a number of cells could jump within the smallest step.
    /// </summary>
    public Predictor OnGridOf(SolveResult basis) =>
        basis.Solution?.Cells is { } cells
            ? this with
            {
                Options = new SolverOptions { Cells = cells },
            }
            : On(basis.Points, basis.Stretching);

    private static Prediction PredictionOf(SolveResult result, GridLimit? limit, Func<Observable, bool> isWanted)
    {
        if (!result.Converged)
            return Prediction.Failed($"did not converge: {result.Failure}");
        if (limit is not null)
            return Prediction.Of(limit.Values) with
            {
                StressRatio = limit.StressRatio,
                GridUncertainty = limit.Uncertainty,
                RelativeGridUncertainty = limit.RelativeUncertainty,
            };
        var values = Readings.Of(FlowState.Of(result.Solution), isWanted);
        return Prediction.Of(values) with { StressRatio = result.Solution.StressRatio };
    }

    private GridLimit Limit(ReferenceCase c, Func<Observable, bool> isWanted, CancellationToken cancellation) =>
        GridLimit.Of(c.ToFlow(Driving), Model, Options, isWanted, cancellation);

    // Two methods, because lambdas in one would share a closure, and that would keep the result alive.
    private static Func<SolveResult> Kept(SolveResult result) => () => result;

    // Without the run's token: a result outlives its run.
    private Func<SolveResult> Again(ReferenceCase c)
    {
        if (Extrapolates)
            return () => Limit(c, _ => false, CancellationToken.None).LastSolve;
        return () => Solve(c, null, CancellationToken.None);
    }
}
