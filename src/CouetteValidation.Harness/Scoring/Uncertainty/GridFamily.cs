namespace CouetteValidation.Harness;

/// <summary>One case on refinements of one grid. The mapping is kept: twice the cells, half the stretching.</summary>
internal sealed class GridFamily(
    Predictor predictor,
    ReferenceCase c,
    SolveResult basis,
    CancellationToken cancellation
)
{
    // From this many points on, finer grids cost too much to be solved for an error band.
    private const int LargeBasis = 100_000;

    private const int FewestCellsPerHalf = 2;

    // Each starts with the basis grid.
    private static readonly double[] AroundBasis = [1, 2, 1.4, 0.7];
    private static readonly double[] BelowBasis = [1, 0.7, 0.5, 0.35];

    private readonly Dictionary<int, Solution?> solved = new() { [basis.Points] = basis.Solution };

    /// <summary>The points of the grid with about this many times the cells.</summary>
    public int Points(double refinement)
    {
        double cellsPerHalf = Round(refinement * (basis.Points - 1) / 2);
        return 1 + 2 * (int)Max(FewestCellsPerHalf, cellsPerHalf);
    }

    public double Stretching(double refinement) => basis.Stretching * (basis.Points - 1) / (Points(refinement) - 1);

    /// <summary>Null if the grid is not valid or the solve fails.</summary>
    public Solution? Solve(double refinement)
    {
        int points = Points(refinement);
        if (solved.TryGetValue(points, out Solution? solution))
            return solution;

        double stretching = Stretching(refinement);
        if (SolverOptions.IsValidGrid(points, stretching, c.Geometry))
            solution = predictor.On(points, stretching).Solve(c, basis.Solution, cancellation).Solution;
        solved[points] = solution;
        return solution;
    }

    /// <summary>From the grid of this refinement and those with a half and a quarter of its cells.</summary>
    public GridConvergenceIndex? Celik(double finest, Func<Solution, double?> value)
    {
        double[] refinements = [finest, finest / 2, finest / 4];
        if (Values(refinements, value) is not { } values)
            return null;
        return new GridSeries(Sizes(refinements), values).ConvergenceIndex();
    }

    /// <summary>The 95 % limit on the value of the basis grid, by Eça and Hoekstra's rule.</summary>
    public double? Limit(Func<Solution, double?> value)
    {
        double? limit = basis.Points < LargeBasis ? LimitFrom(AroundBasis, value) : null;
        return limit ?? LimitFrom(BelowBasis, value);
    }

    /// <summary>u_num of ASME V&amp;V 20, from the 95 % limit.</summary>
    public double? StandardUncertainty(Func<Solution, double?> value)
    {
        // A monotonic error lies to one side, so its distribution is shifted and the limit is fewer deviations away.
        const double OneSided = 1.15;
        const double TwoSided = 2;
        bool isMonotonic = Celik(1, value)?.Verdict == GridVerdict.Monotonic;
        return Limit(value) / (isMonotonic ? OneSided : TwoSided);
    }

    private double? LimitFrom(double[] refinements, Func<Solution, double?> value) =>
        Values(refinements, value) is { } values ? EcaHoekstra.Limit(Sizes(refinements), values, grid: 0) : null;

    private double[] Sizes(double[] refinements) =>
        Array.ConvertAll(refinements, refinement => 1.0 / (Points(refinement) - 1));

    /// <summary>Null if two of the grids are the same, or one gives no value.</summary>
    private double[]? Values(double[] refinements, Func<Solution, double?> value)
    {
        if (refinements.DistinctBy(Points).Count() < refinements.Length)
            return null;
        double[] values = new double[refinements.Length];
        for (int i = 0; i < values.Length; i++)
        {
            if (Solve(refinements[i]) is not { } solution || value(solution) is not { } found)
                return null;
            values[i] = found;
        }

        return values;
    }
}
