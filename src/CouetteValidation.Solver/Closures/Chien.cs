using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

internal sealed class Chien(Coefficients c) : KEpsilon(c, c1: 1.35, c2: 1.80, sigmaK: 1, sigmaE: 1.3)
{
    private readonly double c3 = c.Positive("c3", 0.0115);
    private readonly double c4 = c.Positive("c4", 0.5);
    private readonly double a2 = c.Get("a2", 0.4 / 1.8);

    public override string Title => "Chien k-ε";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Chien1982];

    public override string Equations =>
        base.Equations
        + "\nfμ = 1 − exp(−c3 d⁺),   f2 = 1 − a2 exp(−Rt²/36),   D = 2ν k/d²,   E = −2ν (ε/d²) exp(−c4 d⁺)";

    protected override bool IsReduced => true;

    protected override Dual FMu(Point p, in Dual rt) => 1 - Exp(-c3 * p.DistancePlus);

    protected override Dual F2(Point p, in Dual rt) => 1 - a2 * Exp(-Square(rt / 6));

    protected override Dual D(Point p) => 2 * p.Nu / Square(p.Distance) * p[K];

    protected override Dual E(Point p) => -2 * p.Nu / Square(p.Distance) * p[Eps] * Exp(-c4 * p.DistancePlus);
}
