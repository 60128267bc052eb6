namespace CouetteValidation.Harness;

/// <summary>How far the cell at each wall of a closure with wall functions can be trusted.</summary>
/// <param name="YStar1">The y* of wall 1's cell.</param>
/// <param name="YStar2">That of wall 2's.</param>
/// <param name="Count">The cells across the gap, or across a pipe's diameter.</param>
internal sealed record WallCells(double YStar1, double YStar2, int Count)
{
    // A y* just below 30 must not be rounded up to it.
    private const double HighestShown = 29.9;

    /// <summary>The first centre is at 1/Count of the half gap, and the log layer ends near a tenth of that.</summary>
    private const int FewestInLogLayer = 10;

    public bool IsPipe { get; private init; }

    /// <summary>The cells as the user counts them: in a pipe, the rings.</summary>
    public int GivenCount => AsGiven(Count);

    public double Lowest => Min(YStar1, YStar2);

    public bool IsTooNear => IsBelowLogLayer(Lowest);

    public bool IsTooFar => Count < FewestInLogLayer;

    /// <summary>True if enough cells would still leave the wall with the larger stress its y* of 30.</summary>
    public bool HasRoomForMore => !IsBelowLogLayer(Max(YStar1, YStar2) * Count / FewestInLogLayer);

    /// <summary>Null without wall functions, and where nothing flows.</summary>
    public static WallCells? Of(Solution solution)
    {
        if (EqualCells.CountAcross(solution) is not { } count || Max(solution.UTau1, solution.UTau2) == 0)
            return null;
        return new WallCells(
            solution.WallCellYStar(Wall.Lower)!.Value,
            solution.WallCellYStar(Wall.Upper)!.Value,
            count
        )
        {
            IsPipe = solution.Flow.Geometry == FlowGeometry.Pipe,
        };
    }

    public static Phrase TooNear(string where, double yStar) =>
        $"the first cell's y⁺ (y*) is below 30 at {where}, "
        + $"down to {SignificantDigits.Of(Min(yStar, HighestShown), 3)}. Wall functions are not valid there.";

    public Phrase TooFar()
    {
        Phrase where =
            $"the first cell's centre is beyond the log layer: it lies at {100.0 / Count:F0} % of the "
            + $"{(IsPipe ? "radius" : "half gap")}, and wall functions are valid only up to about 10 %.";
        if (HasRoomForMore)
            return $"{where} Use {AsGiven(FewestInLogLayer)} or more {Member("SolverOptions.Cells")}.";
        return $"{where} Below about {Symbols.ReTau} = 300, no mesh can meet that limit and also keep y⁺ above 30. "
            + $"Use a closure that resolves the wall.";
    }

    /// <summary>For one flow.</summary>
    public IEnumerable<Diagnostic> Warnings()
    {
        if (IsTooNear)
            yield return Codes.WallCellTooNear.With(TooNear(WallsTooNear(), Lowest));
        if (IsTooFar)
            yield return Codes.WallCellTooFar.With(TooFar());
    }

    private static bool IsBelowLogLayer(double yStar) => yStar < LogLayer.FirstYPlus;

    private int AsGiven(int across) => IsPipe ? across / 2 : across;

    private string WallsTooNear()
    {
        if (IsPipe)
            return "the wall";
        if (IsBelowLogLayer(YStar1) && IsBelowLogLayer(YStar2))
            return "both walls";
        return IsBelowLogLayer(YStar1) ? "wall 1" : "wall 2";
    }
}
