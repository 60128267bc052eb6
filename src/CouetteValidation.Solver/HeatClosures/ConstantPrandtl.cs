namespace CouetteValidation.Solver.HeatClosures;

/// <summary>Reynolds' analogy: turbulence carries heat as it carries momentum, but for a constant factor.</summary>
internal sealed class ConstantPrandtl(Coefficients c) : HeatClosure
{
    private readonly double prandtlT = c.Positive("prandtl-t", 0.85);

    public override string Title => "Constant turbulent Prandtl number";

    public override string Equations => "αt = νt/Pr0,   Pr0 = prandtl-t";

    public override double EddyDiffusivity(HeatPoint p) => p.EddyViscosity / prandtlT;
}
