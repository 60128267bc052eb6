namespace CouetteValidation.Solver.HeatClosures;

/// <summary>Kays's fit to measurements in liquid metals and gases: Prt = Pr0 + K/Pe.</summary>
internal sealed class Kays(Coefficients c) : HeatClosure
{
    private readonly double prandtlT = c.Positive("prandtl-t", 0.85);
    private readonly double constant = c.Positive("c-kays", 0.7);

    public override string Title => "Kays";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Kays1994];

    public override string Equations => "αt = νt Pe/(Pr0 Pe + K),   Pe = Pr νt/ν";

    public override double EddyDiffusivity(HeatPoint p) =>
        p.EddyViscosity * p.Peclet / (prandtlT * p.Peclet + constant);
}
