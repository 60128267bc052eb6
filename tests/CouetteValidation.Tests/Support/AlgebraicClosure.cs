namespace CouetteValidation.Tests.Support;

/// <summary>A closure from one formula for νt.</summary>
internal sealed class AlgebraicClosure(Func<Point, Dual> eddyViscosity) : Closure
{
    public override Dual EddyViscosity(Point p) => eddyViscosity(p);

    public TurbulenceModel ToModel() => new("test", _ => this);
}
