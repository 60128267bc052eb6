namespace CouetteValidation.Harness;

/// <summary>How far the cell at each wall of a closure with wall functions can be trusted.</summary>
/// <param name="YStar1">The y* of wall 1's cell.</param>
/// <param name="YStar2">That of wall 2's.</param>
/// <param name="Count">The cells across the gap.</param>
internal sealed record WallCells(double YStar1, double YStar2, int Count)
{
    // A y* just below 30 must not be rounded up to it.
    private const double HighestShown = 29.9;

    public double Lowest => Min(YStar1, YStar2);

    public double Highest => Max(YStar1, YStar2);

    public bool IsTooNear => IsBelowLogLayer(Lowest);

    public bool IsTooFar => IsBeyondLogLayer(Highest);

    /// <summary>Null without wall functions, and where nothing flows.</summary>
    public static WallCells? Of(Solution solution)
    {
        if (solution.Cells is not { } count || Max(solution.UTau1, solution.UTau2) == 0)
            return null;
        return new WallCells(
            solution.WallCellYStar(Wall.Lower)!.Value,
            solution.WallCellYStar(Wall.Upper)!.Value,
            count
        );
    }

    public static string TooNear(string where, double yStar) =>
        $"the first cell's y⁺ (y*) is below 30 at {where}, "
        + $"down to {SignificantDigits.Of(Min(yStar, HighestShown), 3)}. Wall functions do not hold there.";

    public static string TooFar(string where, double yStar) =>
        Invariant($"the first cell's y⁺ (y*) is beyond the log layer at {where}, up to {yStar:F0}. ")
        + "Use more SolverOptions.Cells.";

    /// <summary>For one flow.</summary>
    public IEnumerable<string> Warnings()
    {
        if (IsTooNear)
            yield return TooNear(WallsWhere(IsBelowLogLayer), Lowest);
        if (IsTooFar)
            yield return TooFar(WallsWhere(IsBeyondLogLayer), Highest);
    }

    private static bool IsBelowLogLayer(double yStar) => yStar < LogLayer.FirstYPlus;

    private bool IsBeyondLogLayer(double yStar) => LogLayer.EndsBefore(yStar, shareOfHalfGap: 1.0 / Count);

    private string WallsWhere(Func<double, bool> isOut)
    {
        if (isOut(YStar1) && isOut(YStar2))
            return "both walls";
        return isOut(YStar1) ? "wall 1" : "wall 2";
    }
}
