namespace CouetteValidation.Solver.Steady;

/// <summary>Sizes a grid for a flow from its friction Reynolds number, Uτ H/ν.</summary>
internal static class GridChoice
{
    public static (int Points, double Stretching) For(TurbulenceModel model, double reynolds, SolverOptions options)
    {
        // The wall value of ω is only first-order accurate, so transport closures need a far finer first cell.
        var (firstPlus, growth, fewestPerHalf) = model.IsAlgebraic ? (0.3, 0.03, 96) : (0.04, 0.05, 96);
        double first = Clamp(firstPlus / reynolds, 10 * Grid.SmallestCell, 0.5);
        if (options is { Stretching: { } given })
            return (options.Points ?? PointsFor(first, given, fewestPerHalf), given);

        // A multiple of eight cells in each half can be halved twice.
        int points = 1 + 16 * (int)Ceiling(Max(fewestPerHalf, CellsPerHalf(first, growth)) / 8);
        double stretching = Grid.StretchingFor(points, first);
        if (options.Points is not { } wanted)
            return (points, stretching);
        // The same mapping, so that more points mean a refinement of the same grid.
        stretching *= (points - 1.0) / (wanted - 1);
        return (
            wanted,
            Grid.IsValid(wanted, stretching) ? stretching : Grid.StretchingFor(wanted, 2 * Grid.SmallestCell)
        );
    }

    /// <summary>A cheap grid to start from, or null if the final one is cheap already.</summary>
    public static Grid? Coarse(Grid final, double firstPlus, double growth, double reynolds)
    {
        double first = Max(final.Width[0], firstPlus / reynolds);
        int points = 1 + 2 * (int)Max(3 / growth, CellsPerHalf(first, growth));
        return 3 * points > 2 * final.Points ? null : new Grid(points, Grid.StretchingFor(points, first));
    }

    private static int PointsFor(double first, double stretching, int fewestPerHalf)
    {
        const int MostPerHalf = 50_000;
        double needed = Min(MostPerHalf, Ceiling(CellsPerHalf(first, stretching)));
        int points = 1 + 2 * (int)Max(needed, fewestPerHalf);
        return Grid.IsValid(points, stretching) ? points : Max(5, 1 + 2 * (int)needed);
    }

    private static double CellsPerHalf(double first, double growth) =>
        growth < 1e-9 ? 0.5 / first : Log(1 + (Exp(Min(growth, 30)) - 1) / (2 * first)) / growth;
}
