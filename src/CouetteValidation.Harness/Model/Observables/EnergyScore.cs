namespace CouetteValidation.Harness;

/// <summary>The score of the landmarks of k⁺.</summary>
internal sealed class EnergyScore() : LandmarkScore(ScoreKind.Energy, "energy", MeasurementKind.Energy)
{
    private static readonly Scatter NearWall = Scatter.Relative(0.02);
    private static readonly Scatter AtMidGap = Scatter.Relative(0.07);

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
        double beforePeak = flow.PositionOf(Landmarks.YPlusBeforePeak) ?? 0;
        if (flow.Profile(ProfileQuantity.K) is not { } k || k.IsHiddenAt(beforePeak))
            return null;
        IEnumerable<CurvePoint> half = k.Points().Where(point => point.Y <= flow.Gap / 2);
        return flow.OverWallUnit(ProfileQuantity.K, half.Max(point => (double?)point.Value));
    }
}
