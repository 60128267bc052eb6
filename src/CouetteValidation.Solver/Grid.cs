namespace CouetteValidation.Solver;

/// <summary>
/// Nodes across a unit gap, walls included. From either wall to the centre, each cell is e^α times its neighbour.
/// </summary>
internal sealed class Grid
{
    public const int MostPoints = 2_000_001;
    public const double SmallestCell = 1e-10;

    public Grid(int points, double stretching)
    {
        Check(points, stretching);
        (Points, Stretching) = (points, stretching);
        Width = new double[Cells];
        WallDistance = new double[Cells];
        double width = FirstCell(points, stretching);
        double growth = Exp(stretching);
        double edge = 0;
        for (int i = 0; i < (Cells + 1) / 2; i++, edge += width, width *= growth)
        {
            Width[i] = Width[Cells - 1 - i] = width;
            WallDistance[i] = WallDistance[Cells - 1 - i] = edge + width / 2;
        }
    }

    public int Points { get; }

    public int Cells => Points - 1;

    public double Stretching { get; }

    public double[] Width { get; }

    /// <summary>From each cell's centre to the nearer wall. Kept apart from y, which loses its digits near y = 1.</summary>
    public double[] WallDistance { get; }

    public bool IsLower(int cell) => 2 * cell < Cells;

    public double Centre(int cell) => IsLower(cell) ? WallDistance[cell] : 1 - WallDistance[cell];

    public double NodeWallDistance(int node)
    {
        int nearer = Min(node, Cells - node);
        return WallDistance[nearer] - Width[nearer] / 2;
    }

    public double Node(int node) =>
        2 * node == Cells ? 0.5
        : 2 * node < Cells ? NodeWallDistance(node)
        : 1 - NodeWallDistance(node);

    public static double FirstCell(int points, double stretching)
    {
        int half = (points - 1) / 2;
        // With an even number of points, one more cell straddles the centre.
        double middle = points % 2 == 0 ? Exp(stretching * half) : 0;
        double sum =
            stretching < 1e-150
                ? half
                : Exp(stretching * (half - 1) / 2) * Sinh(stretching * half / 2) / Sinh(stretching / 2);
        return 1 / (2 * sum + middle);
    }

    /// <summary>The stretching at which the first of this many points' cells has the given width; 0 if uniform cells are finer.</summary>
    public static double StretchingFor(int points, double firstCell)
    {
        double low = 0;
        double high = 50.0 / (points / 2);
        for (int i = 0; i < 30; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = FirstCell(points, middle) > firstCell ? (middle, high) : (low, middle);
        }

        return low;
    }

    public static bool IsValid(int points, double stretching) => FirstCell(points, stretching) >= SmallestCell;

    public static void Check(int points, double stretching)
    {
        if (points is < 3 or > MostPoints)
            throw new InputException(Invariant($"SolverOptions.Points is {points}: give 3 to 2,000,001 points."));
        if (!(stretching >= 0 && double.IsFinite(stretching)))
            throw new InputException(
                Invariant(
                    $"SolverOptions.Stretching is {stretching}: give 0 for a uniform grid, or a small positive number such as 0.01."
                )
            );
        if (IsValid(points, stretching))
            return;

        // One per cent of slack survives the rounding to three digits.
        double largest = 0.99 * StretchingFor(points, SmallestCell);
        int most = 2 * (int)(Log(1 + (Exp(Min(stretching, 30)) - 1) / (2 * SmallestCell)) / stretching) + 1;
        throw new InputException(
            Invariant(
                $"SolverOptions.Stretching {stretching} on {points} points makes the first cell smaller than 1e-10 of the gap. Use SolverOptions.Stretching {largest:G3} or less"
            ) + (most >= 5 ? Invariant($", or SolverOptions.Points {most} or fewer.") : ".")
        );
    }
}
