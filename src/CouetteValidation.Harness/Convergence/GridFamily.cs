namespace CouetteValidation.Harness;

/// <summary>One case on refinements of one grid. The mapping is kept: twice the cells, half the stretching.</summary>
internal sealed class GridFamily(
    Predictor predictor,
    ReferenceCase c,
    SolveResult basis,
    CancellationToken cancellation
)
{
    private readonly Dictionary<int, Solution?> solved = new() { [basis.Points] = basis.Solution };

    /// <summary>The points of the grid with about this many times the cells.</summary>
    public int Points(double refinement) => 1 + 2 * (int)Max(2, Round(refinement * (basis.Points - 1) / 2));

    /// <summary>Null if the grid is not valid or the solve fails.</summary>
    public Solution? Solve(double refinement)
    {
        int points = Points(refinement);
        double stretching = basis.Stretching * (basis.Points - 1) / (points - 1);
        if (!solved.TryGetValue(points, out Solution? solution))
            solved[points] = solution =
                points <= SolverOptions.MostPoints && SolverOptions.IsValidGrid(points, stretching)
                    ? predictor.On(points, stretching).Solve(c, basis.Solution, cancellation).Solution
                    : null;
        return solution;
    }

    /// <summary>From the grid of this refinement and those with a half and a quarter of its cells.</summary>
    public Gci? Celik(double finest, Func<Solution, double?> value)
    {
        double[] refinements = [finest, finest / 2, finest / 4];
        return Values(refinements, value) is { } values ? Gci.Of(Sizes(refinements), values) : null;
    }

    /// <summary>The 95 % limit on the value of the basis grid, by Eça and Hoekstra's rule.</summary>
    public double? Limit(Func<Solution, double?> value)
    {
        foreach (
            double[] refinements in (double[][])
                [
                    [1, 2, 1.4, 0.7],
                    [1, 0.7, 0.5, 0.35],
                ]
        )
        {
            if ((refinements[1] < 1 || basis.Points < 100_000) && Values(refinements, value) is { } values)
                return EcaHoekstra.Limit(Sizes(refinements), values, 0);
        }

        return null;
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
