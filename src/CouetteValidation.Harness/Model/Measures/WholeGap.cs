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
    public static bool IsSymmetric(ReferenceCase c) => c.WallSpeed == 0 || c.Dpdx == 0;

    public static bool IsHalf(Curve points, ReferenceCase c) =>
        points.Y[^1] <= (0.5 + CentreSlack) * c.Gap || points.Y[0] >= (0.5 - CentreSlack) * c.Gap;

    /// <summary>
    /// The points with the walls added and one half mirrored. Null if they leave too much of the gap out.
    /// </summary>
    public static Curve? Of(Curve points, ReferenceCase c)
    {
        IEnumerable<CurvePoint> all = points.Points();
        if (IsHalf(points, c))
        {
            double fromCentre = Min(Abs(points.Y[0] / c.Gap - 0.5), Abs(points.Y[^1] / c.Gap - 0.5));
            if (!IsSymmetric(c) || fromCentre > Reach / 2)
                return null;
            all = all.Concat(
                all.Select(p => new CurvePoint(c.Gap - p.Y, c.WallSpeed == 0 ? p.Value : c.WallSpeed - p.Value))
            );
        }

        CurvePoint[] walls = [new(0, 0), new(c.Gap, c.WallSpeed)];
        IEnumerable<CurvePoint> inside = all.Where(point => point.Y > 0 && point.Y < c.Gap);
        Curve whole = MergedCurve.Of(inside.Concat(walls), MostPoints(points, IsHalf(points, c)));
        bool hasTooFew = whole.Y.Count - walls.Length < FewestPoints;
        return hasTooFew || whole.Y[1] > Reach * c.Gap || whole.Y[^2] < (1 - Reach) * c.Gap ? null : whole;
    }

    /// <summary>The statistics beside a velocity, completed likewise. Those that cannot be are left out.</summary>
    public static ProfileSet Of(ProfileSet statistics, Curve velocity, ReferenceCase c)
    {
        bool isHalf = IsHalf(velocity, c);
        return ProfileSet.From(quantity => statistics[quantity] is { } curve ? Of(curve, quantity, isHalf, c) : null);
    }

    private static Curve? Of(Curve statistic, ProfileQuantity quantity, bool isHalf, ReferenceCase c)
    {
        IEnumerable<CurvePoint> all = statistic.Points();
        if (isHalf)
        {
            if (statistic.Y.Min(y => Abs(y / c.Gap - 0.5)) > Reach / 2)
                return null;
            all = all.Concat(
                statistic.Points().Select(p => new CurvePoint(c.Gap - p.Y, quantity.Mirrored(p.Value, c.WallSpeed)))
            );
        }

        double first = all.Min(point => point.Y);
        double last = all.Max(point => point.Y);
        if (first > Reach * c.Gap || last < (1 - Reach) * c.Gap)
            return null;
        // The fluctuations vanish at a wall, and their dissipation does not.
        if (quantity != ProfileQuantity.Epsilon && first > 0)
            all = all.Append(new CurvePoint(0, 0));
        if (quantity != ProfileQuantity.Epsilon && last < c.Gap)
            all = all.Append(new CurvePoint(c.Gap, 0));
        return MergedCurve.Of(all, MostPoints(statistic, isHalf));
    }

    /// <summary>With the mirror image and the two walls.</summary>
    private static int MostPoints(Curve curve, bool isHalf) => (isHalf ? 2 : 1) * curve.Y.Count + 2;
}
