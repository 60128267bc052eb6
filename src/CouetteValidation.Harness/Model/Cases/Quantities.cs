namespace CouetteValidation.Harness;

/// <summary>The four quantities, which the score counts. <see cref="Observables"/> lists every observable.</summary>
public enum Quantity
{
    /// <summary>The largest velocity, walls included.</summary>
    Umax,

    /// <summary>The mean velocity over the cross-section.</summary>
    Uavg,

    /// <summary>The friction velocity at wall 1, which is at rest.</summary>
    Utau1,

    /// <summary>The friction velocity at wall 2.</summary>
    Utau2,
}

/// <summary>A view of the four quantities among some <see cref="Readings"/>, in m/s. Any may be absent.</summary>
/// <param name="Umax">The largest velocity.</param>
/// <param name="Uavg">The mean velocity.</param>
/// <param name="Utau1">The friction velocity at wall 1.</param>
/// <param name="Utau2">The friction velocity at wall 2.</param>
public sealed record Quantities(double? Umax = null, double? Uavg = null, double? Utau1 = null, double? Utau2 = null)
{
    /// <summary>One of the four.</summary>
    public double? this[Quantity quantity] =>
        quantity switch
        {
            Quantity.Umax => Umax,
            Quantity.Uavg => Uavg,
            Quantity.Utau1 => Utau1,
            _ => Utau2,
        };

    internal static Quantities Of(Readings readings) =>
        new(
            readings[Observables.Umax],
            readings[Observables.Uavg],
            readings[Observables.Utau1],
            readings[Observables.Utau2]
        );

    /// <summary>The readings with these four in place of their own.</summary>
    internal Readings Over(Readings readings) =>
        Readings.From(observable => observable.IsScored ? this[(Quantity)observable.Place] : readings[observable]);
}
