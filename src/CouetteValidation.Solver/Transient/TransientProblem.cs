namespace CouetteValidation.Solver;

/// <summary>What is given at a wall: its velocity or its shear stress.</summary>
public readonly record struct WallCondition
{
    private WallCondition(double value, bool isStress)
    {
        Value = value;
        IsStress = isStress;
    }

    /// <summary>The velocity, or the stress ν ∂u/∂y.</summary>
    public double Value { get; }

    /// <summary>True if <see cref="Value"/> is a stress.</summary>
    public bool IsStress { get; }

    /// <summary>A wall that moves at a given speed.</summary>
    public static WallCondition Velocity(double speed) => new(Require.Finite(speed, "The wall speed"), isStress: false);

    /// <summary>A wall with a given kinematic shear stress.</summary>
    public static WallCondition Stress(double stress) => new(Require.Finite(stress, "The wall stress"), isStress: true);
}

/// <summary>
/// Unsteady laminar flow between plates: ∂u/∂t = ∂(ν ∂u/∂y)/∂y − G. By default the gap is 1 and all is at rest.
/// </summary>
/// <param name="Viscosity">ν as a function of y.</param>
public sealed record TransientProblem(Func<double, double> Viscosity)
{
    /// <summary>H.</summary>
    public double Gap
    {
        get;
        init => field = Require.Positive(value, "The gap");
    } = 1;

    /// <summary>G = (1/ρ) dp/dx.</summary>
    public double Dpdx
    {
        get;
        init => field = Require.Finite(value, "The pressure gradient dpdx");
    }

    /// <summary>u at t = 0, as a function of y.</summary>
    public Func<double, double> Initial { get; init; } = _ => 0;

    /// <summary>The condition at y = 0.</summary>
    public WallCondition Lower { get; init; }

    /// <summary>The condition at y = H.</summary>
    public WallCondition Upper { get; init; }
}
