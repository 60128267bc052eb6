using System.ComponentModel;

namespace CouetteValidation.Solver;

/// <summary>The nonlinear iteration.</summary>
public enum SolverMethod
{
    /// <summary>Newton's method, coupled over every unknown.</summary>
    Newton,

    /// <summary>The classical lagged iteration, for comparison.</summary>
    Picard,
}

/// <summary>How to solve. Whatever is left null is chosen for each flow.</summary>
public sealed record SolverOptions
{
    /// <summary>Two cells in each half, which a parabola at a wall needs.</summary>
    internal const int FewestPoints = 5;

    /// <summary>A cell on each wall, and two between them.</summary>
    internal const int FewestCells = 4;

    /// <summary>The same from a pipe's wall to its axis.</summary>
    internal const int FewestRings = FewestCells / 2;

    /// <summary>The most points that a grid may have.</summary>
    public static int MostPoints => Grid.MostPoints;

    /// <summary>
    /// Grid points, walls included: an odd number from 5 to 2,000,001. In a pipe they run from the wall to the axis, and
    /// there may be half as many.
    /// </summary>
    public int? Points
    {
        get;
        init
        {
            if (value is { } points)
                CheckPoints(points);
            field = value;
        }
    }

    /// <summary>α: from either wall to the centre, each cell is e^α times its neighbour.</summary>
    public double? Stretching
    {
        get;
        init
        {
            if (value is { } stretching)
                Grid.Check(FewestPoints, stretching, nameof(SolverOptions));
            field = value;
        }
    }

    /// <summary>
    /// Equal cells across the gap, for a closure with wall functions; any other ignores it. By default, as many as put
    /// the first centre near y⁺ 40. In a pipe they are rings, from the wall to the axis.
    /// </summary>
    public int? Cells
    {
        get;
        init
        {
            if (value is < FewestRings or >= Grid.MostPoints)
                throw WrongCells(value);
            field = value;
        }
    }

    /// <summary>
    /// True for answers at zero cell size, from a series of grids, in place of <see cref="Points"/> and
    /// <see cref="Stretching"/>. The Harness's jobs take it; <see cref="SteadySolver"/> solves only one grid.
    /// </summary>
    public bool Extrapolate { get; init; }

    /// <summary>The nonlinear iteration.</summary>
    public SolverMethod Method { get; init; }

    /// <summary>
    /// The solution of a neighbouring problem, with a closure of the same fields, to start from. It saves time, and is
    /// ignored where it could lead to another branch.
    /// </summary>
    public Solution? Start { get; init; }

    /// <summary>A cap on all nonlinear steps together, those on coarser grids included.</summary>
    public int? MaxIterations
    {
        get;
        init
        {
            if (value < 1)
                throw new InputException($"{Member("SolverOptions.MaxIterations")} is {value}: give 1 or more.");
            field = value;
        }
    }

    /// <summary>True to record <see cref="SolveResult.History"/>. That takes time, and changes no answer.</summary>
    public bool KeepsHistory { get; init; }

    /// <summary>False if the first cell would be below 1e-10 of the gap, which a solve refuses.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static bool IsValidGrid(int points, double stretching) => Grid.IsValid(points, stretching);

    /// <summary>False if a solve in this geometry would refuse the grid, for its size or for its first cell.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static bool IsValidGrid(int points, double stretching, FlowGeometry geometry)
    {
        int across = geometry == FlowGeometry.Pipe ? Grid.AcrossDiameter(points) : points;
        return across <= Grid.MostPoints && Grid.IsValid(across, stretching);
    }

    /// <summary>Refuses what only the other geometry allows.</summary>
    internal void CheckFor(FlowGeometry geometry)
    {
        const int MostRings = Grid.MostPoints / 2;
        bool isPipe = geometry == FlowGeometry.Pipe;
        if (isPipe ? Cells > MostRings : Cells < FewestCells)
            throw WrongCells(Cells);
        if (!isPipe || Points is not { } points)
            return;
        if (points > MostRings + 1)
            throw new InputException(
                $"{Member("SolverOptions.Points")} is {points}: give at most 1,000,001 from the wall to the axis."
            );
        if (Stretching is { } stretching && !IsValidGrid(points, stretching, geometry))
            throw new InputException(
                $"{Member("SolverOptions.Stretching")} {stretching} on {points} points from the wall to the axis makes "
                    + $"the first cell smaller than 1e-10 of the diameter. Use less stretching, or fewer points."
            );
    }

    private static InputException WrongCells(int? cells) =>
        new($"{Member("SolverOptions.Cells")} is {cells}: give 4 to 2,000,000, or half of that in a pipe.");

    private static void CheckPoints(int points)
    {
        if (points is < FewestPoints or > Grid.MostPoints)
        {
            throw new InputException(
                $"{Member("SolverOptions.Points")} is {points}: give an odd number from 5 to 2,000,001."
            );
        }

        if (points % 2 == 0)
        {
            throw new InputException(
                $"{Member("SolverOptions.Points")} is {points}: a node must lie in the middle, "
                    + $"so give an odd number such as {points + 1}."
            );
        }
    }
}
