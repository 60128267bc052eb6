using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>The noft2 variant, with the guard that keeps the modified strain positive.</summary>
internal class SpalartAllmaras(Coefficients c) : Closure
{
    private readonly double cb1 = c.Positive("cb1", 0.1355);
    private readonly double cb2 = c.Get("cb2", 0.622);
    private readonly double sigma = c.Positive("sigma", 2.0 / 3);
    private readonly double kappa = c.Positive("kappa", 0.41);
    private readonly double cv1 = c.Positive("cv1", 7.1);
    private readonly double cw2 = c.Get("cw2", 0.3);
    private readonly double cw3 = c.Positive("cw3", 2);
    private readonly double c2 = c.Positive("c2", 0.7);
    private readonly double c3 = c.Positive("c3", 0.9);
    private readonly double ct3 = c.Get("ct3", 0);
    private readonly double ct4 = c.Positive("ct4", 0.5);

    public override string Title => "Spalart-Allmaras (noft2)";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Spalart1994];

    public override string Equations =>
        """
            0 = cb1 (1 − ft2) St n − (cw1 fw − cb1 ft2/κ²) (n/d)² + ([(ν + n) n′]′ + cb2 n′²)/σ
            νt = n fv1,   fv1 = χ³/(χ³ + cv1³),   χ = n/ν,   St = S + n fv2/(κ d)², kept positive by c2 and c3
            """;

    public override IReadOnlyList<Field> Fields => [new("nuTilde", "m²/s")];

    public override Dual EddyViscosity(Point p) => p[0] * Fv1(p[0] / p.Nu);

    public override void Terms(Point p, SourceTerms terms)
    {
        Dual n = p[0];
        Dual s = p.Strain;
        Dual chi = n / p.Nu;
        double kd2 = Square(kappa * p.Distance);
        double cw1 = cb1 / Square(kappa) + (1 + cb2) / sigma;
        double cw36 = Square(Cube(cw3));
        Dual fv2 = 1 - chi / (1 + chi * Fv1(chi));
        Dual sb = n * fv2 / kd2;
        Dual st = sb >= -c2 * s ? s + sb : s + s * (c2 * c2 * s + c3 * sb) / ((c3 - 2 * c2) * s - sb);
        Dual r = st > 0 ? Min(n / (st * kd2), 10) : 10;
        Dual g = r + cw2 * (Square(Cube(r)) - r);
        Dual fw = g * Pow((1 + cw36) / (Square(Cube(g)) + cw36), 1.0 / 6);
        Dual ft2 = ct3 * Exp(-ct4 * Square(chi));
        terms.Add(0, "production", cb1 * (ProductionFactor(p) - ft2) * st * n);
        terms.Add(0, "destruction", -(cw1 * fw - cb1 / Square(kappa) * ft2) * Square(n / p.Distance));
        terms.Add(0, "nonconservativeDiffusion", cb2 / sigma * Square(p.Gradient(0)));
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity) => diffusivity[0] = Diffusivity(p.Nu, p[0]);

    public override double MolecularDiffusivity(int field, double nu) => Diffusivity(nu, n: 0).Value;

    public override void Start(Guess guess, Span<double> field) => field[0] = guess.EddyViscosity;

    protected virtual Dual ProductionFactor(Point p) => 1;

    private Dual Diffusivity(double nu, in Dual n) => (nu + n) / sigma;

    private Dual Fv1(in Dual chi) => Cube(chi) / (Cube(chi) + Cube(cv1));
}
