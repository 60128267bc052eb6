using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Solver.Closures;

/// <summary>
/// OpenFOAM's v2-f. Away from walls the plain closure lets v2 exceed 2k/3, and so overstates νt. Limiters stop that.
/// </summary>
internal sealed class V2FDavidson(Coefficients c) : V2F(c, publishedA: 0.05)
{
    private readonly double cMuKEpsilon = c.Positive("c-mu-k-epsilon", 0.09);

    public override string Title => "v2-f with Davidson's limiters, as in OpenFOAM";

    public override IReadOnlyList<CitedWork> CitedWorks => [.. base.CitedWorks, Literature.Davidson2003];

    public override string Equations =>
        base.Equations + "\nνt ≤ Cμ,kε k²/ε,   and for v2, k f ≤ C2 P − ((C1 − 6) v2 − (2/3) (C1 − 1) k)/T";

    public override Dual EddyViscosity(Point p) => Min(base.EddyViscosity(p), cMuKEpsilon * Square(p[K]) / p[Eps]);

    protected override Dual Redistribution(Point p, Dual homogeneousF) =>
        Min(base.Redistribution(p, homogeneousF), p[K] * homogeneousF);
}
