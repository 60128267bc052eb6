namespace CouetteValidation.Harness;

/// <summary>Where the landmarks lie on their profiles.</summary>
internal static class LandmarkGuide
{
    public static Observable PeakOfEnergy => Observables.Named("k_peak");

    /// <summary>The landmarks that lie on the profile of U⁺ or k⁺, against y⁺.</summary>
    public static IEnumerable<CurvePoint> PointsOf(ProfileQuantity quantity, Readings values, WallScale scale) =>
        PointsOn(site => site.Quantity == quantity && !site.IsShare, values, scale);

    /// <summary>Those on the profile of a normal stress over 2k.</summary>
    public static IEnumerable<CurvePoint> SharesOf(ProfileQuantity stress, Readings values, WallScale scale) =>
        PointsOn(site => site.Quantity == stress && site.IsShare, values, scale);

    /// <summary>A normal stress in wall units, wherever both its share and k⁺ are landmarks.</summary>
    public static IEnumerable<CurvePoint> StressesOf(ProfileQuantity stress, Readings values, WallScale scale) =>
        SharesOf(stress, values, scale)
            .Join(
                PointsOf(ProfileQuantity.K, values, scale),
                share => share.Y,
                k => k.Y,
                (share, k) => share with { Value = 2 * k.Value * share.Value }
            );

    private static IEnumerable<CurvePoint> PointsOn(Func<LandmarkSite, bool> isWanted, Readings values, WallScale scale)
    {
        foreach (Observable landmark in Observables.Landmarks)
        {
            if (landmark.Site is { } site && isWanted(site) && values[landmark] is { } value)
                yield return new CurvePoint(site.YPlus ?? scale.FrictionReynolds, value);
        }
    }
}
