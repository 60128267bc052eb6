namespace CouetteValidation.Harness;

/// <summary>The friction of one flow, in the two forms in which its law is drawn.</summary>
/// <param name="CaseId">Its case, if it is one.</param>
/// <param name="FrictionReynolds">Uτ1 H/(2ν).</param>
/// <param name="BulkInWallUnits">Uavg/Uτ1.</param>
internal sealed record FrictionPoint(string? CaseId, double FrictionReynolds, double BulkInWallUnits)
{
    /// <summary>Uavg H/ν.</summary>
    public double BulkReynolds => 2 * FrictionReynolds * BulkInWallUnits;

    /// <summary>2 (Uτ1/Uavg)².</summary>
    public double SkinFriction => 2 / (BulkInWallUnits * BulkInWallUnits);

    /// <summary>Darcy's, 8 (Uτ1/Uavg)².</summary>
    public double FrictionFactor => 4 * SkinFriction;

    /// <summary>Null unless wall 1 has a known stress, and the fluid is known to move on average.</summary>
    public static FrictionPoint? Of(string? caseId, double gap, double nu, double? uTau, double? bulk)
    {
        if (WallScale.Of(gap, nu, uTau) is not { } scale || bulk is not ({ } velocity and not 0))
            return null;
        return new FrictionPoint(caseId, scale.FrictionReynolds, Abs(velocity) / scale.UTau);
    }
}

/// <summary>Friction across Reynolds numbers, in a family of flows that differ in nothing else.</summary>
internal sealed record FrictionFamily(
    FlowFamily Kind,
    IReadOnlyList<FrictionPoint> Measured,
    IReadOnlyList<FrictionPoint> Computed
)
{
    // One flow makes no law.
    private const int FewestFlows = 2;

    public string Name =>
        Kind switch
        {
            FlowFamily.Channel => "Channels",
            FlowFamily.Pipe => "Pipes",
            _ => "Couette flows",
        };

    /// <summary>Those of the channels, the pure Couette flows and the pipes, among the cases with landmarks.</summary>
    public static List<FrictionFamily> Of(Assessment assessment)
    {
        CaseResult[] simulations =
        [
            .. assessment.Cases.Where(c =>
                LandmarkFindings.HasLandmarks(c) && c.Case.Conditions.VariableProperties is null
            ),
        ];
        FlowFamily[] kinds = [FlowFamily.Channel, FlowFamily.Couette, FlowFamily.Pipe];
        return [.. kinds.Select(kind => Of(kind, simulations)).Where(family => family.Measured.Count >= FewestFlows)];
    }

    /// <summary>Any computed flows of a family, beside the built-in simulations of it.</summary>
    public static FrictionFamily BesideBenchmark(FlowFamily family, IReadOnlyList<FrictionPoint> computed)
    {
        Suite suite = family == FlowFamily.Pipe ? Suite.Pipe : Suite.Benchmark;
        IEnumerable<ReferenceCase> simulations = ReferenceCases.Of(suite).Where(c => c.Family == family);
        List<FrictionPoint> measured = InOrder(simulations.Select(c => PointOf(c, each => c.Measurements[each])));
        return new FrictionFamily(family, measured, computed);
    }

    private static FrictionFamily Of(FlowFamily family, CaseResult[] simulations)
    {
        CaseResult[] cases = Array.FindAll(simulations, c => c.Case.Family == family);
        List<FrictionPoint> Points(Func<QuantityError, double?> side) =>
            InOrder(cases.Select(c => PointOf(c.Case, each => side(c[each]))));
        return new FrictionFamily(family, Points(value => value.Measured), Points(value => value.Computed));
    }

    private static FrictionPoint? PointOf(ReferenceCase c, Func<Observable, double?> valueOf) =>
        FrictionPoint.Of(c.Id, c.Gap, c.Nu, valueOf(Observables.Utau1), valueOf(Observables.Uavg));

    private static List<FrictionPoint> InOrder(IEnumerable<FrictionPoint?> points) =>
        [.. points.OfType<FrictionPoint>().OrderBy(point => point.FrictionReynolds)];
}
