namespace CouetteValidation.Harness;

/// <summary>A quantity that varies across the gap, and can be compared with a simulation's profile of it.</summary>
public sealed class ProfileQuantity
{
    private readonly Func<Solution, IReadOnlyList<double>?> take;
    private readonly int frictionPower;

    private ProfileQuantity(
        string key,
        string symbol,
        PhysicalUnit unit,
        int frictionPower,
        Func<Solution, IReadOnlyList<double>?> take
    )
    {
        Key = key;
        Symbol = symbol;
        PhysicalUnit = unit;
        this.frictionPower = frictionPower;
        this.take = take;
    }

    /// <summary>The mean velocity.</summary>
    public static ProfileQuantity U { get; } = new("u", "U", PhysicalUnit.Speed, 1, solution => solution.Profile.U);

    /// <summary>The turbulent kinetic energy.</summary>
    public static ProfileQuantity K { get; } = Stress("k", statistics => statistics.K);

    /// <summary>The variance of the velocity along the flow.</summary>
    public static ProfileQuantity Uu { get; } = Stress("uu", statistics => statistics.Uu);

    /// <summary>The variance of the velocity across the gap.</summary>
    public static ProfileQuantity Vv { get; } = Stress("vv", statistics => statistics.Vv);

    /// <summary>The variance of the velocity along the span.</summary>
    public static ProfileQuantity Ww { get; } = Stress("ww", statistics => statistics.Ww);

    /// <summary>The turbulent shear stress, which is negative where U rises.</summary>
    public static ProfileQuantity Uv { get; } = Stress("uv", statistics => statistics.Uv);

    /// <summary>The physical rate of dissipation, which is positive.</summary>
    public static ProfileQuantity Epsilon { get; } =
        new("epsilon", "ε", PhysicalUnit.Dissipation, 4, solution => solution.Statistics.Dissipation);

    /// <summary>The temperature θ = (T1 − T)/Tτ. It is a pure number, in wall 1's units across the whole gap.</summary>
    public static ProfileQuantity Theta { get; } =
        new("theta", "θ", PhysicalUnit.None, 0, solution => solution.Profile.ThetaPlus);

    /// <summary>All of them, in the order of tables.</summary>
    public static IReadOnlyList<ProfileQuantity> All { get; } = [U, K, Uu, Vv, Ww, Uv, Epsilon, Theta];

    /// <summary>Those of the turbulence.</summary>
    internal static IReadOnlyList<ProfileQuantity> Statistics { get; } = [.. All.Except([U, Theta])];

    /// <summary>Its name in JSON and CSV.</summary>
    public string Key { get; }

    /// <summary>Its name in tables and figures.</summary>
    public string Symbol { get; }

    internal PhysicalUnit PhysicalUnit { get; }

    /// <inheritdoc/>
    public override string ToString() => Symbol;

    /// <summary>Null if the closure does not give it.</summary>
    internal Curve? Of(Solution solution) => take(solution) is { } values ? Curve.Of(solution, values) : null;

    /// <summary>At every point of the profile, the walls included.</summary>
    internal IReadOnlyList<double>? ValuesIn(Solution solution) => take(solution);

    /// <summary>Its wall unit: Uτ for a velocity, Uτ² for a stress and Uτ⁴/ν for ε.</summary>
    internal double WallUnit(double uTau, double nu) => Pow(uTau, frictionPower) / (this == Epsilon ? nu : 1);

    /// <summary>
    /// Its value at H − y, from that at y, in a channel or, with a moving wall, in pure Couette flow.
    /// </summary>
    internal double Mirrored(double value, double wallSpeed)
    {
        if (wallSpeed == 0)
            return this == Uv ? -value : value;
        return this == U ? wallSpeed - value : value;
    }

    private static ProfileQuantity Stress(string key, Func<TurbulenceStatistics, IReadOnlyList<double>?> take) =>
        new(key, key, PhysicalUnit.Stress, 2, solution => take(solution.Statistics));
}
