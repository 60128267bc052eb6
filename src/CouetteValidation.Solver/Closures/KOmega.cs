using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>What the k-ω closures share: their fields, their start and Menter's wall value.</summary>
internal abstract class KOmega : Closure
{
    protected const int K = 0;
    protected const int W = 1;

    public sealed override IReadOnlyList<Field> Fields => [new("k", "m²/s²"), new("omega", "1/s")];

    /// <summary>β at the wall.</summary>
    protected abstract double Beta { get; }

    protected abstract double BetaStar { get; }

    public sealed override void WallValues(Point first, Span<Dual> wall) =>
        wall[W] = 60 * first.Nu / (Beta * Square(first.Distance));

    public sealed override void Start(Guess guess, Span<double> field)
    {
        field[K] = guess.K;
        field[W] = guess.Omega;
    }

    public override PointStatistics? Statistics(Point p) => new(p[K]) { Dissipation = BetaStar * p[K] * p[W] };

    public sealed override void FromDns(DnsPoint dns, Span<double> field)
    {
        field[K] = dns.K;
        field[W] = dns.Epsilon / (BetaStar * dns.K);
    }
}
