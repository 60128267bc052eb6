using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>Menter's shear-stress transport closure. F1 blends set 1 (k-ω, at the wall) with set 2 (k-ε).</summary>
internal abstract class Sst(Coefficients c, double productionLimit, double floor) : KOmega
{
    private readonly double a1 = c.Positive("a1", 0.31);
    private readonly double productionLimit = c.Positive("production-limit", productionLimit);
    private readonly double sigmaK1 = c.Positive("sigma-k1", 0.85);
    private readonly double sigmaK2 = c.Positive("sigma-k2", 1);

    public override string Equations =>
        "0 = min(P, limit β* k ω) − β* k ω + [(ν + σk νt) k′]′,   νt = a1 k / max(a1 ω, S F2)\n"
        + "0 = γ Pω/νt − β ω² + 2 (1 − F1) σω2 k′ω′/ω + [(ν + σω νt) ω′]′,   "
        + "each constant = F1 (set 1) + (1 − F1) (set 2)";

    protected double SigmaW1 { get; } = c.Positive("sigma-omega1", 0.5);

    protected double SigmaW2 { get; } = c.Positive("sigma-omega2", 0.856);

    protected sealed override double Beta { get; } = c.Positive("beta1", 0.075);

    protected double Beta2 { get; } = c.Positive("beta2", 0.0828);

    protected sealed override double BetaStar { get; } = c.Positive("beta-star", 0.09);

    protected abstract double Gamma1 { get; }

    protected abstract double Gamma2 { get; }

    protected abstract bool LimitsOmegaProduction { get; }

    public sealed override Dual EddyViscosity(Point p)
    {
        Dual k = p[K];
        Dual w = p[W];
        double d = p.Distance;
        Dual arg2 = Max(2 / (BetaStar * d) * Sqrt(k), 500 * p.Nu / (d * d)) / w;
        Dual f2 = Tanh(Square(arg2));
        return a1 * k / Max(a1 * w, p.Strain * f2);
    }

    public sealed override void Sources(Point p, Span<Dual> source)
    {
        Dual w = p[W];
        Dual dissipation = BetaStar * p[K] * w;
        Dual cross = CrossDiffusion(p);
        Dual f1 = F1(p, cross);
        Dual production = p.Production;
        Dual limit = productionLimit * dissipation;
        Dual perViscosity = LimitsOmegaProduction && production > limit ? limit / p.EddyViscosity : Square(p.Strain);
        source[K] = Min(production, limit) - dissipation;
        source[W] = Blend(f1, Gamma1, Gamma2) * perViscosity - Blend(f1, Beta, Beta2) * Square(w) + (1 - f1) * cross;
    }

    public sealed override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        Dual f1 = F1(p, CrossDiffusion(p));
        diffusivity[K] = p.Nu + Blend(f1, sigmaK1, sigmaK2) * p.EddyViscosity;
        diffusivity[W] = p.Nu + Blend(f1, SigmaW1, SigmaW2) * p.EddyViscosity;
    }

    private static Dual Blend(in Dual f1, double inner, double outer) => outer + (inner - outer) * f1;

    private Dual CrossDiffusion(Point p) => 2 * SigmaW2 * p.Gradient(K) * p.Gradient(W) / p[W];

    private Dual F1(Point p, in Dual cross)
    {
        Dual k = p[K];
        double d = p.Distance;
        // The floor has dimensions: in wall units, it does not depend on the user's.
        Dual cd = Max(cross, floor * Square(Square(p.PeakUTau) / p.Nu));
        Dual nearWall = Max(Sqrt(k) / (BetaStar * d), 500 * p.Nu / (d * d)) / p[W];
        Dual arg1 = Min(nearWall, 4 * SigmaW2 / (d * d) * k / cd);
        return Tanh(Square(Square(arg1)));
    }
}

internal sealed class Sst1994(Coefficients c) : Sst(c, productionLimit: 20, floor: 1e-20)
{
    private readonly double kappa = c.Positive("kappa", 0.41);

    public override string Title => "Menter SST (1994)";

    public override string Citation => "F. R. Menter, AIAA J. 32 (1994) 1598.";

    public override string Equations => base.Equations + "\nPω = P,   γ = β/β* − σω κ²/√β*";

    protected override double Gamma1 => LogLaw(Beta, SigmaW1);

    protected override double Gamma2 => LogLaw(Beta2, SigmaW2);

    protected override bool LimitsOmegaProduction => false;

    private double LogLaw(double beta, double sigmaW) => beta / BetaStar - sigmaW * Square(kappa) / Sqrt(BetaStar);
}

internal sealed class Sst2003(Coefficients c) : Sst(c, productionLimit: 10, floor: 1e-10)
{
    public override string Title => "Menter SST (2003)";

    public override string Citation =>
        "F. R. Menter, M. Kuntz and R. Langtry, Turbulence, Heat and Mass Transfer 4 (2003) 625.";

    public override string Equations => base.Equations + "\nPω = min(P, limit β* k ω)";

    protected override double Gamma1 { get; } = c.Positive("gamma1", 5.0 / 9);

    protected override double Gamma2 { get; } = c.Positive("gamma2", 0.44);

    // The paper misprints this production as γ S².
    protected override bool LimitsOmegaProduction => true;
}
