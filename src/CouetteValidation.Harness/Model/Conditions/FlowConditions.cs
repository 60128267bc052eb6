namespace CouetteValidation.Harness;

/// <summary>The conditions of one flow, in any consistent units. Each has its <see cref="Condition"/>.</summary>
/// <param name="Gap">H.</param>
/// <param name="WallSpeed">Uw, the speed of wall 2 relative to wall 1.</param>
/// <param name="Dpdx">G = (1/ρ) dp/dx. Null if it is not known.</param>
/// <param name="Nu">ν.</param>
internal sealed record FlowConditions(double Gap, double WallSpeed, double? Dpdx, double Nu)
{
    public FlowGeometry Geometry { get; init; }

    /// <summary>Ro = Ω H/Uavg.</summary>
    public double Rotation { get; init; }

    public bool IsPipe => Geometry == FlowGeometry.Pipe;

    /// <summary>True for plane flow that does not rotate.</summary>
    public bool IsPlain => !IsPipe && Rotation == 0;

    /// <summary>Where a profile ends: on wall 2, or on a pipe's axis.</summary>
    public double Span => IsPipe ? Gap / 2 : Gap;

    /// <summary>The cross-section over the length of its walls, so that the mean wall stress is −G times this.</summary>
    public double HydraulicRadius => IsPipe ? Gap / 4 : Gap / 2;

    /// <summary>dτ/dy, which is G between plates and G/2 in a pipe.</summary>
    public double? StressSlope => IsPipe ? Dpdx / 2 : Dpdx;

    /// <summary>τ2 − τ1 by the momentum balance, across the gap or a pipe's diameter.</summary>
    public double? StressChange => StressSlope * Gap;

    public CrossSection Section => new(Gap, IsPipe);

    /// <summary>Null without heat transfer.</summary>
    public Heating? Heating { get; init; }

    /// <summary>The same, but null for a passive scalar too.</summary>
    public Heating? VariableProperties => Heating is { HasVariableProperties: true } ? Heating : null;

    /// <summary>True if rotation makes one wall the unstable side, or if the fluid differs with the walls' temperatures.</summary>
    public bool HasUnlikeWalls => Rotation != 0 || VariableProperties is { Thermal: ThermalCondition.Difference };

    /// <summary>True if the walls are at rest and their stresses mirror each other, as a pipe's do too.</summary>
    public bool IsSymmetricChannel => WallSpeed == 0 && !HasUnlikeWalls;

    /// <summary>The root of the mean stress, which G fixes between walls at rest. Null in any other flow.</summary>
    public double? MeanFriction =>
        WallSpeed == 0 && Dpdx is { } gradient ? Sqrt(Abs(gradient) * HydraulicRadius) : null;

    /// <summary>The same, if it is each wall's Uτ too.</summary>
    public double? ImposedFriction => HasUnlikeWalls ? null : MeanFriction;

    public double? this[Condition condition] => condition.In(this);

    /// <summary>Asks for each condition in turn. One without a value gets its default.</summary>
    /// <exception cref="InputException">One that is required has no value.</exception>
    public static FlowConditions From(Func<Condition, double?> valueOf)
    {
        var flow = new FlowConditions(Gap: 0, WallSpeed: 0, Dpdx: null, Nu: 0);
        foreach (Condition condition in Condition.All)
        {
            if ((valueOf(condition) ?? condition.Default) is { } value)
                flow = flow.With(condition, value);
            else if (condition.IsRequired)
                throw new InputException($"A flow needs its {condition.Words}. Give it.");
        }

        return flow;
    }

    /// <summary>Those of a solved flow, whether they were imposed or found.</summary>
    public static FlowConditions Of(Solution solution) =>
        Of(solution.Flow) with
        {
            WallSpeed = solution.WallSpeed,
            Dpdx = solution.Dpdx,
        };

    /// <summary>Those that are imposed. A wall speed that is to be found is zero.</summary>
    public static FlowConditions Of(Flow flow) =>
        new(flow.Gap, flow.WallSpeed ?? 0, flow.Dpdx, flow.Nu)
        {
            Heating = flow.Heating,
            Geometry = flow.Geometry,
            Rotation = flow.Rotation,
        };

    public FlowConditions With(Condition condition, double value) => condition.SetIn(this, value);

    /// <summary>The G that balances this τ2 − τ1.</summary>
    public double? GradientOf(double? stressChange) => stressChange / (2 * HydraulicRadius);

    /// <exception cref="InputException">The duct does not go with the wall speed, the heating or the rotation.</exception>
    public void RequireModelled() => Completing(Flow.PressureDriven(gap: 1, nu: 1, WallSpeed, dpdx: 0));

    /// <summary>The flow that G drives. A G that is not known is zero.</summary>
    public Flow DrivenByGradient() => Completing(Flow.PressureDriven(Gap, Nu, WallSpeed, Dpdx ?? 0));

    /// <summary>The flow that has this mean velocity, whatever G that takes.</summary>
    public Flow DrivenByBulk(double bulkVelocity) => Completing(Flow.BulkDriven(Gap, Nu, WallSpeed, bulkVelocity));

    /// <summary>A flow that is driven in any way, in this duct and with this heat transfer.</summary>
    /// <exception cref="InputException">They do not go together.</exception>
    public Flow Completing(Flow driven) => driven.In(Geometry).Rotating(Rotation).With(Heating);
}
