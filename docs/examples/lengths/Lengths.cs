using CouetteValidation.Solver;
using static CouetteValidation.Solver.DualMath;

// A mixing length that grows from the wall, up to a fraction of the half gap.
public sealed class Ramp(Coefficients c) : Closure
{
    private readonly double kappa = c.Positive("kappa", 0.41);
    private readonly double aPlus = c.Positive("a-plus", 26);
    private readonly double cap = c.Positive("cap", 0.09);

    public override Dual EddyViscosity(Point p)
    {
        double length = Math.Min(kappa * p.Distance, cap * p.Gap / 2);
        return Square(length * Damping.VanDriest(p, aPlus)) * p.Strain;
    }
}

// One that is a parabola across the gap.
public sealed class Parabola(Coefficients c) : Closure
{
    private readonly double kappa = c.Positive("kappa", 0.41);
    private readonly double aPlus = c.Positive("a-plus", 26);

    public override Dual EddyViscosity(Point p)
    {
        double length = kappa * p.Distance * (1 - p.Distance / p.Gap);
        return Square(length * Damping.VanDriest(p, aPlus)) * p.Strain;
    }
}
