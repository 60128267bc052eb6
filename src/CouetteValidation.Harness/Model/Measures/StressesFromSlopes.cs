namespace CouetteValidation.Harness;

/// <summary>Both wall stresses of a profile, each with the sign of dU/dy.</summary>
internal sealed class StressesFromSlopes
{
    /// <summary>Where <paramref name="dpdx"/> is null, G is what the two stresses imply. In a pipe, G/2 takes its place.</summary>
    public StressesFromSlopes(WallPair<IReadOnlyList<WallPoint>> seen, WallPair<double> nu, double gap, double? dpdx)
    {
        Wall1 = new StressFromSlope(seen.Lower, nu.Lower, dpdx ?? 0);
        Wall2 = new StressFromSlope(seen.Upper, nu.Upper, dpdx ?? 0);
        if (dpdx is not null)
            return;

        // G bends the sublayer only slightly, so a rough value of it will do.
        const double RoughError = 0.2;
        double implied = -(Wall1.Rough + Wall2.Rough) / gap;
        double error = (Doubt(Wall1) + Doubt(Wall2)) / gap;
        Wall1 = Bent(Wall.Lower);
        Wall2 = Bent(Wall.Upper);

        static double Doubt(StressFromSlope wall) =>
            Abs(wall.Rough) * (wall.Stress.Value is null ? RoughError : 2 * Estimate.Tolerance);

        StressFromSlope Bent(Wall wall)
        {
            // Stored baselines hold the reading without G, so it stands unless it is off.
            const double Negligible = Estimate.Tolerance;
            StressFromSlope straight = this[wall];
            var bent = new StressFromSlope(seen[wall], nu[wall], implied, error);
            double? change = bent.Stress.Value / straight.Stress.Value - 1;
            return change is > -Negligible and < Negligible && straight.Stress.Remark is null ? straight : bent;
        }
    }

    public StressesFromSlopes(WallView nearWall1, FlowConditions flow, bool isHalf)
        : this(new(nearWall1, nearWall1.FromWall2(flow, isHalf)), new(flow.Nu, flow.Nu), flow.Gap, flow.StressSlope) { }

    public StressFromSlope Wall1 { get; }

    public StressFromSlope Wall2 { get; }

    public double? Tau1 => Wall1.Stress.Value;

    public double? Tau2 => -Wall2.Stress.Value;

    /// <summary>How far their sum or difference may be off.</summary>
    public double Error => Wall1.Error + Wall2.Error;

    /// <summary>The magnitude of the larger, as a scale and not a result.</summary>
    public double RoughlyLarger => Max(Abs(Wall1.Rough), Abs(Wall2.Rough));

    public StressFromSlope this[Wall wall] => wall == Wall.Lower ? Wall1 : Wall2;

    public double? StressAt(Wall wall) => wall == Wall.Lower ? Tau1 : Tau2;
}
