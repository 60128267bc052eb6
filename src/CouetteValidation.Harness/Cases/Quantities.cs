namespace CouetteValidation.Harness;

/// <summary>What a model is judged on.</summary>
public enum Quantity
{
    /// <summary>The largest velocity, walls included.</summary>
    Umax,

    /// <summary>The mean velocity over the gap.</summary>
    Uavg,

    /// <summary>The friction velocity at wall 1, which is at rest.</summary>
    Utau1,

    /// <summary>The friction velocity at wall 2.</summary>
    Utau2,
}

/// <summary>The four quantities in m/s. Any may be absent.</summary>
/// <param name="Umax">The largest velocity.</param>
/// <param name="Uavg">The mean velocity.</param>
/// <param name="Utau1">The friction velocity at wall 1.</param>
/// <param name="Utau2">The friction velocity at wall 2.</param>
public sealed record Quantities(double? Umax = null, double? Uavg = null, double? Utau1 = null, double? Utau2 = null)
{
    internal static Quantity[] All { get; } = [Quantity.Umax, Quantity.Uavg, Quantity.Utau1, Quantity.Utau2];

    /// <summary>One of the four.</summary>
    public double? this[Quantity quantity] =>
        quantity switch
        {
            Quantity.Umax => Umax,
            Quantity.Uavg => Uavg,
            Quantity.Utau1 => Utau1,
            _ => Utau2,
        };

    /// <summary>The name in JSON, CSV and options.</summary>
    internal static string Key(Quantity quantity) => ((string[])["umax", "uavg", "utau1", "utau2"])[(int)quantity];

    internal static string Symbol(Quantity quantity) => ((string[])["Umax", "Uavg", "Uτ1", "Uτ2"])[(int)quantity];

    internal static Quantities From(Func<Quantity, double?> value) =>
        new(value(Quantity.Umax), value(Quantity.Uavg), value(Quantity.Utau1), value(Quantity.Utau2));

    internal static Quantities From(Solution solution) =>
        new(solution.Umax, solution.Uavg, solution.UTau1, solution.UTau2);
}
