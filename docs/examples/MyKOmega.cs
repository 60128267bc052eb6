using CouetteValidation.Solver;
using static CouetteValidation.Solver.DualMath;

// Wilcox's k-omega of 1988, as a start for a two-equation closure of your own.
// Each field q obeys 0 = source + (diffusivity * q')'.
public sealed class MyKOmega(Coefficients c) : Closure
{
    private const int K = 0;
    private const int W = 1;

    private readonly double gamma = c.Positive("gamma", 5.0 / 9);
    private readonly double beta = c.Positive("beta", 0.075);
    private readonly double betaStar = c.Positive("beta-star", 0.09);
    private readonly double sigmaK = c.Positive("sigma-k", 0.5);
    private readonly double sigmaW = c.Positive("sigma-omega", 0.5);

    public override string Citation => "D. C. Wilcox, AIAA J. 26 (1988) 1299.";

    public override IReadOnlyList<Field> Fields => [new("k", "m²/s²"), new("omega", "1/s")];

    public override Dual EddyViscosity(Point p) => p[K] / p[W];

    // A field's source is the sum of its terms. A budget shows each under its name.
    public override void Terms(Point p, SourceTerms terms)
    {
        terms.Add(K, "production", p.Production);
        terms.Add(K, "dissipation", -betaStar * p[K] * p[W]);
        terms.Add(W, "production", gamma * Square(p.Strain));
        terms.Add(W, "destruction", -beta * Square(p[W]));
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        diffusivity[K] = p.Nu + sigmaK * p.EddyViscosity;
        diffusivity[W] = p.Nu + sigmaW * p.EddyViscosity;
    }

    // k is left at zero.
    public override void WallValues(Point first, Span<Dual> wall) =>
        wall[W] = 60 * first.Nu / (beta * Square(first.Distance));

    public override void Start(Guess guess, Span<double> field)
    {
        field[K] = guess.K;
        field[W] = guess.Omega;
    }

    // Optional: what the benchmark holds against the simulations.
    public override PointStatistics? Statistics(Point p) => new(p[K]) { Dissipation = betaStar * p[K] * p[W] };

    // Optional: how the fields follow from a simulation, for an a-priori test.
    public override void FromDns(DnsPoint dns, Span<double> field)
    {
        field[K] = dns.K;
        field[W] = dns.Epsilon / (betaStar * dns.K);
    }
}
