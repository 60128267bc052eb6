namespace CouetteValidation.Solver.Steady;

/// <summary>How fine a grid is to be, whatever the flow.</summary>
/// <param name="FirstYPlus">The width of the first cell, in wall units.</param>
/// <param name="Stretching">The largest α.</param>
internal readonly record struct Resolution(double FirstYPlus, double Stretching);

/// <summary>Sizes a grid for a flow from its friction Reynolds number, Uτ H/ν.</summary>
internal static class GridChoice
{
    /// <summary>Resolves the core at low Reynolds numbers, where wall units ask for few cells.</summary>
    private const int FewestCellsPerHalf = 96;

    /// <summary>Bounds the work when the user gives a stretching too small to reach the wall.</summary>
    private const int MostCellsPerHalf = 50_000;

    /// <summary>
    /// The default grid has a multiple of this many cells in each half, so that grid studies can halve it.
    /// </summary>
    private const int CellMultiple = 8;

    /// <summary>A coarse grid has at least this many cells in each half, divided by its α. Found by trial.</summary>
    private const double CoarseCellsTimesStretching = 3;

    /// <summary>Below this α, cells are counted as equal.</summary>
    private const double NegligibleStretching = 1e-9;

    /// <summary>The y⁺ of a wall function's first centre: safely inside the log layer, which starts at 30.</summary>
    private const double WallCellYPlus = 40;

    // docs/explanations/numerics.md gives the errors that these leave.
    // The wall value of ω is only first-order accurate, so transport closures need a far finer first cell.
    private static readonly Resolution Algebraic = new(FirstYPlus: 0.3, Stretching: 0.03);
    private static readonly Resolution Transport = new(FirstYPlus: 0.04, Stretching: 0.05);

    // A quarter of that error, for a fifth more points. The ω closures of release 1.0 keep the grid of their baselines.
    private static readonly Resolution FineAtWall = Transport with { FirstYPlus = 0.01 };

    // A pipe has one wall to resolve, and spends what that saves on an error below 0.1 %.
    private static readonly Resolution TransportInPipe = FineAtWall with { Stretching = 0.03 };

    /// <summary>The grid of the answer: the default one, as far as the options leave it open.</summary>
    public static Grid Final(TurbulenceModel model, FlowGeometry geometry, double reynolds, SolverOptions options)
    {
        options.CheckFor(geometry);
        if (geometry == FlowGeometry.Plane)
            return model.HasWallFunctions
                ? new Grid(points: 1 + (options.Cells ?? EqualCells(reynolds)), stretching: 0)
                : Stretched(ResolutionOf(model), reynolds, options.Points, options.Stretching);

        // The options count from the wall to the axis.
        int? pointsAcross = options.Points is { } points ? Grid.AcrossDiameter(points) : null;
        Resolution resolution = model.IsAlgebraic ? Algebraic : TransportInPipe;
        Grid diameter = model.HasWallFunctions
            ? new Grid(points: 1 + 2 * (options.Cells ?? EqualRings(reynolds)), stretching: 0)
            : Stretched(resolution, reynolds, pointsAcross, options.Stretching);

        // A stretching alone can leave an even number of points, for which no refinement could ask again.
        if (!model.HasWallFunctions && diameter.Cells % 4 != 0)
            diameter = new Grid(diameter.Points - 2, diameter.Stretching);
        return diameter.For(geometry);
    }

    /// <summary>A cheap grid to start from. It is the final one itself unless it saves a third of the points.</summary>
    public static Grid Coarse(Grid final, Resolution resolution, double reynolds)
    {
        double firstCell = Max(final.Width[0] * final.Reach, resolution.FirstYPlus / reynolds);
        double fewestPerHalf = CoarseCellsTimesStretching / resolution.Stretching;
        int points = 1 + 2 * (int)Max(fewestPerHalf, CellsPerHalf(firstCell, resolution.Stretching));
        if (3 * points > 2 * final.PointsAcross)
            return final;
        var across = new Grid(points, Grid.StretchingFor(points, firstCell));
        return final.IsRadial ? across.For(FlowGeometry.Pipe) : across;
    }

    private static Grid Stretched(Resolution resolution, double reynolds, int? wantedPoints, double? wantedStretching)
    {
        double firstCell = Clamp(resolution.FirstYPlus / reynolds, 10 * Grid.SmallestCell, 0.5);
        if (wantedStretching is { } givenStretching)
            return new Grid(wantedPoints ?? PointsFor(firstCell, givenStretching), givenStretching);

        double cellsPerHalf = Max(FewestCellsPerHalf, CellsPerHalf(firstCell, resolution.Stretching));
        int points = 1 + 2 * CellMultiple * (int)Ceiling(cellsPerHalf / CellMultiple);
        double stretching = Grid.StretchingFor(points, firstCell);
        if (wantedPoints is not { } givenPoints)
            return new Grid(points, stretching);

        // The same mapping, so that more points mean a refinement of the same grid.
        stretching *= (points - 1.0) / (givenPoints - 1);
        if (!Grid.IsValid(givenPoints, stretching))
            stretching = Grid.StretchingFor(givenPoints, 2 * Grid.SmallestCell);
        return new Grid(givenPoints, stretching);
    }

    private static Resolution ResolutionOf(TurbulenceModel model)
    {
        if (model.IsAlgebraic)
            return Algebraic;
        return model.Closure.IsFineAtWall ? FineAtWall : Transport;
    }

    private static int EqualCells(double reynolds) =>
        (int)Clamp(Round(reynolds / (2 * WallCellYPlus)), SolverOptions.FewestCells, 2 * MostCellsPerHalf);

    private static int EqualRings(double reynolds) =>
        (int)Clamp(Round(reynolds / (4 * WallCellYPlus)), SolverOptions.FewestRings, MostCellsPerHalf);

    private static int PointsFor(double firstCell, double stretching)
    {
        double neededPerHalf = Min(MostCellsPerHalf, Ceiling(CellsPerHalf(firstCell, stretching)));
        int points = 1 + 2 * (int)Max(neededPerHalf, FewestCellsPerHalf);
        if (Grid.IsValid(points, stretching))
            return points;
        return Max(SolverOptions.FewestPoints, 1 + 2 * (int)neededPerHalf);
    }

    private static double CellsPerHalf(double firstCell, double stretching) =>
        stretching < NegligibleStretching ? 0.5 / firstCell : Grid.StretchedCellsPerHalf(firstCell, stretching);
}
