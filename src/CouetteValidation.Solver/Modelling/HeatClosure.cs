namespace CouetteValidation.Solver;

/// <summary>What a heat closure reads of the turbulence. That decides which closures it can be paired with.</summary>
public enum HeatClosureInputs
{
    /// <summary>νt, which a <see cref="StressClosure"/> does not have.</summary>
    EddyViscosity,

    /// <summary>νt, k and ε.</summary>
    EddyViscosityAndScales,

    /// <summary>k, ε and vv, from a closure whose normal stresses differ.</summary>
    Stresses,
}

/// <summary>
/// A closure for the turbulent heat flux, as one pointwise formula for the eddy diffusivity αt.
/// One instance serves many threads, so it must not change once it is built.
/// </summary>
public abstract class HeatClosure
{
    /// <summary>The name in reports.</summary>
    public virtual string Title => GetType().Name;

    /// <summary>Where it was published. By default, the short references of its cited works.</summary>
    public virtual string Citation => CitedWorks.Count == 0 ? "" : string.Join("; ", CitedWorks) + ".";

    /// <summary>The same as records, for BibTeX.</summary>
    public virtual IReadOnlyList<CitedWork> CitedWorks => [];

    /// <summary>Its equations, one a line, for the method page of a report.</summary>
    public virtual string Equations => "";

    /// <summary>What it reads of a <see cref="HeatPoint"/>. Whatever else the turbulence has is NaN there.</summary>
    public virtual HeatClosureInputs Inputs => HeatClosureInputs.EddyViscosity;

    /// <summary>αt, which must not be negative. It is taken to be zero wherever there is no turbulence.</summary>
    public abstract double EddyDiffusivity(HeatPoint p);
}

/// <summary>The flow at one point, in the units of the <see cref="Flow"/>, as a heat closure sees it.</summary>
/// <param name="Nu">ν, at the local temperature.</param>
/// <param name="Prandtl">Pr, likewise.</param>
/// <param name="Distance">d, the distance to the nearer wall.</param>
/// <param name="EddyViscosity">νt.</param>
public readonly record struct HeatPoint(double Nu, double Prandtl, double Distance, double EddyViscosity)
{
    /// <summary>The turbulent Péclet number, Pe = Pr νt/ν.</summary>
    public double Peclet => Prandtl * EddyViscosity / Nu;

    /// <summary>The turbulent kinetic energy.</summary>
    public double K { get; init; } = double.NaN;

    /// <summary>ε, its physical rate of dissipation.</summary>
    public double Epsilon { get; init; } = double.NaN;

    /// <summary>The variance of the velocity across the gap.</summary>
    public double Vv { get; init; } = double.NaN;
}
