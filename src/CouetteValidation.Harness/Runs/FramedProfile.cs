using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Harness.Runs;

/// <summary>A run's profile in its own units and in the frame of wall 1, completed from wall to wall.</summary>
internal sealed class FramedProfile
{
    private readonly WallFrame frame;
    private readonly RunScales scales;

    // The flow as WholeGap needs it. Half a profile has a mirror image, and G decides nothing else there.
    private readonly ReferenceCase mirror;
    private readonly Curve points;

    public FramedProfile(ProfileFile file, WallFrame frame, RunScales scales)
    {
        this.frame = frame;
        this.scales = scales;
        mirror = new ReferenceCase("run", scales.Gap, frame.WallSpeed, Dpdx: 0, scales.Nu, new Quantities());
        points = Curve.Sorted(file.Y.Zip(file.U, (y, u) => new CurvePoint(Position(y), frame.Of(u * scales.Speed))));
        RequireOneCurve(file.Path);
        Whole = WholeGap.Of(points, mirror)
            ?? throw new InputException($"{file.Path} has too few points between the walls. Export all of them.");

        var yResolution = new PrintedResolution(file.Y);
        var uResolution = new PrintedResolution(file.U);
        double length = scales.Gap / Abs(frame.Placement.Span);
        WallPoint[] inside =
        [
            .. Enumerable
                .Range(0, file.Y.Count)
                .GroupBy(row => Position(file.Y[row]))
                .Where(rows => rows.Key > 0 && rows.Key < scales.Gap)
                .Select(rows => new WallPoint(
                    rows.Key,
                    rows.Average(row => frame.Of(file.U[row] * scales.Speed)),
                    rows.Max(row => yResolution.ErrorOf(file.Y[row])) * length,
                    rows.Max(row => uResolution.ErrorOf(file.U[row])) * Abs(scales.Speed)
                ))
                .OrderBy(point => point.Distance),
        ];
        NearWall1 = inside;
        NearWall2 = [.. inside.Select(FromWall2).OrderBy(point => point.Distance)];
        SpeedRounding = inside.Max(point => point.SpeedError);
        PositionRounding = inside.Max(point => point.DistanceError);
    }

    public Curve Whole { get; }

    public IReadOnlyList<WallPoint> NearWall1 { get; }

    public IReadOnlyList<WallPoint> NearWall2 { get; }

    /// <summary>The most that printing can have changed a speed.</summary>
    public double SpeedRounding { get; }

    public double PositionRounding { get; }

    /// <summary>True if a half turn about the centre leaves the profile as it is, as in Couette flow.</summary>
    public bool IsAntisymmetric
    {
        get
        {
            const double Slack = 0.01;
            double Miss(CurvePoint point) => Abs(point.Value + Whole.At(scales.Gap - point.Y) - frame.WallSpeed);
            return Whole.Points().Average(Miss) <= Slack * Abs(frame.WallSpeed);
        }
    }

    /// <summary>The distance from wall 1 of a y of the file.</summary>
    public double Position(double y) => frame.Placement.Across(y) * scales.Gap;

    public ProfileSet Completed(ProfileSet statistics) => WholeGap.Of(statistics, points, mirror);

    private WallPoint FromWall2(WallPoint point)
    {
        if (!frame.Placement.IsHalf)
            return point with { Distance = scales.Gap - point.Distance, Speed = point.Speed - frame.WallSpeed };
        return frame.WallSpeed == 0 ? point : point with { Speed = -point.Speed };
    }

    /// <summary>Near a wall, rounding alone can give one y two speeds.</summary>
    private void RequireOneCurve(string path)
    {
        const double NearWall = 0.02;
        const double SpeedSlack = 0.02;
        double slack = SpeedSlack * (points.Values.Max() - points.Values.Min());
        for (int i = 1; i < points.Y.Count; i++)
        {
            bool isInCore = points.Y[i] / scales.Gap is > NearWall and < 1 - NearWall;
            if (isInCore && points.Y[i] == points.Y[i - 1] && Abs(points.Values[i] - points.Values[i - 1]) > slack)
                throw new InputException(
                    Invariant($"{path} has two velocities at {points.Y[i]:G4} from the wall, ")
                        + "so it holds more than one curve. Export one line of points."
                );
        }
    }
}
