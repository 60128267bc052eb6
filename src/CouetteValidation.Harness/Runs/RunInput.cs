namespace CouetteValidation.Harness;

/// <summary>
/// What you know of a run beyond what its files say, in the run's own units. Whatever is given here is taken in place
/// of what a case folder says.
/// </summary>
public sealed record RunInput
{
    /// <summary>H, the whole distance between the walls, also if only half was computed.</summary>
    public double? Gap { get; init; }

    /// <summary>ν, the kinematic viscosity.</summary>
    public double? Nu { get; init; }

    /// <summary>The speed of wall 2, relative to wall 1.</summary>
    public double? WallSpeed { get; init; }

    /// <summary>G = (1/ρ) dp/dx. A negative G drives the flow forward.</summary>
    public double? Dpdx { get; init; }

    /// <summary>Uavg, if it drove the flow.</summary>
    public double? BulkVelocity { get; init; }

    /// <summary>τ = ν dU/dy at <see cref="StressWall"/>, as your code gives it.</summary>
    public double? WallStress { get; init; }

    /// <summary>The wall of <see cref="WallStress"/>.</summary>
    public Wall StressWall { get; init; }

    /// <summary>How to read a profile file.</summary>
    public ProfileOptions Reading { get; init; } = new();
}
