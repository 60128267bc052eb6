namespace CouetteValidation.Harness;

/// <summary>The conditions of one flow, in any consistent units. Each has its <see cref="Condition"/>.</summary>
/// <param name="Gap">H.</param>
/// <param name="WallSpeed">Uw, the speed of wall 2 relative to wall 1.</param>
/// <param name="Dpdx">G = (1/ρ) dp/dx. Null if it is not known.</param>
/// <param name="Nu">ν.</param>
internal sealed record FlowConditions(double Gap, double WallSpeed, double? Dpdx, double Nu)
{
    /// <summary>Null without heat transfer.</summary>
    public Heating? Heating { get; init; }

    /// <summary>The same, but null for a passive scalar too.</summary>
    public Heating? VariableProperties => Heating is { HasVariableProperties: true } ? Heating : null;

    /// <summary>True if the walls have different temperatures, and so different densities or viscosities.</summary>
    public bool HasUnlikeWalls => VariableProperties is { Thermal: ThermalCondition.Difference };

    /// <summary>The Uτ that G fixes between like walls at rest. Null in any other flow.</summary>
    public double? ImposedFriction =>
        WallSpeed == 0 && !HasUnlikeWalls && Dpdx is { } gradient ? Sqrt(Abs(gradient) * Gap / 2) : null;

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
        new(solution.Flow.Gap, solution.WallSpeed, solution.Dpdx, solution.Flow.Nu) { Heating = solution.Flow.Heating };

    public FlowConditions With(Condition condition, double value) => condition.SetIn(this, value);

    /// <summary>The flow that G drives. A G that is not known is zero.</summary>
    public Flow DrivenByGradient() => Flow.PressureDriven(Gap, Nu, WallSpeed, Dpdx ?? 0).With(Heating);

    /// <summary>The flow that has this mean velocity, whatever G that takes.</summary>
    public Flow DrivenByBulk(double bulkVelocity) => Flow.BulkDriven(Gap, Nu, WallSpeed, bulkVelocity).With(Heating);
}
