namespace CouetteValidation.Solver;

/// <summary>
/// Nodes across a unit gap, walls included. From either wall to the centre, each cell is e^α times its neighbour.
/// A pipe's grid is the first half of such a one, scaled to a unit radius: it runs from the wall to the axis.
/// </summary>
internal sealed class Grid
{
    /// <summary>Bounds the memory that one solve takes.</summary>
    public const int MostPoints = 2_000_001;

    /// <summary>
    /// Below this share of the gap, the nodes next to wall 2 keep too few digits of their distance from it.
    /// </summary>
    public const double SmallestCell = 1e-10;

    /// <summary>Two walls and a node between them.</summary>
    private const int FewestPoints = 3;

    /// <summary>
    /// Below this α, the sum of the cells' widths is that of equal ones, and its formula would underflow.
    /// </summary>
    private const double VanishingStretching = 1e-150;

    /// <summary>No valid grid has a larger α, and its exponential is still far from overflow.</summary>
    private const double LargestStretching = 30;

    /// <summary>If the grid is not valid, the refusal names the properties of <paramref name="optionsType"/>.</summary>
    public Grid(int points, double stretching, string optionsType = nameof(SolverOptions))
    {
        Check(points, stretching, optionsType);
        Points = points;
        Stretching = stretching;
        Width = new double[Cells];
        WallDistance = new double[Cells];
        double width = FirstCell(points, stretching);
        double growth = Exp(stretching);
        double edge = 0;
        for (int cell = 0; cell < (Cells + 1) / 2; cell++)
        {
            int mirrored = Cells - 1 - cell;
            Width[cell] = width;
            Width[mirrored] = width;
            WallDistance[cell] = edge + width / 2;
            WallDistance[mirrored] = WallDistance[cell];
            edge += width;
            width *= growth;
        }
    }

    private Grid(Grid diameter)
    {
        IsRadial = true;
        Points = diameter.Cells / 2 + 1;
        Stretching = diameter.Stretching;
        Width = Array.ConvertAll(diameter.Width[..Cells], width => 2 * width);
        WallDistance = Array.ConvertAll(diameter.WallDistance[..Cells], distance => 2 * distance);
    }

    /// <summary>True if it ends on a pipe's axis.</summary>
    public bool IsRadial { get; }

    public int Points { get; }

    /// <summary>The points that it would have from wall to wall.</summary>
    public int PointsAcross => IsRadial ? AcrossDiameter(Points) : Points;

    /// <summary>The share of the gap, or of the diameter, that it covers.</summary>
    public double Reach => IsRadial ? 0.5 : 1;

    /// <summary>How many cells are nearer to wall 1 than to wall 2. They come first.</summary>
    public int LowerCells => IsRadial ? Cells : Cells / 2;

    public int Cells => Points - 1;

    public double Stretching { get; }

    public double[] Width { get; }

    /// <summary>
    /// From each cell's centre to the nearer wall. Kept apart from y, which loses its digits near y = 1.
    /// </summary>
    public double[] WallDistance { get; }

    /// <summary>The points from wall to wall, for so many from the wall to the axis.</summary>
    public static int AcrossDiameter(int points) => 2 * points - 1;

    /// <summary>This grid or, in a pipe, the half of it that is solved. That needs a node in the middle.</summary>
    public Grid For(FlowGeometry geometry) => geometry == FlowGeometry.Pipe ? new Grid(this) : this;

    /// <summary>y/H of a cell's centre, or y/R.</summary>
    public double Centre(int cell) => IsRadial || 2 * cell < Cells ? WallDistance[cell] : 1 - WallDistance[cell];

    /// <summary>From a node to the nearer wall.</summary>
    public double NodeWallDistance(int node)
    {
        int cellsAcrossGap = IsRadial ? 2 * Cells : Cells;
        if (2 * node == cellsAcrossGap)
            return 0.5 / Reach;
        int nearer = Min(node, cellsAcrossGap - node);
        return WallDistance[nearer] - Width[nearer] / 2;
    }

