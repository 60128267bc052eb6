using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>
/// Manceau's elliptic-blending stress closure, with the constants of OpenFOAM. α³ blends the terms that hold far from
/// a wall with their exact limits on it. The wall's normal is ±y everywhere, and is built into those.
/// </summary>
internal sealed class Ebrsm(Coefficients c) : StressTransport
{
    private const int Eps = FirstScale;
    private const int Alpha = FirstScale + 1;

    private readonly PressureStrain pressureStrain = PressureStrain.Ssg(c, isQuadratic: false);
    private readonly double cMu = c.Positive("c-mu", 0.21);
    private readonly double sigmaK = c.Positive("sigma-k", 1);
    private readonly double sigmaE = c.Positive("sigma-epsilon", 1.15);
    private readonly double cE1 = c.Positive("c-epsilon1", 1.44);
    private readonly double cE2 = c.Positive("c-epsilon2", 1.83);
    private readonly double a1 = c.Get("a1", 0.065);
    private readonly double cT = c.Positive("c-t", 6);
    private readonly double cL = c.Positive("c-l", 0.133);
    private readonly double cEta = c.Positive("c-eta", 80);

    public override string Title => "Elliptic-blending stress model";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Manceau2015];
    public override string Citation => $"{CitedWorks[0]}; as in OpenFOAM.";

    public override string Equations =>
        """
            0 = P_R + α³ (Π_R − (2/3) ε δ_R) + (1 − α³) (ε/k) W_R + [(ν + Cμ vv T/σk) R′]′   for R = uu, vv, ww, uv
            W = (2.5 vv − uu, −6 vv, 2.5 vv − ww, −6 uv),   Π is that of SSG without its quadratic term
            0 = (Cε1 (1 + A1 (1 − α³) P/ε) P − Cε2 ε)/T + [(ν + Cμ vv T/σε) ε′]′,   P = −uv U′
            α − L² α″ = 1,   T = max(k/ε, CT √(ν/ε)),   L = CL max(k^(3/2)/ε, Cη (ν³/ε)^(1/4))
            """;

    protected override IEnumerable<Field> Scales => [new("epsilon", "m²/s³"), new("alpha", "1") { IsElliptic = true }];

    public override void Terms(Point p, SourceTerms terms)
    {
        PlaneTensor stress = Stresses(p);
        Dual k = stress.HalfTrace;
        Dual eps = p[Eps];
        Dual f = Cube(p[Alpha]);
        Dual production = Production(p);
        Dual length = cL * Max(k * Sqrt(k) / eps, cEta * Sqrt(Sqrt(Cube(p.Nu) / eps)));
        Dual time = Time(p);
        Dual wallRate = (1 - f) * eps / k;
        var atWall = new PlaneTensor(Uu: 2.5 * stress.Vv, Vv: -5 * stress.Vv, Ww: 2.5 * stress.Vv, Uv: -5 * stress.Uv);
        AddProduction(p, terms);
        Add(terms, "redistribution", f * pressureStrain.Of(stress, eps, p.Shear) + wallRate * atWall);
        Add(terms, "dissipation", PlaneTensor.Isotropic(-f * eps) + -wallRate * stress);
        if (p.IsPipe)
            AddCurvature(p, terms, cMu * stress.Ww * time / sigmaK);
        if (p.AngularVelocity != 0)
            AddRotation(p, terms, f * pressureStrain.C5);
        terms.Add(Eps, "production", cE1 * (1 + a1 * (1 - f) * production / eps) * production / time);
        terms.Add(Eps, "destruction", -cE2 * eps / time);
        terms.Add(Alpha, "forcing", 1 / Square(length));
        terms.Add(Alpha, "relaxation", -p[Alpha] / Square(length));
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        Dual turbulent = cMu * Stresses(p).Vv * Time(p);
        SetStressDiffusivities(p, turbulent / sigmaK, diffusivity);
        diffusivity[Eps] = p.Nu + turbulent / sigmaE;
        diffusivity[Alpha] = 1;
    }

    public override void WallValues(Point first, Span<Dual> wall) =>
        wall[Eps] = 2 * first.Nu / Square(first.Distance) * Stresses(first).HalfTrace;

    public override void Start(Guess guess, Span<double> field)
    {
        // With less k near the wall than it will have, the first cell's k collapses.
        const double AmpleEnergy = 1.35;
        const double NormalShare = 0.4;
        double k = AmpleEnergy * guess.K;
        StartStresses(k, NormalShare * k * guess.Damping, guess.ShearStress, field);
        field[Eps] = guess.Epsilon;
        field[Alpha] = Math.Sqrt(guess.Damping);
    }

    protected override Dual Dissipation(Point p) => p[Eps];

    private Dual Time(Point p) => Max(Stresses(p).HalfTrace / p[Eps], cT * Sqrt(p.Nu / p[Eps]));
}
