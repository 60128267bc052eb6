namespace CouetteValidation.Harness;

/// <summary>The built-in solver as a source of predictions.</summary>
internal sealed record Predictor(TurbulenceModel Model, SolverOptions Options, Driving Driving)
{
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
        bool IsWanted(Observable observable) => !observable.IsLandmark || c.HasLandmark(observable);
        GridLimit? limit = Extrapolates ? Limit(c, IsWanted, cancellation) : null;
        SolveResult result = limit?.LastSolve ?? Solve(c, null, cancellation);
        Prediction prediction = PredictionOf(result, limit, IsWanted);
        var kept = KeptSolve.Of(result, caseCount);
        return prediction with
        {
            Facts = SolveFacts.Of(result, Model),
            Kept = kept,
            Solve = WholeSolve(c, kept?.Whole),
        };
    }

    /// <summary>The solve whose profile a prediction has: the finest grid's, if it is extrapolated.</summary>
    public SolveResult LastSolve(ReferenceCase c, CancellationToken cancellation) =>
        Extrapolates ? Limit(c, _ => false, cancellation).LastSolve : Solve(c, null, cancellation);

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
    public Predictor OnGridOf(SolveResult basis)
    {
        if (basis.Solution?.Cells is { } cells)
            return this with { Options = new SolverOptions { Cells = cells } };
        return On(basis.Points, basis.Stretching);
    }

    private static Prediction PredictionOf(SolveResult result, GridLimit? limit, Func<Observable, bool> isWanted)
    {
        if (!result.Converged)
            return Prediction.Failed($"did not converge: {result.FailurePhrase}");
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

    // Not a lambda of Predict, whose closure would keep every result alive. Nor does it take the run's token, since a
    // result outlives its run.
    private Func<SolveResult> WholeSolve(ReferenceCase c, SolveResult? kept) =>
        () => kept ?? LastSolve(c, CancellationToken.None);
}