    /// <summary>y/H of a node, or y/R.</summary>
    public double Node(int node) => IsRadial || 2 * node < Cells ? NodeWallDistance(node) : 1 - NodeWallDistance(node);

    /// <summary>The cell that holds a y/H.</summary>
    public int CellAt(double across)
    {
        int low = 0;
        int high = Cells;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (Node(middle) <= across)
                low = middle;
            else
                high = middle;
        }

        return low;
    }

    /// <summary>The width of the cell on a wall, which makes the widths sum to 1.</summary>
    public static double FirstCell(int points, double stretching)
    {
        // 1 + e^α + … + e^((n−1)α) = e^((n−1)α/2) sinh(nα/2)/sinh(α/2), which keeps its digits for a small α.
        int cellsPerHalf = (points - 1) / 2;
        double half = cellsPerHalf;
        if (stretching >= VanishingStretching)
            half =
                Exp(stretching * (cellsPerHalf - 1) / 2) * Sinh(stretching * cellsPerHalf / 2) / Sinh(stretching / 2);

        // With an even number of points, one more cell straddles the centre.
        double middle = points % 2 == 0 ? Exp(stretching * cellsPerHalf) : 0;
        return 1 / (2 * half + middle);
    }

    /// <summary>The n at which first (e^(nα) − 1)/(e^α − 1) = ½, for an α above zero.</summary>
    public static double StretchedCellsPerHalf(double firstCell, double stretching) =>
        Log(1 + (Exp(Min(stretching, LargestStretching)) - 1) / (2 * firstCell)) / stretching;

    /// <summary>The stretching that gives the first cell this width; 0 if uniform cells are finer.</summary>
    public static double StretchingFor(int points, double firstCell)
    {
        // Growth by e^50 over half of the gap is beyond any valid grid, and 30 halvings leave 1e-9 of that range.
        const double LargestLogGrowth = 50;
        const int Bisections = 30;
        double low = 0;
        double high = LargestLogGrowth / (points / 2);
        for (int i = 0; i < Bisections; i++)
        {
            double middle = (low + high) / 2;
            if (FirstCell(points, middle) > firstCell)
                low = middle;
            else
                high = middle;
        }

        return low;
    }

    public static bool IsValid(int points, double stretching) => FirstCell(points, stretching) >= SmallestCell;

    /// <summary>Refuses a grid that is not valid, naming the properties of <paramref name="optionsType"/>.</summary>
    public static void Check(int points, double stretching, string optionsType)
    {
        if (points is < FewestPoints or > MostPoints)
            throw new InputException($"{PointsOf(optionsType)} is {points}: give 3 to 2,000,001 points.");
        if (stretching < 0 || !double.IsFinite(stretching))
        {
            throw new InputException(
                $"{StretchingOf(optionsType)} is {stretching}: "
                    + $"give 0 for a uniform grid, or a small positive number such as 0.01."
            );
        }

        if (!IsValid(points, stretching))
            throw FirstCellTooSmall(points, stretching, optionsType);
    }

    private static InputException FirstCellTooSmall(int points, double stretching, string optionsType)
    {
        // One per cent of slack survives the rounding to three digits.
        double largestStretching = 0.99 * StretchingFor(points, SmallestCell);
        int mostPoints = 2 * (int)StretchedCellsPerHalf(SmallestCell, stretching) + 1;
        Phrase advice = $"Use {StretchingOf(optionsType)} {largestStretching:G3} or less";
        if (mostPoints >= SolverOptions.FewestPoints)
            advice += $", or {PointsOf(optionsType)} {mostPoints} or fewer";
        return new InputException(
            $"{StretchingOf(optionsType)} {stretching} on {points} points "
                + $"makes the first cell smaller than 1e-10 of the gap. {advice}."
        );
    }

    private static Phrase PointsOf(string optionsType) => Member($"{optionsType}.Points");

    private static Phrase StretchingOf(string optionsType) => Member($"{optionsType}.Stretching");
}
