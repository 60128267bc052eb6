namespace CouetteValidation.Harness;

/// <summary>
/// A closure's answers at zero cell size. The default grid's cells are halved four times, or more if the answers have
/// not settled by then, and each value is extrapolated from the finest three grids.
/// </summary>
public sealed class GridLimit
{
    // Shares of a value's scale. Refinement stops at the first; an answer that cannot reach the second is none.
    private const double WantedUncertainty = 1e-4;
    private const double LargestUncertainty = 1e-3;

    // The finest grid then has 128 times the default one's cells, and takes a second or two.
    private const int MostGrids = 8;

    private const string NoLimit =
        "with wall functions the cells are part of the model, and there is no answer at zero cell size";

    private readonly Extrapolation? extrapolation;

    private GridLimit(SolveResult lastSolve, int grids, Extrapolation? extrapolation)
    {
        LastSolve = lastSolve;
        Grids = grids;
        this.extrapolation = extrapolation;
    }

    /// <summary>Every observable that the closure gives, landmarks too. There is none after a failure.</summary>
    public Readings Values { get; private init; } = Readings.None;

    /// <summary>The 95 % limit on the grid error that is left in each of them, in its own unit.</summary>
    public Readings Uncertainty { get; private init; } = Readings.None;

    /// <summary>The stress at wall 1, with the sign of dU/dy.</summary>
    public double? Tau1 => extrapolation?.ValueOf(solution => solution.Tau1);

    /// <summary>The stress at wall 2, likewise.</summary>
    public double? Tau2 => extrapolation?.ValueOf(solution => solution.Tau2);

    /// <summary>τ2/τ1. Null if τ1 is zero.</summary>
    public double? StressRatio => extrapolation?.StressRatio;

    /// <summary>G, imposed or found.</summary>
    public double? Dpdx => extrapolation?.ValueOf(solution => solution.Dpdx);

    /// <summary>Uw, imposed or found.</summary>
    public double? WallSpeed => extrapolation?.ValueOf(solution => solution.WallSpeed);

    /// <summary>Nu, θ and the temperatures. Null without heat transfer, and after a failure.</summary>
    public HeatValues? Heat => extrapolation?.Heat;

    /// <summary>The 95 % limit on the grid error that is left in each of those.</summary>
    public HeatValues? HeatUncertainty => extrapolation?.HeatUncertainty;

    /// <summary>The solution on the finest grid, for its profiles. Null after a failure.</summary>
    public Solution? Finest => LastSolve.Solution;

    /// <summary>How many grids were tried.</summary>
    public int Grids { get; }

    /// <summary>Why there is no answer, or null.</summary>
    public string? Failure => LastSolve.Failure;

    /// <summary>The largest uncertainty, as a share of the flow's largest velocity or Uτ, or of Nu.</summary>
    internal double? RelativeUncertainty => extrapolation?.RelativeUncertainty();

    /// <summary>The solve on the last grid that was tried. After a failure, it has no solution either.</summary>
    internal SolveResult LastSolve { get; }

    /// <summary>
    /// Solves a flow on finer and finer grids. It takes some thirty times the work of one solve. A closure with wall
    /// functions has no such limit, and gives a <see cref="Failure"/>.
    /// </summary>
    public static GridLimit Of(Flow flow, TurbulenceModel model, CancellationToken cancellation = default) =>
        Of(flow, model, new SolverOptions(), _ => true, cancellation);

    /// <summary>With the options' method and cap on steps, and only the observables that are wanted.</summary>
    /// <exception cref="InputException">The options choose a grid.</exception>
    internal static GridLimit Of(
        Flow flow,
        TurbulenceModel model,
        SolverOptions options,
        Func<Observable, bool> isWanted,
        CancellationToken cancellation
    )
    {
        RefuseOwnGrid(options);
        SolverOptions next = options with { Extrapolate = false };
        if (model.HasWallFunctions)
            return Failed(SteadySolver.Solve(flow, model, next, cancellation), grids: 1, NoLimit);

        List<Solution> solutions = [];
        while (true)
        {
            SolveResult solve = SteadySolver.Solve(flow, model, next, cancellation);
            // A method that cannot solve this closure at all takes no step, and says so itself.
            if (solve is { Converged: false, Residuals: [] })
                return new GridLimit(solve, solutions.Count + 1, extrapolation: null);
            if (!solve.Converged)
                return Failed(solve, solutions.Count + 1, Invariant($"{solve.Failure}, on {solve.Points:N0} points"));
            solutions.Add(solve.Solution);

            // Twice the cells at half the stretching keep every node, and add one in each cell.
            int points = 2 * solve.Points - 1;
            double stretching = solve.Stretching / 2;
            bool isLast = solutions.Count == MostGrids || !SolverOptions.IsValidGrid(points, stretching, flow.Geometry);
            if (Conclude(solve, solutions, isLast, isWanted) is { } limit)
                return limit;
            next = next with { Points = points, Stretching = stretching, Start = solve.Solution };
        }
    }

    private static void RefuseOwnGrid(SolverOptions options)
    {
        if (GridOptions.OfPoints(options) is [Phrase given, ..])
            throw new InputException(
                $"{Member("SolverOptions.Extrapolate")} chooses its own grids, so {given} would have no effect. "
                    + $"Leave one of them out."
            );
    }

    /// <summary>Null if a finer grid is needed, and can be had.</summary>
    private static GridLimit? Conclude(
        SolveResult finest,
        List<Solution> solutions,
        bool isLast,
        Func<Observable, bool> isWanted
    )
    {
        const string TooThin = "at this Reynolds number, finer grids would have a first cell below 1e-10 of the gap";
        int grids = solutions.Count;
        if (grids < Extrapolation.Grids)
            return isLast ? Failed(finest, grids, TooThin) : null;

        var extrapolation = new Extrapolation(solutions[^Extrapolation.Grids..]);
        double uncertainty = extrapolation.RelativeUncertainty();
        if (uncertainty <= (isLast ? LargestUncertainty : WantedUncertainty))
            return new GridLimit(finest, grids, extrapolation)
            {
                Values = Readings.From(each => isWanted(each) ? extrapolation.ValueOf(each) : null),
                Uncertainty = Readings.From(each => isWanted(each) ? extrapolation.UncertaintyOf(each) : null),
            };
        if (!isLast)
            return null;
        string percent = SignificantDigits.Of(100 * uncertainty, 2).ToString();
        string unsettled = Invariant($"on {finest.Points:N0} points it is still uncertain by {percent} %");
        return Failed(finest, grids, $"the answer does not settle as the grid is refined: {unsettled}");
    }

    private static GridLimit Failed(SolveResult last, int grids, string why) =>
        new(last.Rejected(why), grids, extrapolation: null);
}
