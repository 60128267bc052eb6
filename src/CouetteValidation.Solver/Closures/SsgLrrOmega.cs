using static CouetteValidation.Solver.Closures.Menter;
using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>
/// The SSG/LRR-ω closure of 2012. Menter's F1 blends set 1 (Launder, Reece and Rodi, at the wall) with set 2 (Speziale,
/// Sarkar and Gatski).
/// </summary>
internal sealed class SsgLrrOmega(Coefficients c) : OmegaStressTransport
{
    private readonly PressureStrain inner = PressureStrain.Lrr(c.Positive("c1-lrr", 1.8), c.Get("c2-lrr", 0.52));
    private readonly PressureStrain outer = PressureStrain.Ssg(c, isQuadratic: true);
    private readonly double d1 = c.Positive("d1", 0.75);
    private readonly double d2 = c.Positive("d2", 0.22 / 0.09);
    private readonly double gamma1 = c.Positive("gamma1", 0.5556);
    private readonly double gamma2 = c.Positive("gamma2", 0.44);
    private readonly double sigmaW1 = c.Positive("sigma-omega1", 0.5);
    private readonly double sigmaW2 = c.Positive("sigma-omega2", 0.856);
    private readonly double sigmaD2 = c.Get("sigma-d2", 1.712);
    private readonly double beta2 = c.Positive("beta2", 0.0828);

    public override string Title => "SSG/LRR-ω (2012)";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Eisfeld2016];
    public override string Citation => $"{CitedWorks[0]}; as NASA's SSG/LRR-RSM-w2012.";

    public override string Equations =>
        """
            0 = P_R + Π_R − (2/3) ε δ_R + [(ν + D vv/ω) R′]′   for R = uu, vv, ww, uv,   ε = β* k ω
            Π = F1 Π(LRR) + (1 − F1) Π(SSG),   each constant = F1 (set 1) + (1 − F1) (set 2),   P = −uv U′
            0 = γ (ω/k) P − β ω² + (σd/ω) max(k′ω′, 0) + [(ν + σω k/ω) ω′]′,   σd1 = 0
            """;

    protected override double Beta { get; } = c.Positive("beta1", 0.075);

    protected override double BetaStar { get; } = c.Positive("beta-star", 0.09);

    public override void Terms(Point p, SourceTerms terms)
    {
        PlaneTensor stress = Stresses(p);
        Dual w = p[W];
        Dual eps = Dissipation(p);
        Dual f1 = Blending(p);
        PlaneTensor nearWall = inner.Of(stress, eps, p.Shear);
        PlaneTensor farFromWall = outer.Of(stress, eps, p.Shear);
        AddProduction(p, terms);
        Add(terms, "redistribution", f1 * nearWall + (1 - f1) * farFromWall);
        Add(terms, "dissipation", PlaneTensor.Isotropic(-eps));
        if (p.IsPipe)
            AddCurvature(p, terms, Blend(f1, d1, d2) * stress.Ww / w);
        if (p.AngularVelocity != 0)
            AddRotation(p, terms, Blend(f1, inner.C5, outer.C5));
        terms.Add(W, "production", Blend(f1, gamma1, gamma2) * w / stress.HalfTrace * Production(p));
        terms.Add(W, "destruction", -Blend(f1, Beta, beta2) * Square(w));
        terms.Add(W, "crossDiffusion", (1 - f1) * CrossDiffusion(p));
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        PlaneTensor stress = Stresses(p);
        Dual f1 = Blending(p);
        SetStressDiffusivities(p, Blend(f1, d1, d2) * stress.Vv / p[W], diffusivity);
        diffusivity[W] = p.Nu + Blend(f1, sigmaW1, sigmaW2) * stress.HalfTrace / p[W];
    }

    private Dual CrossDiffusion(Point p) => sigmaD2 * Max(EnergyGradient(p) * p.Gradient(W), 0) / p[W];

    private Dual Blending(Point p) =>
        F1(p, Stresses(p).HalfTrace, p[W], CrossDiffusion(p), BetaStar, sigmaW2, Floor1994);
}
