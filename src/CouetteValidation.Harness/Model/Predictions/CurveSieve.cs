namespace CouetteValidation.Harness;

/// <summary>
/// Keeps some of the points of one solution's curves, with their exact values. Half are evenly spaced in y and half in
/// ln(y/(H − y)), so that the curves look whole both across the gap and in wall units, whatever the grid.
/// </summary>
internal sealed class CurveSieve(double gap, int mostPoints)
{
    // A solution's curves share their grid, and so do the thinned ones.
    private Selection? last;

    public Curve Thin(Curve curve)
    {
        if (last is null || !ReferenceEquals(last.Grid, curve.Y))
            last = SelectionOf(curve.Y);
        return new Curve(last.Y, Array.ConvertAll(last.Kept, point => curve.Values[point]));
    }

    private Selection SelectionOf(IReadOnlyList<double> grid)
    {
        List<int> kept = [0];
        int point = 0;
        foreach (double wanted in Places(nearest: Min(grid[1], gap - grid[^2])).Order())
        {
            while (point < grid.Count - 1 && grid[point] < wanted)
                point++;
            kept.Add(point);
        }

        kept.Add(grid.Count - 1);
        int[] distinct = [.. kept.Distinct()];
        return new Selection(grid, distinct, Array.ConvertAll(distinct, each => grid[each]));
    }

    /// <summary>Those between the two ends. None is nearer to a wall than the grid's nearest inner point.</summary>
    private IEnumerable<double> Places(double nearest)
    {
        int ofEachKind = mostPoints / 2 - 1;
        double reach = Log(gap / nearest);
        for (int i = 0; i < ofEachKind; i++)
        {
            double share = (i + 0.5) / ofEachKind;
            yield return share * gap;
            yield return gap / (1 + Exp(reach * (1 - 2 * share)));
        }
    }

    private sealed record Selection(IReadOnlyList<double> Grid, int[] Kept, double[] Y);
}
