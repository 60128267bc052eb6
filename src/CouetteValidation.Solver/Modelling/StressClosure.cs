namespace CouetteValidation.Solver;

/// <summary>
/// A closure that supplies the turbulent shear stress itself, so that momentum reads ν U′ − uv = τ. It has fields, and
/// no eddy viscosity: the zeros of uv and of U′ need not coincide.
/// </summary>
public abstract class StressClosure : Closure
{
    /// <summary>uv, which is negative where U rises. On a wall it is taken to be zero.</summary>
    public abstract Dual ShearStress(Point p);

    /// <summary>Zero, as are <see cref="Point.EddyViscosity"/> and <see cref="Point.Production"/>.</summary>
    public sealed override Dual EddyViscosity(Point p) => 0;
}
