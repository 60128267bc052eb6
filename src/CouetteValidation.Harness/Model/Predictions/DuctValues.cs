namespace CouetteValidation.Harness;

/// <summary>
/// The figures by which a pipe or a rotating channel is described. They follow from Uavg and the friction velocities,
/// whether those were solved, extrapolated or measured. Each is null if one of those is lacking.
/// </summary>
internal sealed record DuctValues(FlowConditions Conditions, Readings Values)
{
    /// <summary>The root of the walls' mean stress.</summary>
    public double? UTau
    {
        get
        {
            double? lower = Values[Observables.Utau1];
            double? upper = Conditions.IsPipe ? lower : Values[Observables.Utau2];
            return (lower * lower + upper * upper) / 2 is { } stress ? Sqrt(stress) : null;
        }
    }

    /// <summary>Uτ H/(2ν).</summary>
    public double? FrictionReynolds => UTau * Conditions.Gap / (2 * Conditions.Nu);

    /// <summary>Uavg H/ν, without its sign.</summary>
    public double? BulkReynolds => Speed * Conditions.Gap / Conditions.Nu;

    /// <summary>Darcy's, 8 Uτ²/Uavg². Null with no net flow.</summary>
    public double? FrictionFactor => Speed > 0 ? 8 * UTau * UTau / (Speed * Speed) : null;

    /// <summary>Ω = Ro Uavg/H.</summary>
    public double? AngularVelocity => Conditions.Rotation * Values[Observables.Uavg] / Conditions.Gap + 0.0;

    private double? Speed => Values[Observables.Uavg] is { } bulk ? Abs(bulk) : null;

    /// <summary>The magnitude of a velocity, over <see cref="UTau"/>.</summary>
    public double? InWallUnits(Observable velocity) =>
        UTau > 0 && Values[velocity] is { } value ? Abs(value) / UTau : null;
}
