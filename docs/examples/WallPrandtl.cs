using CouetteValidation.Solver;

// A turbulent Prandtl number that rises towards the wall, where νt is small beside ν.
public sealed class WallPrandtl(Coefficients c) : HeatClosure
{
    private readonly double prandtlT = c.Positive("prandtl-t", 0.85);
    private readonly double rise = c.Get("wall-rise", 0.3);

    public override double EddyDiffusivity(HeatPoint p)
    {
        double nearness = p.Nu / (p.Nu + p.EddyViscosity);
        return p.EddyViscosity / (prandtlT + rise * nearness);
    }
}
