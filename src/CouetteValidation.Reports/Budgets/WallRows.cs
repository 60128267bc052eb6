namespace CouetteValidation.Reports.Budgets;

/// <summary>Picks the few points of a profile that a table shows.</summary>
internal static class WallRows
{
    /// <summary>Of the half gap. A round distance beyond this would only repeat the row of mid-gap.</summary>
    private const double NearMidGap = 0.8;

    private static readonly double[] InEachDecade = [1, 2, 5];

    /// <summary>The points nearest to y⁺ = 1, 2, 5, 10 and so on from each wall, and to mid-gap.</summary>
    /// <param name="yPlus">Of every point, from wall 1.</param>
    /// <param name="halfGap">The y⁺ of mid-gap.</param>
    /// <param name="isSymmetric">True if wall 1's half says it all.</param>
    public static int[] Of(IReadOnlyList<double> yPlus, double halfGap, bool isSymmetric)
    {
        List<double> distances = [];
        for (double decade = 1; decade < halfGap; decade *= 10)
            distances.AddRange(InEachDecade.Select(step => step * decade).Where(each => each < NearMidGap * halfGap));

        List<double> targets = [.. distances, halfGap];
        if (!isSymmetric)
            targets.AddRange(distances.Select(distance => 2 * halfGap - distance));
        int[] shown = [.. Enumerable.Range(0, yPlus.Count).Where(point => !isSymmetric || yPlus[point] <= halfGap)];
        return [.. targets.Select(target => shown.MinBy(point => Abs(yPlus[point] - target))).Distinct().Order()];
    }
}
