namespace CouetteValidation.Reports.Compare;

/// <summary>
/// The range of an axis that several models share. A laminar model is off by factors, and would flatten all the rest.
/// So would the steep rise of U at a wall.
/// </summary>
internal static class SharedAxis
{
    // A trace that reaches further than this many times the median one may leave the frame.
    private const double VelocityReach = 1.4;
    private const double OtherReach = 4;

    // As fractions of the gap.
    private const double NearWall1 = 0.01;
    private const double NearWall2 = 0.99;

    // As a fraction of the range.
    private const double Padding = 0.06;

    public static Axis OfVelocity(Axis axis, IEnumerable<Trace> traces)
    {
        IEnumerable<PlotPoint> inCore = PointsWithin(VelocityReach, traces)
            .Where(p => p.X is > NearWall1 and < NearWall2);
        return Spanning(axis, [.. inCore.Select(point => point.Y)]);
    }

    public static Axis WithZero(Axis axis, IEnumerable<Trace> traces) =>
        Spanning(axis, [.. PointsWithin(OtherReach, traces).Select(point => point.Y), 0]);

    private static double Reach(Trace trace) => trace.Points.Max(point => Abs(point.Y));

    private static Trace WithoutGaps(Trace trace) =>
        trace with
        {
            Points = [.. trace.Pieces().SelectMany(piece => piece.Points)],
        };

    private static IEnumerable<PlotPoint> PointsWithin(double reach, IEnumerable<Trace> traces)
    {
        List<Trace> drawn = [.. traces.Select(WithoutGaps).Where(trace => trace.Points.Count > 0 && !trace.IsGuide)];
        if (drawn.Count == 0)
            return [];
        double median = drawn.Select(Reach).Order().ElementAt(drawn.Count / 2);
        return drawn.Where(trace => Reach(trace) <= reach * median).SelectMany(trace => trace.Points);
    }

    private static Axis Spanning(Axis axis, List<double> values)
    {
        if (values.Count == 0)
            return axis;
        double lowest = values.Min();
        double highest = values.Max();
        double padding = Padding * (highest - lowest);
        if (padding > 0)
            return axis with { Min = lowest == 0 ? 0 : lowest - padding, Max = highest + padding };
        return axis;
    }
}
