using CouetteValidation.Solver;
using static CouetteValidation.Solver.DualMath;

// Wilcox's stress-omega of 2006, as a start for a Reynolds-stress closure of your own.
public sealed class MyStressOmega(Coefficients c) : StressClosure
{
    private const int Uu = 0;
    private const int Vv = 1;
    private const int Ww = 2;
    private const int Uv = 3;
    private const int W = 4;

    private readonly double c1 = c.Positive("c1", 1.8);
    private readonly double c2 = c.Positive("c2", 10.0 / 19);
    private readonly double gamma = c.Positive("gamma", 0.52);
    private readonly double beta = c.Positive("beta", 0.0708);
    private readonly double betaStar = c.Positive("beta-star", 0.09);
    private readonly double sigmaK = c.Positive("sigma-k", 0.6);
    private readonly double sigmaW = c.Positive("sigma-omega", 0.5);
    private readonly double sigmaD = c.Get("sigma-d", 0.125);

    public override string Citation => "D. C. Wilcox, Turbulence Modeling for CFD, 3rd edition (2006).";

    public override IReadOnlyList<Field> Fields =>
        [
            new("uu", "m²/s²"),
            new("vv", "m²/s²"),
            new("ww", "m²/s²"),
            new("uv", "m²/s²") { FlipsUnderMirroring = true },
            new("omega", "1/s"),
        ];

    public override Dual ShearStress(Point p) => p[Uv];

    public override void Sources(Point p, Span<Dual> source)
    {
        Dual k = K(p);
        Dual production = -p[Uv] * p.Shear;
        Dual dissipation = betaStar * k * p[W];

        // The pressure-strain term of Launder, Reece and Rodi: a slow return to isotropy, and a rapid part.
        Dual rate = c1 * dissipation / k;
        double c4 = (6 + 9 * c2) / 11;
        double c5 = (10 - 7 * c2) / 11;
        Dual Loss(int stress) => rate * (p[stress] - 2 * k / 3) + 2 * dissipation / 3;
        source[Uu] = (2 - c4 / 3 - c5) * production - Loss(Uu);
        source[Vv] = (c5 - c4 / 3) * production - Loss(Vv);
        source[Ww] = 2 * c4 / 3 * production - Loss(Ww);
        Dual rapid = 0.8 * k + c4 * (2 * k / 3 - p[Ww]) + c5 * (p[Vv] - p[Uu]);
        source[Uv] = (rapid / 2 - p[Vv]) * p.Shear - rate * p[Uv];

        // In a pipe, the stresses' axes turn with the wall. In plane flow, 1/r is zero.
        Dual turning = (p.Nu + sigmaK * k / p[W]) * Square(p.InverseRadius);
        source[Vv] -= 2 * turning * (p[Vv] - p[Ww]);
        source[Ww] += 2 * turning * (p[Vv] - p[Ww]);
        source[Uv] -= turning * p[Uv];

        // Under rotation: the Coriolis production, and the frame's part in the rapid term.
        double spin = (2 - c5) * p.AngularVelocity;
        source[Uu] += 2 * spin * p[Uv];
        source[Vv] -= 2 * spin * p[Uv];
        source[Uv] += spin * (p[Vv] - p[Uu]);

        Dual kGradient = (p.Gradient(Uu) + p.Gradient(Vv) + p.Gradient(Ww)) / 2;
        Dual cross = Max(kGradient * p.Gradient(W), 0) / p[W];
        source[W] = gamma * p[W] / k * production - beta * Square(p[W]) + sigmaD * cross;
    }

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        diffusivity.Fill(p.Nu + sigmaK * K(p) / p[W]);
        diffusivity[W] = p.Nu + sigmaW * K(p) / p[W];
    }

    public override void WallValues(Point first, Span<Dual> wall) =>
        wall[W] = 60 * first.Nu / (beta * Square(first.Distance));

    public override void Start(Guess guess, Span<double> field)
    {
        // The shares of the log layer.
        field[Uu] = 0.95 * guess.K;
        field[Vv] = 0.45 * guess.K;
        field[Ww] = 0.6 * guess.K;
        field[Uv] = guess.ShearStress;
        field[W] = guess.Omega;
    }

    public override PointStatistics? Statistics(Point p) =>
        new(K(p))
        {
            Uu = p[Uu],
            Vv = p[Vv],
            Ww = p[Ww],
            Dissipation = betaStar * K(p) * p[W],
        };

    private static Dual K(Point p) => (p[Uu] + p[Vv] + p[Ww]) / 2;
}
