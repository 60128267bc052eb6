namespace CouetteValidation.Harness;

/// <summary>A case's U′ and uv at the same points, in its own units: all that νt and the production need.</summary>
internal sealed record MeasuredShear(WallScale Scale, IReadOnlyList<ShearPoint> Points)
{
    /// <summary>Null unless the case has profiles of U and uv, and a known Uτ1.</summary>
    public static MeasuredShear? Of(ReferenceCase c)
    {
        if (c is not { Profile: { Points: { } velocity } profile, WallScale: { } scale })
            return null;
        if (profile.Statistics[ProfileQuantity.Uv] is not { } uv)
            return null;

        List<ShearPoint> points = [];
        foreach (CurvePoint shear in (profile.Shear ?? Differenced(velocity, scale))?.Points() ?? [])
        {
            if (uv.Inside(shear.Y) is { } stress)
                points.Add(new ShearPoint(shear.Y, shear.Value, stress));
        }

        return points.Count > 0 ? new MeasuredShear(scale, points) : null;
    }

    private static Curve? Differenced(Curve velocity, WallScale scale)
    {
        var profiles = new WallProfiles(ProfileSet.None.With(ProfileQuantity.U, velocity), scale);
        if (profiles.Slope() is not { } inWallUnits)
            return null;
        double unit = scale.UTau * scale.UTau / scale.Nu;
        return new Curve([.. velocity.Y.Skip(1).SkipLast(1)], [.. inWallUnits.Values.Select(slope => slope * unit)]);
    }
}

/// <summary>U′ and uv at a distance from wall 1.</summary>
internal readonly record struct ShearPoint(double Y, double Shear, double Uv);
