namespace CouetteValidation.Solver.Closures;

internal sealed class Laminar : Closure
{
    public override string Title => "Laminar flow";

    public override string Citation => "No turbulence model.";

    public override string Equations => "νt = 0";

    public override Dual EddyViscosity(Point p) => 0;
}
