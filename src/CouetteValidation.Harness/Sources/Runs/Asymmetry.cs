namespace CouetteValidation.Harness;

/// <summary>How far a run is from U(y) = U(H − y) in a channel, or from Uw − U(H − y) in Couette flow.</summary>
internal sealed class Asymmetry
{
    // Nearer a wall than this share of the gap, U is too curved to be interpolated between unlike points.
    private const double EdgeOfCore = 0.05;

    private readonly Curve velocity;
    private readonly double gap;

    public Asymmetry(OutsideRun run)
    {
        gap = run.Flow.Gap;
        velocity = run.Velocity;
        double edge = Max(EdgeOfCore * gap, Max(run.FirstDistances.Lower, run.FirstDistances.Upper));
        double speed = velocity.Values.Max(Abs);
        double speedRounding = run.OfProfile?.SpeedRounding ?? 0;
        double positionRounding = run.OfProfile?.PositionRounding ?? 0;

        // The images run the other way, so one pass finds the interval of each.
        int end = velocity.Y.Count - 1;
        foreach (CurvePoint point in velocity.Points().Where(each => Min(each.Y, gap - each.Y) >= edge))
        {
            double y = gap - point.Y;
            while (end > 1 && velocity.Y[end - 1] > y)
                end--;
            // A sample on a face may have the value of either cell.
            bool isAtJump = run.OfProfile is { IsStepped: true } && !IsLevelAround(end);
            if (isAtJump || !IsKnownAt(y, end))
                continue;
            double slope = (velocity.Values[end] - velocity.Values[end - 1]) / (velocity.Y[end] - velocity.Y[end - 1]);
            double miss = Abs(point.Value - ProfileQuantity.U.Mirrored(velocity.At(y), run.WallSpeed));
            double unexplained = miss - 2 * speedRounding - 2 * Abs(slope) * positionRounding;
            Largest = Max(Largest ?? 0, speed > 0 ? miss / speed : 0);
            BeyondRounding = Max(BeyondRounding, speed > 0 ? unexplained / speed : 0);
        }
    }

    /// <summary>As a share of the largest speed. Null if no point has others near its mirror image.</summary>
    public double? Largest { get; }

    /// <summary>Likewise, without what the printed digits could explain.</summary>
    public double BeyondRounding { get; }

    private bool IsLevelAround(int end) =>
        velocity.Values[Max(0, end - 2)] == velocity.Values[Min(velocity.Y.Count - 1, end + 1)];

    /// <summary>True if the chord of the interval that ends at this point is within about 0.5 % of U at y.</summary>
    private bool IsKnownAt(double y, int end)
    {
        // A profile bends over its distance from the wall, and in the core over this share of the gap.
        const double CoreLength = 0.2;
        const double LargestSag = 0.03;
        double from = velocity.Y[end - 1];
        double to = velocity.Y[end];
        double length = Clamp(Min(from, gap - to), EdgeOfCore * gap, CoreLength * gap);
        return (y - from) * (to - y) <= LargestSag * length * length;
    }
}
