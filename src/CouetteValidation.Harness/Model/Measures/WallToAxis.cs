namespace CouetteValidation.Harness;

/// <summary>
/// A pipe's profiles are read across the diameter, as a channel's are, and then kept from the wall to the axis, as the
/// solver gives them. Those of any other flow stay as they are.
/// </summary>
internal static class WallToAxis
{
    // Two points that are this near, as a share of the diameter, are at one radius.
    private const double SameRadius = 1e-9;

    /// <summary>Of a run: the side that its landmarks are taken from.</summary>
    public static ProfileSet Cut(ProfileSet whole, FlowConditions flow)
    {
        if (!flow.IsPipe)
            return whole;
        return ProfileSet.From(quantity => whole[quantity] is { } curve ? Cut(curve, flow) : null);
    }

    /// <summary>Of measurements, every one of which counts: those beyond the axis are mirrored.</summary>
    public static Curve? Folded(Curve? points, ProfileQuantity quantity, FlowConditions flow)
    {
        if (!flow.IsPipe || points is not { Y: [.., double last] } || last <= flow.Span)
            return points;

        double step = SameRadius * flow.Gap;
        CurvePoint OnFirstSide(CurvePoint point)
        {
            double distance = Min(Round(Min(point.Y, flow.Gap - point.Y) / step) * step, flow.Span);
            bool isBeyondAxis = point.Y > flow.Span;
            return new CurvePoint(distance, isBeyondAxis ? quantity.Mirrored(point.Value, wallSpeed: 0) : point.Value);
        }

        return MergedCurve.Of(points.Points().Select(OnFirstSide), points.Y.Count);
    }

    private static Curve Cut(Curve whole, FlowConditions flow)
    {
        IEnumerable<CurvePoint> inside = whole.Points().Where(point => point.Y < flow.Span - SameRadius * flow.Gap);
        return Curve.Sorted(inside.Append(new CurvePoint(flow.Span, whole.At(flow.Span))));
    }
}
