namespace CouetteValidation.Harness;

/// <summary>Completes a profile from wall to wall.</summary>
internal static class WholeGap
{
    /// <summary>How far past the centre half a profile may reach, as a share of the gap.</summary>
    public const double CentreSlack = 0.005;

    /// <summary>The most of the gap that may be left out at a wall, or around the centre of a mirrored half.</summary>
    public const double Reach = 0.15;

    private const int FewestPoints = 3;

    /// <summary>True in pure Couette and pure Poiseuille flow, where one half of the gap gives the other.</summary>
    public static bool IsSymmetric(FlowConditions flow) =>
        (flow.WallSpeed == 0 || flow.Dpdx == 0) && !flow.HasUnlikeWalls;

    public static bool IsHalf(Curve points, FlowConditions flow) =>
        points.Y[^1] <= (0.5 + CentreSlack) * flow.Gap || points.Y[0] >= (0.5 - CentreSlack) * flow.Gap;

    /// <summary>True if half a profile that ends at this share of the gap may be mirrored.</summary>
    public static bool EndsAtCentre(double share) => share is >= 0.5 - Reach / 2 and <= 0.5 + CentreSlack;

    /// <summary>
    /// The points with the walls added and one half mirrored. Null if they leave too much of the gap out.
    /// </summary>
    public static Curve? Of(Curve points, FlowConditions flow)
    {
        bool isHalf = IsHalf(points, flow);
        double fromCentre = Min(Abs(points.Y[0] / flow.Gap - 0.5), Abs(points.Y[^1] / flow.Gap - 0.5));
        if (isHalf && (!IsSymmetric(flow) || fromCentre > Reach / 2))
            return null;

        IEnumerable<CurvePoint> all = isHalf ? WithImage(points, ProfileQuantity.U, flow) : points.Points();
        CurvePoint[] walls = [new(0, 0), new(flow.Gap, flow.WallSpeed)];
        IEnumerable<CurvePoint> inside = all.Where(point => point.Y > 0 && point.Y < flow.Gap);
        Curve whole = MergedCurve.Of(inside.Concat(walls), MostPoints(points, isHalf));
        bool hasTooFew = whole.Y.Count - walls.Length < FewestPoints;
        return hasTooFew || whole.Y[1] > Reach * flow.Gap || whole.Y[^2] < (1 - Reach) * flow.Gap ? null : whole;
    }

    /// <summary>The statistics beside a velocity, completed likewise. Those that cannot be are left out.</summary>
    public static ProfileSet Of(ProfileSet statistics, Curve velocity, FlowConditions flow)
    {
        bool isHalf = IsHalf(velocity, flow);
        return ProfileSet.From(quantity =>
            statistics[quantity] is { } curve ? Of(curve, quantity, isHalf, flow) : null
        );
    }

    private static Curve? Of(Curve statistic, ProfileQuantity quantity, bool isHalf, FlowConditions flow)
    {
        if (isHalf && statistic.Y.Min(y => Abs(y / flow.Gap - 0.5)) > Reach / 2)
            return null;

        IEnumerable<CurvePoint> all = isHalf ? WithImage(statistic, quantity, flow) : statistic.Points();
        double first = all.Min(point => point.Y);
        double last = all.Max(point => point.Y);
        if (first > Reach * flow.Gap || last < (1 - Reach) * flow.Gap)
            return null;
        // The fluctuations vanish at a wall, and their dissipation does not.
        if (quantity != ProfileQuantity.Epsilon && first > 0)
            all = all.Append(new CurvePoint(0, 0));
        if (quantity != ProfileQuantity.Epsilon && last < flow.Gap)
            all = all.Append(new CurvePoint(flow.Gap, 0));
        return MergedCurve.Of(all, MostPoints(statistic, isHalf));
    }

    private static IEnumerable<CurvePoint> WithImage(Curve half, ProfileQuantity quantity, FlowConditions flow)
    {
        CurvePoint Image(CurvePoint point) => new(flow.Gap - point.Y, quantity.Mirrored(point.Value, flow.WallSpeed));
        return half.Points().Concat(half.Points().Select(Image));
    }

    /// <summary>With the mirror image and the two walls.</summary>
    private static int MostPoints(Curve curve, bool isHalf) => (isHalf ? 2 : 1) * curve.Y.Count + 2;
}
