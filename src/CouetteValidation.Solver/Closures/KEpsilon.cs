using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>
/// The low-Reynolds-number k-ε family. Variants differ in their damping functions and near-wall terms.
/// </summary>
internal abstract class KEpsilon(Coefficients c, double c1, double c2, double sigmaK, double sigmaE) : Closure
{
    protected const int K = 0;
    protected const int Eps = 1;

    private readonly double cMu = c.Positive("c-mu", 0.09);
    private readonly double c1 = c.Positive("c1", c1);
    private readonly double c2 = c.Positive("c2", c2);
    private readonly double sigmaK = c.Positive("sigma-k", sigmaK);
    private readonly double sigmaE = c.Positive("sigma-epsilon", sigmaE);

    public override string Equations =>
        """
            0 = P − ε − D + [(ν + νt/σk) k′]′,   νt = Cμ fμ k²/ε,   Rt = k²/(ν ε)
            0 = (ε/k) (C1 P − C2 f2 ε) + E + [(ν + νt/σε) ε′]′
            """;

    public sealed override IReadOnlyList<Field> Fields =>
        [new("k", "m²/s²") { HasRootGradient = IsReduced }, new(IsReduced ? "epsilonTilde" : "epsilon", "m²/s³")];

    /// <summary>
    /// True where the field is the dissipation minus D, and so vanishes at the wall. Only those variants have D and E.
    /// </summary>
    protected abstract bool IsReduced { get; }

    public sealed override Dual EddyViscosity(Point p) => cMu * FMu(p, Rt(p)) * Square(p[K]) / p[Eps];

    public sealed override void Terms(Point p, SourceTerms terms)
    {
        Dual eps = p[Eps];
        Dual production = p.Production;
        Dual rate = eps / p[K];
        terms.Add(K, "production", production);
        terms.Add(K, "dissipation", -eps - D(p));
        terms.Add(Eps, "production", c1 * rate * production);
        terms.Add(Eps, "destruction", -c2 * F2(p, Rt(p)) * rate * eps);
        if (IsReduced)
            terms.Add(Eps, "wallTerm", E(p));
    }

    public sealed override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        diffusivity[K] = p.Nu + p.EddyViscosity / sigmaK;
        diffusivity[Eps] = p.Nu + p.EddyViscosity / sigmaE;
    }

    public sealed override void WallValues(Point first, Span<Dual> wall) =>
        wall[Eps] = IsReduced ? 0 : 2 * first.Nu / Square(first.Distance) * first[K];

    public sealed override void Start(Guess guess, Span<double> field)
    {
        field[K] = guess.K;
        field[Eps] = IsReduced ? guess.Epsilon * guess.Damping : guess.Epsilon;
    }

    public sealed override PointStatistics? Statistics(Point p) => new(p[K]) { Dissipation = p[Eps] + D(p) };

    public sealed override void FromDns(DnsPoint dns, Span<double> field)
    {
        field[K] = dns.K;
        field[Eps] = dns.Epsilon - D(dns.AsPointOfK()).Value;
    }

    protected abstract Dual FMu(Point p, in Dual rt);

    protected abstract Dual F2(Point p, in Dual rt);

    protected virtual Dual D(Point p) => 0;

    protected virtual Dual E(Point p) => 0;

    private static Dual Rt(Point p) => Square(p[K]) / (p.Nu * p[Eps]);
}
