using CouetteValidation.Solver;
using static CouetteValidation.Solver.DualMath;

// The elliptic-relaxation closure for zeta = v2/k, as an example with four fields, one of them elliptic.
// The paper's realisability limits on T and L are left out. They are meant for stagnation points.
public sealed class ZetaF(Coefficients c) : Closure
{
    private const int K = 0;
    private const int Eps = 1;
    private const int Zeta = 2;
    private const int F = 3;

    private readonly double cMu = c.Positive("c-mu", 0.22);
    private readonly double cE1 = c.Positive("c-epsilon1", 1.4);
    private readonly double a = c.Get("a", 0.012);
    private readonly double cE2 = c.Positive("c-epsilon2", 1.9);
    private readonly double c1 = c.Positive("c1", 1.4);
    private readonly double c2 = c.Positive("c2", 0.65);
    private readonly double cT = c.Positive("c-t", 6);
    private readonly double cL = c.Positive("c-l", 0.36);
    private readonly double cEta = c.Positive("c-eta", 85);
    private readonly double sigmaK = c.Positive("sigma-k", 1);
    private readonly double sigmaE = c.Positive("sigma-epsilon", 1.3);
    private readonly double sigmaZeta = c.Positive("sigma-zeta", 1.2);

    public override string Title => "ζ-f";

    public override string Citation =>
        "K. Hanjalić, M. Popovac and M. Hadžiabdić, Int. J. Heat Fluid Flow 25 (2004) 1047-1051.";

    public override IReadOnlyList<Field> Fields =>
        [new("k", "m²/s²"), new("epsilon", "m²/s³"), new("zeta", "1"), new("f", "1/s") { IsElliptic = true }];

    public override Dual EddyViscosity(Point p) => cMu * p[Zeta] * p[K] * TimeScale(p);

    public override void Sources(Point p, Span<Dual> source)
    {
        Dual production = p.Production;
        Dual time = TimeScale(p);
        source[K] = production - p[Eps];
        source[Eps] = (cE1 * (1 + a / p[Zeta]) * production - cE2 * p[Eps]) / time;
        source[Zeta] = p[F] - p[Zeta] * production / p[K];

        // L² f'' - f = (C1 - 1 + C2 P/eps) (zeta - 2/3)/T, divided by L² so that the diffusivity is 1.
        Dual rightHandSide = (c1 - 1 + c2 * production / p[Eps]) * (p[Zeta] - 2.0 / 3) / time;
        source[F] = -(p[F] + rightHandSide) / Square(LengthScale(p));
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        diffusivity[K] = p.Nu + p.EddyViscosity / sigmaK;
        diffusivity[Eps] = p.Nu + p.EddyViscosity / sigmaE;
        diffusivity[Zeta] = p.Nu + p.EddyViscosity / sigmaZeta;
        diffusivity[F] = 1;
    }

    // k and zeta are left at zero. Both grow as d² from the wall, which fixes the other two.
    public override void WallValues(Point first, Span<Dual> wall)
    {
        double curvatureFactor = 2 * first.Nu / Square(first.Distance);
        wall[Eps] = curvatureFactor * first[K];
        wall[F] = -curvatureFactor * first[Zeta];
    }

    // zeta must start from zero at the wall, as it ends. Otherwise the first wall value of f is far too large.
    public override void Start(Guess guess, Span<double> field)
    {
        field[K] = guess.K;
        field[Eps] = guess.Epsilon;
        field[Zeta] = 0.4 * guess.Damping;
        field[F] = 0;
    }

    public override PointStatistics? Statistics(Point p) => new(p[K]) { Dissipation = p[Eps] };

    private Dual TimeScale(Point p) => Max(p[K] / p[Eps], cT * Sqrt(p.Nu / p[Eps]));

    private Dual LengthScale(Point p) => cL * Max(Pow(p[K], 1.5) / p[Eps], cEta * Pow(Cube(p.Nu) / p[Eps], 0.25));
}
