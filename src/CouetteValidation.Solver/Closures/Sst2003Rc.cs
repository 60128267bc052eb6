using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>Menter's SST of 2003, with Smirnov and Menter's form of the correction for rotation.</summary>
internal sealed class Sst2003Rc(Coefficients c) : Sst2003(c)
{
    /// <summary>
    /// In Ω. The core settles near Z = 0, where sign(Z) would stop Newton's method, so it is smoothed over this width.
    /// </summary>
    private const double SignWidth = 0.02;

    private const double LargestFactor = 1.25;

    /// <summary>In ω: the least strain by which rt is scaled.</summary>
    private const double LeastStrain = 0.3;

    private readonly RotationCorrection correction = new(c, publishedCr2: 2);

    public override string Title => "Menter SST (2003), corrected for rotation";

    public override IReadOnlyList<CitedWork> CitedWorks => [.. base.CitedWorks, Literature.Smirnov2009];

    public override string Equations =>
        $"{base.Equations}\n{RotationCorrection.Equation}\n"
        + "fr, kept within 0 and 1.25, multiplies both productions,   rt = −Ω S² Z/(√(Z² + (0.02 Ω)²) max(S, 0.3 ω)³)";

    internal override bool IsForRotation => true;

    protected override Dual ProductionFactor(Point p)
    {
        double rotation = p.AngularVelocity;
        if (rotation == 0)
            return 1;
        Dual z = RotationCorrection.AbsoluteShear(p);
        Dual signOfZ = z / Sqrt(Square(z) + Square(SignWidth * rotation));
        Dual rt = -rotation * Square(p.Shear) * signOfZ / Cube(Max(Abs(p.Shear), LeastStrain * p[W]));
        return Min(Max(correction.Factor(p, rt), 0), LargestFactor);
    }
}
