namespace CouetteValidation.Harness;

/// <summary>A closure's values in one flow, with what is left of the grid's error in them.</summary>
/// <param name="Values">None after a failure.</param>
/// <param name="Uncertainty">Their 95 % limits.</param>
/// <param name="Solution">For its profiles. Null after a failure.</param>
/// <param name="Failure">Why there is no answer, or null.</param>
internal sealed record ClosureAnswer(Readings Values, Readings Uncertainty, Solution? Solution, string? Failure)
{
    /// <summary>What the solver found wrong with a solve that failed.</summary>
    public SolveDiagnosis? Diagnosis { get; private init; }

    /// <summary>At zero cell size or, with wall functions, on some cells.</summary>
    public static ClosureAnswer Of(Flow flow, TurbulenceModel model, int? cells, CancellationToken cancellation)
    {
        if (!model.HasWallFunctions)
        {
            var limit = GridLimit.Of(flow, model, cancellation);
            return new ClosureAnswer(limit.Values, limit.Uncertainty, limit.Finest, limit.Failure)
            {
                Diagnosis = limit.LastSolve.Diagnosis,
            };
        }

        SolveResult solve = SteadySolver.Solve(flow, model, new SolverOptions { Cells = cells }, cancellation);
        if (!solve.Converged)
            return new ClosureAnswer(Readings.None, Readings.None, Solution: null, solve.Failure)
            {
                Diagnosis = solve.Diagnosis,
            };
        Readings values = AsOfRun(solve.Solution);
        var exact = Readings.From(each => values[each] is null ? null : 0);
        return new ClosureAnswer(values, exact, solve.Solution, Failure: null);
    }

    /// <summary>
    /// The landmarks are interpolated as a run's are, so that a run with the same values in the same cells differs
    /// in none.
    /// </summary>
    private static Readings AsOfRun(Solution solution)
    {
        var own = Readings.Of(solution);
        if (solution.UTau1 == 0)
            return own;
        var flow = FlowState.Of(solution);
        Curve? Plain(ProfileQuantity quantity) =>
            flow.Profile(quantity) is { } curve ? curve with { Cells = null } : null;
        var asRun = new ProfileLandmarks(flow with { Profile = Plain }, Observables.LandmarksIn([own]));
        return Readings.From(each => each.IsLandmark ? asRun.Values[each] : own[each]);
    }
}
