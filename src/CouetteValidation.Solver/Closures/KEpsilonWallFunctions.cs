using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>The standard k-ε closure, with OpenFOAM's wall functions in their default form.</summary>
internal sealed class KEpsilonWallFunctions(Coefficients c) : WallFunctionClosure
{
    private const int K = 0;
    private const int Eps = 1;

    private readonly double cMu = c.Positive("c-mu", 0.09);
    private readonly double c1 = c.Positive("c1", 1.44);
    private readonly double c2 = c.Positive("c2", 1.92);
    private readonly double sigmaK = c.Positive("sigma-k", 1);
    private readonly double sigmaE = c.Positive("sigma-epsilon", 1.3);
    private readonly double kappa = c.Positive("kappa", 0.41);
    private readonly double e = c.Positive("e", 9.8);

    public override string Title => "Standard k-ε with wall functions";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.LaunderSpalding1974];
    public override string Citation => $"{CitedWorks[0]}; as in OpenFOAM.";

    public override string Equations =>
        """
            0 = P − ε + [(ν + νt/σk) k′]′,   νt = Cμ k²/ε
            0 = (ε/k) (C1 P − C2 ε) + [(ν + νt/σε) ε′]′
            In a wall's cell: uk = Cμ^(1/4) √k,   y* = uk d/ν,   ε = uk³/(κ d),   P = |τw| uk/(κ d)
            |τw| = νw |U − Uwall|/d,   νw = ν κ y*/ln(E y*) above the sublayer, and ν within it
            """;

    public override IReadOnlyList<Field> Fields => [new("k", "m²/s²"), new("epsilon", "m²/s³")];

    public override Dual EddyViscosity(Point p) => cMu * Square(p[K]) / p[Eps];

    public override void Terms(Point p, SourceTerms terms)
    {
        Dual eps = p[Eps];
        Dual production = p.Production;
        Dual rate = eps / p[K];
        terms.Add(K, "production", production);
        terms.Add(K, "dissipation", -eps);
        terms.Add(Eps, "production", c1 * rate * production);
        terms.Add(Eps, "destruction", -c2 * rate * eps);
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        diffusivity[K] = p.Nu + p.EddyViscosity / sigmaK;
        diffusivity[Eps] = p.Nu + p.EddyViscosity / sigmaE;
    }

    public override Dual DistanceStar(Point first) => Velocity(first) * (first.Distance / first.Nu);

    public override Dual WallEddyViscosity(Point first)
    {
        // The log law lies under U⁺ = y⁺ beyond y* = 11.53, where the two cross, and again far inside y* = 1/κ.
        Dual yStar = DistanceStar(first);
        Dual logLaw = Log(e * yStar) / kappa;
        bool isInLogLayer = yStar > 1 / kappa && logLaw < yStar && logLaw > 0;
        return isInLogLayer ? first.Nu * (yStar / logLaw - 1) : 0;
    }

    public override void WallCellTerms(Point first, SourceTerms terms)
    {
        Dual uk = Velocity(first);
        Dual eps = first[Eps];
        Dual logLawShear = uk / (kappa * first.Distance);
        Dual wallStress = (first.Nu + WallEddyViscosity(first)) * first.Strain;
        terms.Add(K, "production", wallStress * logLawShear);
        terms.Add(K, "dissipation", -eps);
        // ε relaxes to the law's value at the turbulence's own rate.
        terms.Add(Eps, "wallLaw", eps / first[K] * (Square(uk) * logLawShear - eps));
    }

    public override bool IsSetByWallLaw(int field) => field == Eps;

    public override void Start(Guess guess, Span<double> field)
    {
        field[K] = guess.K;
        field[Eps] = guess.Epsilon;
    }

    public override PointStatistics? Statistics(Point p) => new(p[K]) { Dissipation = p[Eps] };

    public override void FromDns(DnsPoint dns, Span<double> field)
    {
        field[K] = dns.K;
        field[Eps] = dns.Epsilon;
    }

    private Dual Velocity(Point first) => Math.Sqrt(Math.Sqrt(cMu)) * Sqrt(first[K]);
}
