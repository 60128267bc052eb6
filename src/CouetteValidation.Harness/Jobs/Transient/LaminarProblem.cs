using MathNet.Numerics;

namespace CouetteValidation.Harness;

/// <summary>A textbook unsteady laminar flow with its exact solution. H = 1, the speed is 1 and ν = 1/Re.</summary>
/// <param name="Title">Its name in reports.</param>
/// <param name="Reynolds">Re.</param>
/// <param name="Setup">What the solver is given.</param>
/// <param name="U">The exact u(y, t).</param>
/// <param name="Stress">The exact τ(y, t), where a figure needs it.</param>
internal sealed record LaminarProblem(
    string Title,
    double Reynolds,
    TransientProblem Setup,
    Func<double, double, double> U,
    Func<double, double, double>? Stress = null
)
{
    // Until the diffusion νt reaches this, it has not crossed the gap, and an error function replaces the slow series.
    private const double Early = 2e-3;

    // A mode that has decayed by e⁻⁴⁵ is below round-off.
    private const double LargestDecay = 45;

    public static LaminarProblem StartUp(double re) =>
        new(
            "Start-up of Couette flow from rest",
            re,
            new TransientProblem(Viscosity(re)) { Upper = WallCondition.Velocity(1) },
            (y, t) => StartUpVelocity(y, t / re)
        );

    public static LaminarProblem DecayingMode(double re) =>
        new(
            "Decay of a sine mode between walls at rest",
            re,
            new TransientProblem(Viscosity(re)) { Initial = y => 2 * Sin(2 * PI * y) },
            (y, t) => 2 * Sin(2 * PI * y) * Exp(-4 * PI * PI * t / re)
        );

    /// <summary>
    /// From u = y. The departure from the steady line starts as excess · (1 − y) and decays in cosine modes.
    /// </summary>
    public static LaminarProblem WallStress(double re, double stress)
    {
        double excess = stress * re - 1;
        var setup = new TransientProblem(Viscosity(re))
        {
            Initial = y => y,
            Lower = WallCondition.Stress(stress),
            Upper = WallCondition.Velocity(1),
        };
        return new LaminarProblem(
            "A given stress on the lower wall",
            re,
            setup,
            (y, t) => 1 - stress * re * (1 - y) + excess * Departure(y, t / re),
            (y, t) => stress + excess * DepartureSlope(y, t / re) / re
        );
    }

    private static double StartUpVelocity(double y, double diffusion)
    {
        if (diffusion == 0)
            return y == 1 ? 1 : 0;
        if (diffusion < Early)
            return SpecialFunctions.Erfc((1 - y) / (2 * Sqrt(diffusion)));
        return y + Series(diffusion, PI, k => 2 * Cos(k) / k * Sin(k * y));
    }

    private static double Departure(double y, double diffusion)
    {
        if (diffusion == 0)
            return 1 - y;
        if (diffusion >= Early)
            return Series(diffusion, PI / 2, k => 2 / (k * k) * Cos(k * y));
        double similarity = y / (2 * Sqrt(diffusion));
        return 1 - y + y * SpecialFunctions.Erfc(similarity) - 2 * Sqrt(diffusion / PI) * Exp(-y * y / (4 * diffusion));
    }

    private static double DepartureSlope(double y, double diffusion)
    {
        if (diffusion == 0)
            return y == 0 ? 0 : -1;
        if (diffusion < Early)
            return -SpecialFunctions.Erf(y / (2 * Sqrt(diffusion)));
        return Series(diffusion, PI / 2, k => -2 / k * Sin(k * y));
    }

    private static Func<double, double> Viscosity(double re)
    {
        double nu = 1 / Require.Positive(re, Member("TransientStudyOptions.Reynolds"));
        return _ => nu;
    }

    /// <summary>Σ mode(k) exp(−k² νt), over wavenumbers π apart.</summary>
    private static double Series(double diffusion, double firstWavenumber, Func<double, double> mode)
    {
        double sum = 0;
        for (double k = firstWavenumber; k * k * diffusion < LargestDecay; k += PI)
            sum += mode(k) * Exp(-k * k * diffusion);
        return sum;
    }
}
