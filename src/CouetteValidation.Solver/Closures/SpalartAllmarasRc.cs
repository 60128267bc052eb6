using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>Spalart-Allmaras with the correction for rotation. The production may be negative, and St keeps S.</summary>
internal sealed class SpalartAllmarasRc(Coefficients c) : SpalartAllmaras(c)
{
    private readonly RotationCorrection correction = new(c, publishedCr2: 12);

    public override string Title => "Spalart-Allmaras, corrected for rotation";

    public override IReadOnlyList<CitedWork> CitedWorks => [.. base.CitedWorks, Literature.Shur2000];

    public override string Equations =>
        $"{base.Equations}\n{RotationCorrection.Equation}\nfr multiplies cb1 St n,   rt = −4 Ω S² Z/(S² + Z²)²";

    internal override bool IsForRotation => true;

    protected override Dual ProductionFactor(Point p)
    {
        double rotation = p.AngularVelocity;
        if (rotation == 0)
            return 1;
        Dual s2 = Square(p.Shear);
        Dual z = RotationCorrection.AbsoluteShear(p);
        return correction.Factor(p, rt: -4 * rotation * s2 * z / Square(s2 + Square(z)));
    }
}
