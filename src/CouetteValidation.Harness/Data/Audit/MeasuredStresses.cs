namespace CouetteValidation.Harness;

/// <summary>
/// The magnitudes of a case's measured wall stresses, ordered by which must be the larger. τ1 + τ2 has the sign of Uw
/// and τ2 − τ1 = G H, so wall 1 has the larger stress where G drives the flow the way that wall 2 moves.
/// </summary>
/// <param name="HighWall">The wall that must have the larger.</param>
/// <param name="High">|τ| at that wall.</param>
/// <param name="Low">|τ| at the other.</param>
/// <param name="AreEqual">The flow is symmetric: pure Couette or pure Poiseuille.</param>
internal sealed record MeasuredStresses(Wall HighWall, double? High, double? Low, bool AreEqual)
{
    public static MeasuredStresses Of(ReferenceCase c)
    {
        double? StressAt(Wall wall) => CaseWalls.MeasuredFriction(c, wall) is { } uTau ? uTau * uTau : null;

        if (c.Rotation != 0)
        {
            Wall unstable = c.Rotation > 0 ? Wall.Lower : Wall.Upper;
            return new MeasuredStresses(unstable, StressAt(unstable), StressAt(unstable.Opposite()), AreEqual: false);
        }

        // Without G, its sign shows in Uavg, which a forward drive raises above Uw/2.
        double gradient = c.Dpdx ?? c.WallSpeed / 2 - c.Measurements[Observables.Uavg] ?? 0;
        bool areEqual = c.WallSpeed == 0 || gradient == 0;
        bool looksLargerAtWall2 = StressAt(Wall.Lower) is not { } tau1 || StressAt(Wall.Upper) > tau1;
        bool isWall2 = areEqual ? looksLargerAtWall2 : gradient * c.WallSpeed > 0;
        Wall high = isWall2 ? Wall.Upper : Wall.Lower;
        return new MeasuredStresses(high, StressAt(high), StressAt(high.Opposite()), areEqual);
    }
}
