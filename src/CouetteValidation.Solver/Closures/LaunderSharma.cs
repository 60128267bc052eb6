using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

internal sealed class LaunderSharma(Coefficients c) : KEpsilon(c, c1: 1.44, c2: 1.92, sigmaK: 1, sigmaE: 1.3)
{
    private readonly double aMu = c.Positive("a-mu", 3.4);
    private readonly double rtMu = c.Positive("rt-mu", 50);
    private readonly double a2 = c.Get("a2", 0.3);

    public override string Title => "Launder-Sharma k-ε";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.LaunderSharma1974];

    public override string Equations =>
        base.Equations
        + "\nfμ = exp(−a-mu/(1 + Rt/rt-mu)²),   f2 = 1 − a2 exp(−Rt²),   D = 2ν ((√k)′)²,   E = 2ν νt U″²";

    protected override bool IsReduced => true;

    protected override Dual FMu(Point p, in Dual rt) => Exp(-aMu / Square(1 + rt / rtMu));

    protected override Dual F2(Point p, in Dual rt) => 1 - a2 * Exp(-Square(rt));

    protected override Dual D(Point p) => p.Nu * Square(p.Gradient(K)) / (2 * p[K]);

    protected override Dual E(Point p) =>
        2 * p.Nu * p.EddyViscosity * (Square(p.Curvature) + Square(p.Strain * p.InverseRadius));
}
