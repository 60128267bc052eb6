using CouetteValidation.Solver;
using static CouetteValidation.Solver.DualMath;

// Cess's fit for the pressure-driven channel. It was not made for a moving wall.
public sealed class Cess(Coefficients c) : Closure
{
    private readonly double kappa = c.Positive("kappa", 0.426);
    private readonly double aPlus = c.Positive("a-plus", 25.4);

    public override string Citation => "R. D. Cess, Westinghouse report 8-0529-R24 (1958).";

    public override Dual EddyViscosity(Point p)
    {
        double h = p.Gap / 2;
        double e = p.Distance / h;
        Dual reTau = p.UTau * h / p.Nu;
        Dual outer = kappa * reTau / 3 * (2 * e - e * e) * (3 - 4 * e + 2 * e * e);
        Dual damping = 1 - Exp(-p.DistancePlus / aPlus);
        return p.Nu * (Sqrt(1 + Square(outer * damping)) - 1) / 2;
    }
}
