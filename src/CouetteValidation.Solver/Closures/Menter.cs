using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>What Menter's closures share. F1 blends set 1 (k-ω, at the wall) with set 2 (k-ε).</summary>
internal abstract class Menter(Coefficients c, double productionLimit, double sigmaK1, double floor) : KOmega
{
    /// <summary>The least cross-diffusion in F1, in wall units, in the paper of 1994.</summary>
    public const double Floor1994 = 1e-20;

    private readonly double productionLimit = c.Positive("production-limit", productionLimit);
    private readonly double sigmaK1 = c.Positive("sigma-k1", sigmaK1);
    private readonly double sigmaK2 = c.Positive("sigma-k2", 1);

    protected double SigmaW1 { get; } = c.Positive("sigma-omega1", 0.5);

    protected double SigmaW2 { get; } = c.Positive("sigma-omega2", 0.856);

    protected sealed override double Beta { get; } = c.Positive("beta1", 0.075);

    protected double Beta2 { get; } = c.Positive("beta2", 0.0828);

    protected sealed override double BetaStar { get; } = c.Positive("beta-star", 0.09);

    protected abstract double Gamma1 { get; }

    protected abstract double Gamma2 { get; }

    protected abstract bool LimitsOmegaProduction { get; }

    public static Dual Blend(in Dual f1, double inner, double outer) => outer + (inner - outer) * f1;

    /// <summary>F1, which is 1 near a wall and falls to 0 in free shear.</summary>
    public static Dual F1(Point p, in Dual k, in Dual w, in Dual cross, double betaStar, double sigmaW2, double floor)
    {
        double d = p.Distance;
        // The floor has dimensions: in wall units, it does not depend on the user's.
        Dual cd = Max(cross, floor * Square(Square(p.PeakUTau) / p.Nu));
        Dual nearWall = Max(Sqrt(k) / (betaStar * d), 500 * p.Nu / (d * d)) / w;
        Dual arg1 = Min(nearWall, 4 * sigmaW2 / (d * d) * k / cd);
        return Tanh(Square(Square(arg1)));
    }

    public sealed override void Terms(Point p, SourceTerms terms)
    {
        Dual w = p[W];
        Dual dissipation = BetaStar * p[K] * w;
        Dual cross = CrossDiffusion(p);
        Dual f1 = F1(p, cross);
        Dual production = p.Production;
        Dual limit = productionLimit * dissipation;
        Dual perViscosity = LimitsOmegaProduction && production > limit ? limit / p.EddyViscosity : Square(p.Strain);
        Dual factor = ProductionFactor(p);
        terms.Add(K, "production", factor * Min(production, limit));
        terms.Add(K, "dissipation", -dissipation);
        terms.Add(W, "production", factor * Blend(f1, Gamma1, Gamma2) * perViscosity);
        terms.Add(W, "destruction", -Blend(f1, Beta, Beta2) * Square(w));
        terms.Add(W, "crossDiffusion", (1 - f1) * cross);
    }

    public sealed override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        Dual f1 = F1(p, CrossDiffusion(p));
        diffusivity[K] = p.Nu + Blend(f1, sigmaK1, sigmaK2) * p.EddyViscosity;
        diffusivity[W] = p.Nu + Blend(f1, SigmaW1, SigmaW2) * p.EddyViscosity;
    }

    /// <summary>Multiplies both productions, after their limiter.</summary>
    protected virtual Dual ProductionFactor(Point p) => 1;

    /// <summary>The γ with which a set has the log law of this κ.</summary>
    protected double LogLaw(double kappa, double beta, double sigmaW) =>
        beta / BetaStar - sigmaW * Square(kappa) / Sqrt(BetaStar);

    private Dual CrossDiffusion(Point p) => 2 * SigmaW2 * p.Gradient(K) * p.Gradient(W) / p[W];

    private Dual F1(Point p, in Dual cross) => F1(p, p[K], p[W], cross, BetaStar, SigmaW2, floor);
}
