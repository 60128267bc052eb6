namespace CouetteValidation.Harness;

/// <summary>The score of the landmarks of U⁺, and of the stress ratio.</summary>
internal sealed class MeanFlowScore() : LandmarkScore(ScoreKind.MeanFlow, "mean flow", MeasurementKind.MeanFlow)
{
    private static readonly DnsScatter OfVelocity = DnsScatter.Relative(0.005) with { InPipe = 0.01 };
    private static readonly DnsScatter OfStressRatio = DnsScatter.Absolute(0.002) with { UnderRotation = 0.05 };

    public override IEnumerable<Observable> DefineLandmarks()
    {
        ProfileQuantity u = ProfileQuantity.U;
        yield return Landmark(
            "u_avg",
            $"{Symbols.Uavg}⁺",
            $"the bulk velocity {Symbols.Uavg}⁺",
            OfVelocity,
            BulkInWallUnits
        );
        foreach (int? yPlus in new[] { 10, 30, 100, LandmarkSite.MidGap })
            yield return Landmark(new LandmarkSite(u, yPlus), "U⁺", OfVelocity);
        yield return Landmark(
            "stress_ratio",
            Symbols.StressRatio,
            "the ratio of the wall stresses",
            OfStressRatio,
            Ratio
        );

        double? BulkInWallUnits(FlowState flow) => flow.OverWallUnit(u, flow.Uavg);
        static double? Ratio(FlowState flow) => flow.StressRatio;
    }

    public override bool Follows(Observable observable, CountedMeasurements earlier)
    {
        bool knowsWallUnits = earlier.Knows(Observables.Utau1);
        return observable.Key switch
        {
            "stress_ratio" when earlier.Imposed.IsChannel => true,
            "stress_ratio" => knowsWallUnits && (!earlier.Imposed.ImposesBulk || earlier.Knows(Observables.Utau2)),
            "u_avg" => knowsWallUnits && earlier.Knows(Observables.Uavg),
            "u_mid" when earlier.Imposed.IsChannel => knowsWallUnits && earlier.Knows(Observables.Umax),
            "u_mid" when earlier.Imposed.IsCouette => knowsWallUnits || earlier.Knows(Observables.Named("u_avg")),
            "u_bulk" => earlier.Knows(Observables.Uavg) && (!earlier.Imposed.ImposesBulk || KnowsBothWalls(earlier)),

            // Without rotation, the profile is symmetric and peaks at mid-gap.
            "shape_50" when earlier.Imposed.IsChannel => earlier.Knows(Observables.Umax)
                && earlier.Knows(Observables.Uavg),
            "shape_75" when earlier.Imposed.IsChannel => earlier.Knows(Observables.Named("shape_25")),
            _ => false,
        };
    }

    private static bool KnowsBothWalls(CountedMeasurements earlier) =>
        earlier.Knows(Observables.Utau1) && (earlier.Imposed.IsChannel || earlier.Knows(Observables.Utau2));
}
