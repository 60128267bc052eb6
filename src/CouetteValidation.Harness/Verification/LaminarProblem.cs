using MathNet.Numerics;

namespace CouetteValidation.Harness.Verification;

/// <summary>A textbook unsteady laminar flow with its exact solution. H = 1, the speed is 1 and ν = 1/Re.</summary>
/// <param name="Title">Its name in reports.</param>
/// <param name="Setup">What the solver is given.</param>
/// <param name="U">The exact u(y, t).</param>
/// <param name="Stress">The exact τ(y, t), where a figure needs it.</param>
internal sealed record LaminarProblem(
    string Title,
    TransientProblem Setup,
    Func<double, double, double> U,
    Func<double, double, double>? Stress = null
)
{
    // Until νt reaches this, diffusion has not crossed the gap, and an error function serves where the series is slow.
    private const double Early = 2e-3;

    public static LaminarProblem StartUp(double re) =>
        new(
            "Start-up of Couette flow from rest",
            new TransientProblem(Viscosity(re)) { Upper = WallCondition.Velocity(1) },
            (y, t) =>
                t == 0 ? (y == 1 ? 1 : 0)
                : t / re < Early ? SpecialFunctions.Erfc((1 - y) / (2 * Sqrt(t / re)))
                : y + Series(t / re, PI, k => 2 * Cos(k) / k * Sin(k * y))
        );

    public static LaminarProblem DecayingMode(double re) =>
        new(
            "Decay of a sine mode between walls at rest",
            new TransientProblem(Viscosity(re)) { Initial = y => 2 * Sin(2 * PI * y) },
            (y, t) => 2 * Sin(2 * PI * y) * Exp(-4 * PI * PI * t / re)
        );

    /// <summary>From u = y. The departure from the steady line starts as excess · (1 − y) and decays in cosine modes.</summary>
    public static LaminarProblem WallStress(double re, double stress)
    {
        double excess = stress * re - 1;
        double Shape(double y, double s) =>
            s == 0 ? 1 - y
            : s < Early
                ? 1 - y + y * SpecialFunctions.Erfc(y / (2 * Sqrt(s))) - 2 * Sqrt(s / PI) * Exp(-y * y / (4 * s))
            : Series(s, PI / 2, k => 2 / (k * k) * Cos(k * y));
        double Slope(double y, double s) =>
            s == 0 ? (y == 0 ? 0 : -1)
            : s < Early ? -SpecialFunctions.Erf(y / (2 * Sqrt(s)))
            : Series(s, PI / 2, k => -2 / k * Sin(k * y));
        return new(
            "A given stress on the lower wall",
            new TransientProblem(Viscosity(re))
            {
                Initial = y => y,
                Lower = WallCondition.Stress(stress),
                Upper = WallCondition.Velocity(1),
            },
            (y, t) => 1 - stress * re * (1 - y) + excess * Shape(y, t / re),
            (y, t) => stress + excess * Slope(y, t / re) / re
        );
    }

    private static Func<double, double> Viscosity(double re)
    {
        double nu = 1 / Require.Positive(re, "TransientStudyOptions.Reynolds");
        return _ => nu;
    }

    private static double Series(double diffusion, double firstWavenumber, Func<double, double> mode)
    {
        double sum = 0;
        for (double k = firstWavenumber; k * k * diffusion < 45; k += PI)
            sum += mode(k) * Exp(-k * k * diffusion);
        return sum;
    }
}
