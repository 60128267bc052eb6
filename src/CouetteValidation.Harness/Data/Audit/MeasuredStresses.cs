namespace CouetteValidation.Harness;

/// <summary>
/// The sizes of a case's measured wall stresses, by which must be the larger. τ1 + τ2 has the sign of Uw and
/// τ2 − τ1 = G H, so wall 1 has the larger stress where G drives the flow the way that wall 2 moves.
/// </summary>
/// <param name="HighWall">1 or 2.</param>
/// <param name="High">|τ| at that wall.</param>
/// <param name="Low">|τ| at the other.</param>
/// <param name="AreEqual">The flow is symmetric: pure Couette or pure Poiseuille.</param>
internal sealed record MeasuredStresses(int HighWall, double? High, double? Low, bool AreEqual)
{
    public static MeasuredStresses Of(ReferenceCase c)
    {
        double? tau1 = c.Measured.Utau1 * c.Measured.Utau1;
        double? tau2 = c.Measured.Utau2 * c.Measured.Utau2;
        // Without G, its sign shows in Uavg, which a forward drive raises above Uw/2.
        double gradient = c.Dpdx ?? c.WallSpeed / 2 - c.Measured.Uavg ?? 0;
        bool areEqual = c.WallSpeed == 0 || gradient == 0;
        bool isWall2 = areEqual ? tau1 is null || tau2 > tau1 : gradient * c.WallSpeed > 0;
        return isWall2 ? new MeasuredStresses(2, tau2, tau1, areEqual) : new MeasuredStresses(1, tau1, tau2, areEqual);
    }
}
