using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>Menter's shear-stress transport closure. It limits νt, so that the stress cannot exceed a1 k.</summary>
internal abstract class Sst(Coefficients c, double productionLimit, double floor)
    : Menter(c, productionLimit, sigmaK1: 0.85, floor)
{
    private readonly double a1 = c.Positive("a1", 0.31);

    public override string Equations =>
        "0 = min(P, limit β* k ω) − β* k ω + [(ν + σk νt) k′]′,   νt = a1 k / max(a1 ω, S F2)\n"
        + "0 = γ Pω/νt − β ω² + 2 (1 − F1) σω2 k′ω′/ω + [(ν + σω νt) ω′]′,   "
        + "each constant = F1 (set 1) + (1 − F1) (set 2)";

    public sealed override Dual EddyViscosity(Point p)
    {
        Dual k = p[K];
        Dual w = p[W];
        double d = p.Distance;
        Dual arg2 = Max(2 / (BetaStar * d) * Sqrt(k), 500 * p.Nu / (d * d)) / w;
        Dual f2 = Tanh(Square(arg2));
        return a1 * k / Max(a1 * w, p.Strain * f2);
    }
}

internal sealed class Sst1994(Coefficients c) : Sst(c, productionLimit: 20, Floor1994)
{
    private readonly double kappa = c.Positive("kappa", 0.41);

    public override string Title => "Menter SST (1994)";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Menter1994];

    public override string Equations => base.Equations + "\nPω = P,   γ = β/β* − σω κ²/√β*";

    protected override double Gamma1 => LogLaw(kappa, Beta, SigmaW1);

    protected override double Gamma2 => LogLaw(kappa, Beta2, SigmaW2);

    protected override bool LimitsOmegaProduction => false;
}

internal class Sst2003(Coefficients c) : Sst(c, productionLimit: 10, floor: 1e-10)
{
    public override string Title => "Menter SST (2003)";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Menter2003];

    public override string Equations => base.Equations + "\nPω = min(P, limit β* k ω)";

    protected override double Gamma1 { get; } = c.Positive("gamma1", 5.0 / 9);

    protected override double Gamma2 { get; } = c.Positive("gamma2", 0.44);

    // The paper misprints this production as γ S².
    protected override bool LimitsOmegaProduction => true;
}
