namespace CouetteValidation.Harness;

/// <summary>
/// The landmarks of a rotating channel's mean flow, which the stress ratio joins. Its walls differ, so they are in the
/// units of the whole channel. No second simulation was available: the limits come from the defects of the one.
/// </summary>
internal sealed class RotationLandmarks() : LandmarkScore(ScoreKind.MeanFlow, "mean flow", MeasurementKind.MeanFlow)
{
    private static readonly DnsScatter OfBulk = DnsScatter.Relative(0.05);
    private static readonly DnsScatter OfShape = DnsScatter.Relative(0.01);
    private static readonly int[] PercentsOfGap = [25, 50, 75];

    public static Observable Bulk => Observables.Named("u_bulk");

    public static IReadOnlyList<Observable> All =>
        field ??= [Bulk, .. PercentsOfGap.Select(percent => Observables.Named(KeyOfShape(percent)))];

    public static bool AreIn(Readings values) => All.Any(each => values[each] is not null);

    /// <summary>The root of the mean of both walls' stresses.</summary>
    public static double? MeanFriction(Readings values) =>
        MeanFriction(values[Observables.Utau1], values[Observables.Utau2]);

    /// <summary>The landmarks of the profile's shape, as points of U in SI.</summary>
    public static IEnumerable<CurvePoint> VelocitiesIn(Readings values, double gap)
    {
        foreach (int percent in PercentsOfGap)
        {
            if (values[Observables.Named(KeyOfShape(percent))] * values[Observables.Uavg] is { } velocity)
                yield return new CurvePoint(gap * percent / 100, velocity);
        }
    }

    /// <summary>Under rotation these take the place of the landmarks of U⁺, and without it they are not taken.</summary>
    public static bool Suits(Observable landmark, FlowConditions flow)
    {
        if (All.Contains(landmark))
            return flow.Rotation != 0;
        return flow.Rotation == 0 || landmark.CountsIn != ScoreKind.MeanFlow || landmark.Key == "stress_ratio";
    }

    /// <summary>The root of the mean of the two walls' stresses: the Uτ of a rotating channel.</summary>
    public static double? MeanFriction(double? uTau1, double? uTau2) =>
        (uTau1 * uTau1 + uTau2 * uTau2) / 2 is > 0 and { } stress ? Sqrt(stress) : null;

    public override IEnumerable<Observable> DefineLandmarks()
    {
        yield return Landmark(
            "u_bulk",
            $"{Symbols.Uavg}/{Symbols.UTau}",
            $"the bulk velocity over the mean {Symbols.UTau} of both walls",
            OfBulk,
            BulkOverFriction
        );
        foreach (int percent in PercentsOfGap)
            yield return Landmark(
                KeyOfShape(percent),
                $"U/{Symbols.Uavg}({percent} %)",
                $"U/{Symbols.Uavg} at {percent} % of the gap",
                OfShape,
                flow => Shape(flow, percent)
            );
    }

    private static string KeyOfShape(int percent) => Invariant($"shape_{percent}");

    private static double? BulkOverFriction(FlowState flow) =>
        IsChannel(flow) ? flow.Uavg / MeanFriction(flow.UTau1, flow.UTau2) : null;

    private static double? Shape(FlowState flow, int percent) =>
        IsChannel(flow) && flow.Uavg != 0
            ? flow.Profile(ProfileQuantity.U)?.Inside(flow.Gap * percent / 100) / flow.Uavg
            : null;

    private static bool IsChannel(FlowState flow) => flow.Conditions is { WallSpeed: 0, IsPipe: false };
}
