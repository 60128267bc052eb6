using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>Prandtl's mixing length with van Driest's damping. Variants differ in the undamped length.</summary>
internal abstract class DampedLength(Coefficients c) : Closure
{
    protected const string Damped = "νt = l² S,   l = l0 (1 − exp(−d⁺/A⁺)),   e = 1 − 2d/H";

    public double Kappa { get; } = c.Positive("kappa", 0.40);

    public double APlus { get; } = c.Positive("a-plus", 26);

    /// <summary>l0 over half the gap, from e = 1 at the wall to e = 0 at the centre.</summary>
    public abstract double Length(double e);

    public sealed override Dual EddyViscosity(Point p)
    {
        double l0 = p.Gap / 2 * Length(1 - 2 * p.Distance / p.Gap);
        Dual damping = 1 - Exp(p.UTau * (-p.Distance / (p.Nu * APlus)));
        return Square(l0 * damping) * p.Strain;
    }
}

internal sealed class MixingLength(Coefficients c) : DampedLength(c)
{
    private readonly double c0 = c.Positive("centre-length", 0.21);

    public override string Title => "Mixing length";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Patil2018];

    public override string Equations =>
        Damped + "\nl0 = (H/2) (c0 − c4 e⁴ + c6 e⁶),   c6 = (4 c0 − κ)/2,   c4 = c0 + c6,   c0 = centre-length";

    public override double Length(double e)
    {
        double c6 = (4 * c0 - Kappa) / 2;
        double c4 = c0 + c6;
        double e2 = e * e;
        return c0 - c4 * e2 * e2 + c6 * Cube(e2);
    }
}

internal sealed class Nikuradse(Coefficients c) : DampedLength(c)
{
    private readonly double c0 = c.Positive("centre-length", 0.14);

    public override string Title => "Nikuradse mixing length";

    public override IReadOnlyList<CitedWork> CitedWorks => [Literature.Nikuradse1932, Literature.VanDriest1956];

    public override string Equations =>
        Damped + "\nl0 = (H/2) (c0 − c2 e² − c4 e⁴),   c4 = κ/2 − c0,   c2 = c0 − c4,   c0 = centre-length";

    // The published 0.08 and 0.06 follow from l0 = κ d at the wall, which must survive a change of either coefficient.
    public override double Length(double e)
    {
        double c4 = Kappa / 2 - c0;
        double c2 = c0 - c4;
        double e2 = e * e;
        return c0 - c2 * e2 - c4 * e2 * e2;
    }
}
