namespace CouetteValidation.Solver.HeatClosures;

/// <summary>An eddy loses heat by conduction as it moves, so Prt doubles where the Péclet number is small.</summary>
internal sealed class KaysCrawford(Coefficients c) : HeatClosure
{
    /// <summary>Below this x the fraction loses its digits, and four terms of its series do better.</summary>
    private const double SeriesLimit = 0.01;

    private readonly double prandtlT = c.Positive("prandtl-t", 0.85);
    private readonly double constant = c.Positive("c-kays-crawford", 0.3);

    public override string Title => "Kays and Crawford";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.KaysCrawford1993];

    public override string Equations =>
        "αt = (νt/Pr0) (1/2 + (x − 1 + exp(−x))/x²),   x = 1/(C Pe √Pr0),   Pe = Pr νt/ν";

    public override double EddyDiffusivity(HeatPoint p)
    {
        double x = 1 / (constant * p.Peclet * Sqrt(prandtlT));
        double fraction =
            x < SeriesLimit ? 1.0 / 2 - x / 6 + x * x / 24 - x * x * x / 120 : (1 - (1 - Exp(-x)) / x) / x;
        return p.EddyViscosity / prandtlT * (1.0 / 2 + fraction);
    }
}
