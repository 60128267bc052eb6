using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

internal sealed class MyongKasagi(Coefficients c) : KEpsilon(c, c1: 1.4, c2: 1.8, sigmaK: 1.4, sigmaE: 1.3)
{
    private readonly double aMu = c.Positive("a-mu", 70);
    private readonly double bMu = c.Get("b-mu", 3.45);
    private readonly double aEps = c.Positive("a-epsilon", 5);
    private readonly double a2 = c.Get("a2", 2.0 / 9);

    public override string Title => "Myong-Kasagi k-ε";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Myong1990];

    public override string Equations =>
        base.Equations
        + "\nfμ = (1 − exp(−d⁺/a-mu)) (1 + b-mu/√Rt),   "
        + "f2 = (1 − a2 exp(−(Rt/6)²)) (1 − exp(−d⁺/a-epsilon))²,   D = E = 0";

    protected override bool IsReduced => false;

    protected override Dual FMu(Point p, in Dual rt) => (1 - Exp(-p.DistancePlus / aMu)) * (1 + bMu / Sqrt(rt));

    protected override Dual F2(Point p, in Dual rt) =>
        (1 - a2 * Exp(-Square(rt / 6))) * Square(1 - Exp(-p.DistancePlus / aEps));
}
