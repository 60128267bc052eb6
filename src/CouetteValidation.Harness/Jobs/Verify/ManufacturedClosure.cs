using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Harness;

/// <summary>
/// Two coupled, nonlinear transport equations, forced so that a = 1 + sin πy and b = 2 + cos 2πy solve them in the
/// Couette flow with H = ν = τ = 1. They use the strain, both gradients, νt and wall values: every path
/// through the solver.
/// </summary>
internal sealed class ManufacturedClosure : Closure
{
    public static TurbulenceModel Model { get; } = new("manufactured", _ => new ManufacturedClosure());

    public static Flow Flow { get; } = Flow.FromStressAndGradient(1, 1, 1, 0);

    public override IReadOnlyList<Field> Fields => [new("a", "1"), new("b", "1")];

    public static double A(double y) => 1 + Sin(PI * y);

    public static double B(double y) => 2 + Cos(2 * PI * y);

    // Zero at the walls, as the solver takes every νt to be.
    public override Dual EddyViscosity(Point p) => Abs(p[0] - 1) * p[1];

    public override void Diffusivities(Point p, Span<Dual> diffusivity)
    {
        diffusivity[0] = 1 + p.EddyViscosity;
        diffusivity[1] = p[0];
    }

    public override void Sources(Point p, Span<Dual> source)
    {
        double y = p.Distance;
        double a = A(y);
        double b = B(y);
        double da = PI * Cos(PI * y);
        double db = -2 * PI * Sin(2 * PI * y);
        double nuT = (a - 1) * b;
        double diffusionA = (da * b + (a - 1) * db) * da - (1 + nuT) * PI * PI * (a - 1);
        double diffusionB = da * db - a * 4 * PI * PI * (b - 2);
        source[0] = SourceA(p[0], p.Strain) - SourceA(a, 1 / (1 + nuT)).Value - diffusionA;
        source[1] = SourceB(p[1], p.Gradient(0) * p.Gradient(1)) - SourceB(b, da * db).Value - diffusionB;
    }

    public override void WallValues(Point first, Span<Dual> wall)
    {
        wall[0] = A(0);
        wall[1] = B(0);
    }

    public override void Start(Guess guess, Span<double> field) => field.Fill(1.5);

    private static Dual SourceA(Dual a, Dual strain) => 5 * strain - 3 * Square(a);

    private static Dual SourceB(Dual b, Dual gradients) => 0.2 * gradients - 4 * Square(b);
}
