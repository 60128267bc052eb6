using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>Durbin's v2-f closure in the code-friendly form (N = 6), without Davidson's limiters.</summary>
internal class V2F(Coefficients c, double publishedA = 0.045) : Closure
{
    protected const int K = 0;
    protected const int Eps = 1;
    private const int V2 = 2;
    private const int F = 3;

    private readonly double cMu = c.Positive("c-mu", 0.22);
    private readonly double c1 = c.Positive("c1", 1.4);
    private readonly double c2 = c.Positive("c2", 0.3);
    private readonly double cL = c.Positive("c-l", 0.23);
    private readonly double cEta = c.Positive("c-eta", 70);
    private readonly double cT = c.Positive("c-t", 6);
    private readonly double cE1 = c.Positive("c-epsilon1", 1.4);
    private readonly double a = c.Get("a", publishedA);
    private readonly double cE2 = c.Positive("c-epsilon2", 1.9);
    private readonly double sigmaK = c.Positive("sigma-k", 1);
    private readonly double sigmaE = c.Positive("sigma-epsilon", 1.3);

    public override string Title => "v2-f (N = 6)";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Durbin1995, Literature.Lien2001];

    public override string Equations =>
        """
            0 = P − ε + [(ν + νt/σk) k′]′,   νt = Cμ v2 T,   T = max(k/ε, CT √(ν/ε))
            0 = (Cε1 (1 + a √(k/v2)) P − Cε2 ε)/T + [(ν + νt/σε) ε′]′
            0 = k f − 6 v2 ε/k + [(ν + νt/σk) v2′]′,   L = CL max(k^(3/2)/ε, Cη (ν³/ε)^(1/4))
            L² f″ − f = ((C1 − 6) v2/k − (2/3) (C1 − 1))/T − C2 P/k
            """;

    public override IReadOnlyList<Field> Fields =>
        [new("k", "m²/s²"), new("epsilon", "m²/s³"), new("v2", "m²/s²"), new("f", "1/s") { IsElliptic = true }];

    public override Dual EddyViscosity(Point p) => cMu * p[V2] * Time(p);

    public override void Terms(Point p, SourceTerms terms)
    {
        Dual k = p[K];
        Dual eps = p[Eps];
        Dual v2 = p[V2];
        Dual production = p.Production;
        Dual t = Time(p);
        Dual l = cL * Max(k * Sqrt(k) / eps, cEta * Sqrt(Sqrt(Cube(p.Nu) / eps)));
        Dual homogeneousF = c2 * production / k - ((c1 - 6) * v2 / k - 2.0 / 3 * (c1 - 1)) / t;
        terms.Add(K, "production", production);
        terms.Add(K, "dissipation", -eps);
        terms.Add(Eps, "production", cE1 * (1 + a * Sqrt(k / v2)) * production / t);
        terms.Add(Eps, "destruction", -cE2 * eps / t);
        terms.Add(V2, "redistribution", Redistribution(p, homogeneousF));
        terms.Add(V2, "dissipation", -6 * v2 * eps / k);
        terms.Add(F, "forcing", homogeneousF / Square(l));
        terms.Add(F, "relaxation", -p[F] / Square(l));
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        diffusivity[K] = p.Nu + p.EddyViscosity / sigmaK;
        diffusivity[Eps] = p.Nu + p.EddyViscosity / sigmaE;
        diffusivity[V2] = diffusivity[K];
        diffusivity[F] = 1;
    }

    public override void WallValues(Point first, Span<Dual> wall) =>
        wall[Eps] = 2 * first.Nu / Square(first.Distance) * first[K];

    public override void Start(Guess guess, Span<double> field)
    {
        // Nearly isotropic away from the wall, with the f that balances the sink of v2: k f = 6 v2 ε/k.
        field[K] = guess.K;
        field[Eps] = guess.Epsilon;
        field[V2] = 0.6 * guess.K * guess.Damping;
        field[F] = 3.6 * Square(guess.Damping) * guess.Epsilon / guess.K;
    }

    // v2 is a velocity scale, and not the normal stress.
    public override PointStatistics? Statistics(Point p) => new(p[K]) { Dissipation = p[Eps] };

    // νt does not depend on f.
    public override void FromDns(DnsPoint dns, Span<double> field)
    {
        field[K] = dns.K;
        field[Eps] = dns.Epsilon;
        field[V2] = dns.Vv;
    }

    /// <summary>The source of v2. <paramref name="homogeneousF"/> is what f would be if it did not diffuse.</summary>
    protected virtual Dual Redistribution(Point p, Dual homogeneousF) => p[K] * p[F];

    private Dual Time(Point p) => Max(p[K] / p[Eps], cT * Sqrt(p.Nu / p[Eps]));
}
