namespace CouetteValidation.Harness;

/// <summary>
/// Finite differences of the answers at evenly spaced points. Each is the largest of those in the velocities, in Uτ at
/// the wall with the larger stress, and in half the ratio of the stresses. The ratio stands for the other Uτ, which
/// has a cusp at zero. Each is the size of a jump that lies between the middle points.
/// </summary>
/// <param name="scaledBy">
/// The points whose largest velocity and Uτ these are fractions of. They stay the same while a step is halved, or a flow
/// that comes to rest would seem to jump there.
/// </param>
internal sealed class AnswerChange(params SweepPoint[] scaledBy)
{
    private readonly double speed = scaledBy.Max(LargestSpeed);
    private readonly double friction = scaledBy.Max(LargestFriction);

    /// <summary>Over the scales of these two themselves.</summary>
    public static double Apart(SweepPoint one, SweepPoint other) => new AnswerChange(one, other).Between(one, other);

    public double Between(SweepPoint before, SweepPoint after) => Size([before, after], [-1, 1]);

    /// <summary>The second difference, which is zero along a straight line.</summary>
    public double Bend(SweepPoint before, SweepPoint middle, SweepPoint after) =>
        Size([before, middle, after], [1, -2, 1]);

    /// <summary>Half the third difference of four points, which is zero along a parabola.</summary>
    public double Roughness(SweepPoint[] four) => Size(four, [-0.5, 1.5, -1.5, 0.5]);

    private double Size(SweepPoint[] points, double[] weights)
    {
        double Share(Func<SweepPoint, double?> valueOf, double scale)
        {
            double sum = points.Zip(weights, (point, weight) => weight * (valueOf(point) ?? double.NaN)).Sum();
            return double.IsFinite(sum / scale) ? Abs(sum / scale) : 0;
        }

        double[] shares =
        [
            Share(point => point.Values.Umax, speed),
            Share(point => point.Values.Uavg, speed),
            Share(point => LargestFriction(point), friction),
            Share(point => point.LowOverHigh, scale: 2),
        ];
        return shares.Max();
    }

    private static double LargestSpeed(SweepPoint point) =>
        Max(Abs(point.WallSpeed ?? 0), Max(Abs(point.Values.Umax ?? 0), Abs(point.Values.Uavg ?? 0)));

    private static double LargestFriction(SweepPoint point) => Max(point.Values.Utau1 ?? 0, point.Values.Utau2 ?? 0);
}
