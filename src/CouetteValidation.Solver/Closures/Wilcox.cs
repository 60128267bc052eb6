using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

internal abstract class Wilcox(Coefficients c, double gamma, double beta, double sigmaK) : KOmega
{
    private readonly double gamma = c.Positive("gamma", gamma);
    private readonly double sigmaK = c.Positive("sigma-k", sigmaK);
    private readonly double sigmaW = c.Positive("sigma-omega", 0.5);

    protected sealed override double Beta { get; } = c.Positive("beta", beta);

    protected sealed override double BetaStar { get; } = c.Positive("beta-star", 0.09);

    public override void Terms(Point p, SourceTerms terms)
    {
        Dual k = p[K];
        Dual w = p[W];
        Dual production = p.Production;
        terms.Add(K, "production", production);
        terms.Add(K, "dissipation", -BetaStar * k * w);
        terms.Add(W, "production", gamma * w / k * production);
        terms.Add(W, "destruction", -Beta * Square(w));
    }

    public sealed override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        Dual unlimited = p[K] / p[W];
        diffusivity[K] = p.Nu + sigmaK * unlimited;
        diffusivity[W] = p.Nu + sigmaW * unlimited;
    }
}

internal sealed class Wilcox1988(Coefficients c) : Wilcox(c, gamma: 5.0 / 9, beta: 3.0 / 40, sigmaK: 0.5)
{
    public override string Title => "Wilcox k-ω (1988)";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Wilcox1988];

    public override string Equations =>
        """
            0 = P − β* k ω + [(ν + σk k/ω) k′]′,   νt = k/ω
            0 = γ (ω/k) P − β ω² + [(ν + σω k/ω) ω′]′
            """;

    public override Dual EddyViscosity(Point p) => p[K] / p[W];
}

internal sealed class Wilcox2006(Coefficients c) : Wilcox(c, gamma: 13.0 / 25, beta: 0.0708, sigmaK: 0.6)
{
    private readonly double sigmaD = c.Get("sigma-d", 1.0 / 8);
    private readonly double cLim = c.Get("c-lim", 7.0 / 8);

    public override string Title => "Wilcox k-ω (2006)";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Wilcox2008];

    public override string Equations =>
        """
            0 = P − β* k ω + [(ν + σk k/ω) k′]′,   νt = k / max(ω, Clim S/√β*)
            0 = γ (ω/k) P − β ω² + (σd/ω) max(k′ω′, 0) + [(ν + σω k/ω) ω′]′
            """;

    public override Dual EddyViscosity(Point p) => p[K] / Max(p[W], cLim / Sqrt(BetaStar) * p.Strain);

    public override void Terms(Point p, SourceTerms terms)
    {
        base.Terms(p, terms);
        terms.Add(W, "crossDiffusion", sigmaD / p[W] * Max(p.Gradient(K) * p.Gradient(W), 0));
    }
}
