namespace CouetteValidation.Harness;

/// <summary>What a flow's wall units are made of: H, ν and wall 1's Uτ, which is positive.</summary>
internal sealed record WallScale(double Gap, double Nu, double UTau)
{
    /// <summary>Reτ, which is the y⁺ of mid-gap.</summary>
    public double FrictionReynolds => YPlus(Gap / 2);

    /// <summary>Null if wall 1 has no known stress.</summary>
    public static WallScale? Of(double gap, double nu, double? uTau) =>
        uTau is > 0 and { } known ? new WallScale(gap, nu, known) : null;

    /// <inheritdoc cref="Of(double, double, double?)"/>
    public static WallScale? Of(FlowConditions flow, double? uTau) => Of(flow.Gap, flow.Nu, uTau);

    public double YPlus(double y) => y * UTau / Nu;
}

/// <summary>
/// A flow's profiles in the units of its own wall 1, and the curves that follow from them. Each curve runs along y⁺,
/// and is null if the profiles do not give it.
/// </summary>
internal sealed class WallProfiles(ProfileSet profiles, WallScale scale)
{
    // Where the total stress is a smaller share of wall 1's, νt is a ratio of two numbers that are mostly noise.
    private const double LeastStress = 0.05;

    // Differences between fewer points than this are no derivative.
    private const int FewestForSlope = 12;

    public WallScale Scale => scale;

    public Curve? Of(ProfileQuantity quantity)
    {
        if (profiles[quantity] is not { } curve)
            return null;
        double unit = quantity.WallUnit(scale.UTau, scale.Nu);
        return new Curve([.. curve.Y.Select(scale.YPlus)], [.. curve.Values.Select(value => value / unit)]);
    }

    /// <summary>−uv⁺.</summary>
    public Curve? ShearStress() => Derived(Of(ProfileQuantity.Uv), point => -point.Value);

    /// <summary>y⁺ dU⁺/dy⁺, which is level at 1/κ in a log layer.</summary>
    public Curve? LogLawIndicator() => Derived(Slope(), point => point.Y * point.Value);

    /// <summary>A normal stress over 2k, where there is turbulence.</summary>
    public Curve? Share(ProfileQuantity stress)
    {
        if (Of(ProfileQuantity.K) is not { } energy)
            return null;
        return Derived(Of(stress), point =>
        {
            double? k = energy.Inside(point.Y);
            return k > 0 ? point.Value / (2 * k) : null;
        });
    }

    /// <summary>νt/ν = −uv⁺/(dU⁺/dy⁺), in pieces that leave out where the stress nearly vanishes.</summary>
    public List<Curve> EddyViscosity()
    {
        if (ShearStress() is not { } shearStress || Slope() is not { } slopes)
            return [];

        List<List<CurvePoint>> pieces =
        [
            [],
        ];
        foreach (CurvePoint slope in slopes.Points())
        {
            double turbulent = shearStress.Inside(slope.Y) ?? double.NaN;
            double ratio = turbulent / slope.Value;
            if (double.IsFinite(ratio) && ratio >= 0 && Abs(turbulent + slope.Value) >= LeastStress)
                pieces[^1].Add(slope with { Value = ratio });
            else
                pieces.Add([]);
        }

        return [.. pieces.Where(piece => piece.Count > 0).Select(Curve.Sorted)];
    }

    /// <summary>The curve of a formula, at the points where that has a finite value.</summary>
    private static Curve? Derived(Curve? curve, Func<CurvePoint, double?> formula)
    {
        List<CurvePoint> points = [];
        foreach (CurvePoint point in curve?.Points() ?? [])
        {
            if (formula(point) is { } value && double.IsFinite(value))
                points.Add(point with { Value = value });
        }

        return points.Count > 0 ? Curve.Sorted(points) : null;
    }

    /// <summary>dU⁺/dy⁺ at the inner points, on a parabola through each and its neighbours.</summary>
    public Curve? Slope()
    {
        if (Of(ProfileQuantity.U) is not { Y.Count: >= FewestForSlope } u)
            return null;

        List<CurvePoint> slopes = [];
        for (int i = 1; i < u.Y.Count - 1; i++)
        {
            double behind = u.Y[i] - u.Y[i - 1];
            double ahead = u.Y[i + 1] - u.Y[i];
            double slopeBehind = (u.Values[i] - u.Values[i - 1]) / behind;
            double slopeAhead = (u.Values[i + 1] - u.Values[i]) / ahead;
            slopes.Add(new CurvePoint(u.Y[i], (slopeBehind * ahead + slopeAhead * behind) / (behind + ahead)));
        }

        return Curve.Sorted(slopes);
    }
}
