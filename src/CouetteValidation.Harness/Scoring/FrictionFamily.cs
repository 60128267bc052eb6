namespace CouetteValidation.Harness;

/// <summary>The friction of one flow, in the two forms in which its law is drawn.</summary>
/// <param name="CaseId">Its case.</param>
/// <param name="FrictionReynolds">Uτ1 H/(2ν).</param>
/// <param name="BulkInWallUnits">Uavg/Uτ1.</param>
internal sealed record FrictionPoint(string CaseId, double FrictionReynolds, double BulkInWallUnits)
{
    /// <summary>Uavg H/ν.</summary>
    public double BulkReynolds => 2 * FrictionReynolds * BulkInWallUnits;

    /// <summary>2 (Uτ1/Uavg)².</summary>
    public double SkinFriction => 2 / (BulkInWallUnits * BulkInWallUnits);
}

/// <summary>Friction across Reynolds numbers, in a family of flows that differ in nothing else.</summary>
internal sealed record FrictionFamily(
    string Name,
    IReadOnlyList<FrictionPoint> Measured,
    IReadOnlyList<FrictionPoint> Computed
)
{
    // One flow makes no law.
    private const int FewestFlows = 2;

    /// <summary>Those of the channels and of the pure Couette flows, among the cases with landmarks.</summary>
    public static List<FrictionFamily> Of(Assessment assessment)
    {
        CaseResult[] simulations = [.. assessment.Cases.Where(LandmarkFindings.HasLandmarks)];
        FrictionFamily[] families =
        [
            Of("Channels", Array.FindAll(simulations, c => c.Case.Family == FlowFamily.Channel)),
            Of("Couette flows", Array.FindAll(simulations, c => c.Case.Family == FlowFamily.Couette)),
        ];
        return [.. families.Where(family => family.Measured.Count >= FewestFlows)];
    }

    private static FrictionFamily Of(string name, CaseResult[] cases) =>
        new(name, Points(cases, value => value.Measured), Points(cases, value => value.Computed));

    private static List<FrictionPoint> Points(CaseResult[] cases, Func<QuantityError, double?> side)
    {
        List<FrictionPoint> points = [];
        foreach (CaseResult c in cases)
        {
            var scale = WallScale.Of(c.Case.Conditions, side(c[Observables.Utau1]));
            if (scale is not null && side(c[Observables.Uavg]) is { } bulk and not 0)
                points.Add(new FrictionPoint(c.Case.Id, scale.FrictionReynolds, Abs(bulk) / scale.UTau));
        }

        return [.. points.OrderBy(point => point.FrictionReynolds)];
    }
}
