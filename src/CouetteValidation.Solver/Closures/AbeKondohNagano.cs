using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

internal sealed class AbeKondohNagano(Coefficients c) : KEpsilon(c, c1: 1.5, c2: 1.9, sigmaK: 1.4, sigmaE: 1.4)
{
    private readonly double aMu = c.Positive("a-mu", 14);
    private readonly double bMu = c.Get("b-mu", 5);
    private readonly double aEps = c.Positive("a-epsilon", 3.1);
    private readonly double a2 = c.Get("a2", 0.3);

    public override string Title => "Abe-Kondoh-Nagano k-ε";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Abe1994];

    public override string Equations =>
        base.Equations
        + "\n"
        + """
            fμ = (1 − exp(−d*/a-mu))² (1 + b-mu Rt^(−3/4) exp(−(Rt/200)²)),   d* = d (ν ε)^(1/4)/ν
            f2 = (1 − exp(−d*/a-epsilon))² (1 − a2 exp(−(Rt/6.5)²)),   D = E = 0
            """;

    protected override bool IsReduced => false;

    protected override Dual FMu(Point p, in Dual rt) =>
        Square(1 - Exp(-DStar(p) / aMu)) * (1 + bMu * Pow(rt, -0.75) * Exp(-Square(rt / 200)));

    protected override Dual F2(Point p, in Dual rt) =>
        Square(1 - Exp(-DStar(p) / aEps)) * (1 - a2 * Exp(-Square(rt / 6.5)));

    private static Dual DStar(Point p) => p.Distance / p.Nu * Sqrt(Sqrt(p.Nu * p[Eps]));
}
