namespace CouetteValidation.Harness;

/// <summary>A run's profile in its own units and in the frame of wall 1, completed from wall to wall.</summary>
internal sealed class FramedProfile
{
    private readonly ProfileOutline outline;
    private readonly WallFrame frame;
    private readonly RunScales scales;

    // The flow as WholeGap needs it. Half a profile has a mirror image, and G decides nothing else there.
    private readonly FlowConditions mirror;
    private readonly Curve points;

    public FramedProfile(ProfileFile file, ProfileOutline outline, WallFrame frame, RunScales scales)
    {
        this.outline = outline;
        this.frame = frame;
        this.scales = scales;
        mirror = new FlowConditions(scales.Gap, frame.WallSpeed, Dpdx: 0, scales.Nu);
        RequireOneCurve(file);
        IEnumerable<CurvePoint> framed = outline
            .Points.Points()
            .Select(p => new CurvePoint(Position(p.Y), Speed(p.Value)));
        points = MergedCurve.Of(framed, outline.Count);
        Whole = WholeGap.Of(points, mirror)
            ?? throw new InputException(
                Invariant($"{file.Path}: its {outline.Count} points leave too much out. Besides the walls' own, it ")
                    + Invariant($"needs one within {100 * WholeGap.Reach:0} % of the gap from each wall, ")
                    + "and one between them. Export more points."
            );

        int[] rows = [.. Enumerable.Range(0, outline.Count).Where(IsBetweenWalls)];
        if (frame.Placement.Span < 0)
            Array.Reverse(rows);
        NearWall1 = new WallView(rows.Length, i => FromWall1(rows[i]));
        SpeedRounding = outline.SpeedRounding(outline.Size) * Abs(scales.Speed);
        PositionRounding = outline.Rounding(outline.Points.Y.Max(Abs)) * Length;
    }

    public Curve Whole { get; }

    public WallView NearWall1 { get; }

    public bool IsHalf => frame.Placement.IsHalf;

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

    /// <summary>The file's speed on wall 2, if it has a row there.</summary>
    public double? SpeedOnWall2 => points.Y[^1] == scales.Gap ? points.Values[^1] : null;

    public bool IsStepped => outline.IsStepped;

    /// <summary>The unit of the file's y.</summary>
    public double Length => scales.Gap / Abs(frame.Placement.Span);

    /// <summary>The distance from wall 1 of a y of the file.</summary>
    public double Position(double y) => frame.Placement.Across(y) * scales.Gap;

    public PlacedVelocity PlacedIn(FlowConditions flow) =>
        new(flow, Whole, new(NearWall1, NearWall1.FromWall2(flow, IsHalf)), IsHalf);

    public ProfileSet Completed(ProfileSet statistics) => WholeGap.Of(statistics, points, mirror);

    private double Speed(double u) => frame.Of(u * scales.Speed);

    private bool IsBetweenWalls(int row) => frame.Placement.Across(outline.Points.Y[row]) is > 0 and < 1;

    private WallPoint FromWall1(int row)
    {
        double y = outline.Points.Y[row];
        double u = outline.Points.Values[row];
        return new WallPoint(
            Position(y),
            Speed(u),
            outline.Rounding(y) * Length,
            outline.SpeedRounding(u) * Abs(scales.Speed)
        );
    }

    /// <summary>Near a wall, rounding alone can give one y two speeds.</summary>
    private void RequireOneCurve(ProfileFile file)
    {
        const double NearWall = 0.02;
        const double OffMean = 0.01;
        if (outline.Count == file.Y.Count)
            return;
        double slack = OffMean * (file.U.Max() - file.U.Min());
        for (int row = 0; row < file.Y.Count; row++)
        {
            double y = file.Y[row];
            bool isInCore = frame.Placement.Across(y) is > NearWall and < 1 - NearWall;
            if (isInCore && Abs(file.U[row] - outline.Points.At(y)) > slack + outline.BlurAt(y))
                throw new InputException(
                    Invariant($"{file.Path} has two velocities at {Position(y):G4} from the wall, ")
                        + "so it holds more than one curve. Export one line of points."
                );
        }
    }
}
