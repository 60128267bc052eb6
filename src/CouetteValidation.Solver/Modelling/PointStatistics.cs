namespace CouetteValidation.Solver;

/// <summary>What a closure knows of the turbulence at one point, in the units of the flow.</summary>
/// <param name="K">The turbulent kinetic energy.</param>
public readonly record struct PointStatistics(Dual K)
{
    /// <summary>ε, the physical rate of dissipation, not a reduced variable that stands in for it.</summary>
    public Dual? Dissipation { get; init; }

    /// <summary>The variance of the velocity along the flow. A normal stress that is left null is 2k/3.</summary>
    public Dual? Uu { get; init; }

    /// <summary>The variance of the velocity across the gap.</summary>
    public Dual? Vv { get; init; }

    /// <summary>The variance of the velocity along the span.</summary>
    public Dual? Ww { get; init; }
}
