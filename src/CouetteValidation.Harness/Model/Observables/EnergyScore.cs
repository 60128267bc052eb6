namespace CouetteValidation.Harness;

/// <summary>The score of the landmarks of k⁺.</summary>
internal sealed class EnergyScore() : LandmarkScore(ScoreKind.Energy, "energy", MeasurementKind.Energy)
{
    /// <summary>k peaks near y⁺ 15, so a profile that starts beyond this y⁺ does not show its peak.</summary>
    public const double YPlusBeforePeak = 10;

    private static readonly DnsScatter NearWall = DnsScatter.Relative(0.02) with { InPipe = 0.04 };
    private static readonly DnsScatter AtMidGap = DnsScatter.Relative(0.07);

    public override string Subject => "the turbulence's energy";

    public override string Lack => "no k";

    public override IEnumerable<Observable> DefineLandmarks() =>
        [
            Landmark("k_peak", "k⁺(peak)", "the peak of k", NearWall, Peak),
            Landmark(new LandmarkSite(ProfileQuantity.K, YPlus: 100), "k", NearWall),
            Landmark(new LandmarkSite(ProfileQuantity.K, LandmarkSite.MidGap), "k", AtMidGap),
        ];

    /// <summary>The largest k⁺ in wall 1's half of the gap.</summary>
    private static double? Peak(FlowState flow)
    {
        double beforePeak = flow.PositionOf(YPlusBeforePeak) ?? 0;
        if (flow.Profile(ProfileQuantity.K) is not { } k || k.IsHiddenAt(beforePeak))
            return null;
        IEnumerable<CurvePoint> half = k.Points().Where(point => point.Y <= flow.Gap / 2);
        return flow.OverWallUnit(ProfileQuantity.K, half.Max(point => (double?)point.Value));
    }
}
