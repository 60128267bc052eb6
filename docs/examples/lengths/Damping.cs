using CouetteValidation.Solver;
using static CouetteValidation.Solver.DualMath;

// What the closures in this folder share.
public static class Damping
{
    // Van Driest's factor, which takes a mixing length to zero at the wall.
    public static Dual VanDriest(Point p, double aPlus) => 1 - Exp(-p.DistancePlus / aPlus);
}
