namespace CouetteValidation.Harness;

/// <summary>What the landmarks are called in a sentence, and where they lie on their profiles.</summary>
internal static class LandmarkGuide
{
    private static readonly Entry[] Entries =
    [
        new("u_avg", "the bulk velocity Uavg⁺"),
        new("stress_ratio", "the ratio of the wall stresses"),
        new("k_peak", "the peak of k"),
        .. Along("u", "U⁺", [10, 30, 100]),
        .. Along("k", "k", [100]),
        .. Along("uu_share", "uu's share of 2k", [30]),
        .. Along("vv_share", "vv's share of 2k", [30]),
        .. Along("ww_share", "ww's share of 2k", [30]),
    ];

    public static Observable PeakOfEnergy => Observables.Named("k_peak");

    /// <summary>As in "the peak of k".</summary>
    public static string InWords(Observable landmark) =>
        Array.Find(Entries, entry => entry.Key == landmark.Key)?.Words ?? landmark.Symbol;

    /// <summary>Null for a landmark that lies at no fixed y⁺.</summary>
    public static double? YPlusOf(Observable landmark) =>
        Array.Find(Entries, entry => entry.Key == landmark.Key)?.YPlus;

    /// <summary>As in "mean flow".</summary>
    public static string InWords(ScoreKind kind) =>
        kind switch
        {
            ScoreKind.MeanFlow => "mean flow",
            ScoreKind.Energy => "energy",
            ScoreKind.Anisotropy => "anisotropy",
            _ => "four quantities",
        };

    /// <summary>The landmarks that lie on the profile of U⁺ or k⁺, against y⁺.</summary>
    public static IEnumerable<CurvePoint> PointsOf(ProfileQuantity quantity, Readings values, WallScale scale) =>
        PointsOn(quantity.Key, values, scale);

    /// <summary>Those on the profile of a normal stress over 2k.</summary>
    public static IEnumerable<CurvePoint> SharesOf(ProfileQuantity stress, Readings values, WallScale scale) =>
        PointsOn($"{stress.Key}_share", values, scale);

    /// <summary>A normal stress in wall units, wherever both its share and k⁺ are landmarks.</summary>
    public static IEnumerable<CurvePoint> StressesOf(ProfileQuantity stress, Readings values, WallScale scale) =>
        SharesOf(stress, values, scale)
            .Join(
                PointsOf(ProfileQuantity.K, values, scale),
                share => share.Y,
                k => k.Y,
                (share, k) => share with { Value = 2 * k.Value * share.Value }
            );

    private static IEnumerable<CurvePoint> PointsOn(string profile, Readings values, WallScale scale)
    {
        foreach (Entry entry in Entries.Where(entry => entry.Profile == profile))
        {
            if (values[Observables.Named(entry.Key)] is { } value)
                yield return new CurvePoint(entry.YPlus ?? scale.FrictionReynolds, value);
        }
    }

    /// <summary>The landmarks of one profile: at some y⁺, and at mid-gap.</summary>
    private static IEnumerable<Entry> Along(string profile, string words, int[] places)
    {
        foreach (int yPlus in places)
            yield return new Entry(
                Invariant($"{profile}_{yPlus}"),
                Invariant($"{words} at y⁺ = {yPlus}"),
                profile,
                yPlus
            );
        yield return new Entry($"{profile}_mid", $"{words} at mid-gap", profile);
    }

    /// <summary>One that lies on a profile and has no y⁺ of its own is at mid-gap.</summary>
    private sealed record Entry(string Key, string Words, string? Profile = null, double? YPlus = null);
}
