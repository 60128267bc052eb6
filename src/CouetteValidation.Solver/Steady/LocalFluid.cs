using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// What turns the solver's variables into a closure's own, at a point of a fluid whose properties vary. With r = ρ/ρ1,
/// the solver's first unknown is mt = μt/ρ1, and its viscosity is m = μ/ρ1.
/// </summary>
/// <param name="Nu">The closure's ν.</param>
/// <param name="ViscosityScale">mt over the closure's νt, and m over its ν.</param>
/// <param name="StrainScale">Its S over |U′|.</param>
/// <param name="FrictionScale">Its Uτ over the nearer wall's √|τ|, which gives it the right d⁺.</param>
/// <param name="Weight">The factor of each source and diffusivity: r where diffusion is (1/r) [r D f′]′, or else 1.</param>
internal readonly record struct LocalFluid(
    double Nu,
    double ViscosityScale,
    double StrainScale,
    double FrictionScale,
    double Weight
)
{
    /// <summary>A share of the way to another point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LocalFluid Towards(in LocalFluid other, double share) =>
        new(
            Nu + share * (other.Nu - Nu),
            ViscosityScale + share * (other.ViscosityScale - ViscosityScale),
            StrainScale + share * (other.StrainScale - StrainScale),
            FrictionScale + share * (other.FrictionScale - FrictionScale),
            Weight + share * (other.Weight - Weight)
        );
}
