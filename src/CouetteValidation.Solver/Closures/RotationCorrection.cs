using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>
/// Spalart and Shur's factor on the production, with the constants of NASA's Turbulence Modeling Resource. It is
/// above 1 on a rotating channel's unstable side, and below 1 on its stable side.
/// </summary>
internal sealed class RotationCorrection(Coefficients c, double publishedCr2)
{
    public const string Equation = "fr = (1 + cr1) 2 S/(S + |Z|) (1 − cr3 atan(cr2 rt)) − cr1,   Z = U′ − 2Ω";

    private readonly double cr1 = c.Get("cr1", 1);
    private readonly double cr2 = c.Get("cr2", publishedCr2);
    private readonly double cr3 = c.Get("cr3", 1);

    /// <summary>Z, which is minus the absolute vorticity.</summary>
    public static Dual AbsoluteShear(Point p) => p.Shear - 2 * p.AngularVelocity;

    /// <summary>fr, from a closure's own measure rt of the rotation. It needs an Ω that is not zero.</summary>
    public Dual Factor(Point p, in Dual rt)
    {
        Dual strain = Abs(p.Shear);
        return (1 + cr1) * 2 * strain / (strain + Abs(AbsoluteShear(p))) * (1 - cr3 * Atan(cr2 * rt)) - cr1;
    }
}
