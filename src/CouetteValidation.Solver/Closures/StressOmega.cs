using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>Wilcox's stress-ω closure of 2006. His fβ is 1 in plane flow.</summary>
internal sealed class StressOmega(Coefficients c) : OmegaStressTransport
{
    private readonly PressureStrain pressureStrain = PressureStrain.Lrr(c.Positive("c1", 1.8), c.Get("c2", 10.0 / 19));
    private readonly double gamma = c.Positive("gamma", 13.0 / 25);
    private readonly double sigmaK = c.Positive("sigma-k", 0.6);
    private readonly double sigmaW = c.Positive("sigma-omega", 0.5);
    private readonly double sigmaD = c.Get("sigma-d", 1.0 / 8);

    public override string Title => "Wilcox stress-ω (2006)";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Wilcox2006];

    public override string Equations =>
        """
            0 = P_R + Π_R − (2/3) ε δ_R + [(ν + σk k/ω) R′]′   for R = uu, vv, ww, uv,   ε = β* k ω
            Π is that of Launder, Reece and Rodi, without wall reflection,   P = −uv U′
            0 = γ (ω/k) P − β ω² + (σd/ω) max(k′ω′, 0) + [(ν + σω k/ω) ω′]′
            """;

    protected override double Beta { get; } = c.Positive("beta", 0.0708);

    protected override double BetaStar { get; } = c.Positive("beta-star", 0.09);

    public override void Terms(Point p, SourceTerms terms)
    {
        PlaneTensor stress = Stresses(p);
        Dual w = p[W];
        Dual cross = Max(EnergyGradient(p) * p.Gradient(W), 0) / w;
        Dual eps = Dissipation(p);
        AddProduction(p, terms);
        Add(terms, "redistribution", pressureStrain.Of(stress, eps, p.Shear));
        Add(terms, "dissipation", PlaneTensor.Isotropic(-eps));
        if (p.IsPipe)
            AddCurvature(p, terms, sigmaK * stress.HalfTrace / w);
        if (p.AngularVelocity != 0)
            AddRotation(p, terms, pressureStrain.C5);
        terms.Add(W, "production", gamma * w / stress.HalfTrace * Production(p));
        terms.Add(W, "destruction", -Beta * Square(w));
        terms.Add(W, "crossDiffusion", sigmaD * cross);
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        Dual viscosity = Stresses(p).HalfTrace / p[W];
        SetStressDiffusivities(p, sigmaK * viscosity, diffusivity);
        diffusivity[W] = p.Nu + sigmaW * viscosity;
    }
}
