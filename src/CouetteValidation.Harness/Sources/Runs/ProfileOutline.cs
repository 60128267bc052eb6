using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness;

/// <summary>What the shape of a profile shows before its conditions are known. It is in the file's own units.</summary>
internal sealed record ProfileOutline
{
    // Speeds are the same if they differ by less than this share of the largest.
    private const double SameSpeed = 0.01;

    // The centre of the gap has a few per cent of a wall's slope at most, and so has a wall almost free of stress.
    private const double SteepShare = 0.1;

    private readonly PrintedResolution yResolution;
    private readonly PrintedResolution uResolution;

    public ProfileOutline(ProfileFile file)
    {
        yResolution = new PrintedResolution(file.Y);
        uResolution = new PrintedResolution(file.U);
        Points = MergedCurve.Of(file.Y, file.U);
        const int Fewest = 3;
        if (Points.Y.Count < Fewest)
            throw new InputException($"{file.Path} has fewer than three points. Export the whole profile.");
        Size = Points.Values.Max(Abs);
        if (Points.Values.All(speed => speed == First.Value))
            throw new InputException($"{file.Path}: U does not vary, so there is no profile. Check the export.");
        IsStepped = HasSteps(Points.Values);
    }

    /// <summary>One for each y.</summary>
    public Curve Points { get; private init; }

    public int Count => Points.Y.Count;

    /// <summary>The largest speed, in either direction.</summary>
    public double Size { get; }

    public CurvePoint First => new(Points.Y[0], Points.Values[0]);

    public CurvePoint Last => new(Points.Y[^1], Points.Values[^1]);

    public double Extent => Last.Y - First.Y;

    public double FirstStep => Points.Y[1] - First.Y;

    public double LastStep => Last.Y - Points.Y[^2];

    /// <summary>True if it repeats each cell's value at several points, as some samplers do.</summary>
    public bool IsStepped { get; }

    public double FirstSlope => Slope(First.Y, Max(Points.Y[1], First.Y + LeastChord));

    public double LastSlope => Slope(Min(Points.Y[^2], Last.Y - LeastChord), Last.Y);

    /// <summary>True if both ends have the slope of a wall.</summary>
    public bool IsSteepAtBothEnds =>
        Min(Abs(FirstSlope), Abs(LastSlope)) > SteepShare * Max(Abs(FirstSlope), Abs(LastSlope));

    /// <summary>True if the end that is more like a wall is the last. Only a straight line leaves it to U.</summary>
    public bool RunsTowardsWall
    {
        get
        {
            const double SameSlope = 0.01;
            bool isStraight = Abs(LastSlope - FirstSlope) < SameSlope * Abs(FirstSlope);
            return isStraight ? Abs(Last.Value) < Abs(First.Value) : Abs(LastSlope) > Abs(FirstSlope);
        }
    }

    /// <summary>True if the slope grows from the middle towards both ends, as it does between two walls.</summary>
    public bool SteepensAtBothEnds
    {
        get
        {
            const double Steeper = 2;
            double middle = Abs(Slope(First.Y + Extent / 3, Last.Y - Extent / 3));
            return IsSteepAtBothEnds && Min(Abs(FirstSlope), Abs(LastSlope)) > Steeper * middle;
        }
    }

    /// <summary>Of half a profile that starts at its wall: true unless its slope dies away at the centre.</summary>
    public bool SlopesAtCentre
    {
        get
        {
            // The last fifth has a third to 0.6 of the slope of the one before in a channel, and more in Couette flow.
            const double Lasting = 0.65;
            // The core of a run that has hardly begun is flat, and its slopes are noise.
            const double LeastRise = 0.005;
            double fifth = Extent / 5;
            double inner = Slope(Last.Y - 2 * fifth, Last.Y - fifth);
            double outer = Slope(Last.Y - fifth, Last.Y);
            return outer / inner > Lasting && Abs(outer) * fifth > LeastRise * Abs(Last.Value - First.Value);
        }
    }

    /// <summary>
    /// Likewise: true if it straightens there, as Couette flow does. A channel's law of the wall, drawn on to the
    /// centre, slopes too but still bends.
    /// </summary>
    public bool InflectsAtCentre
    {
        get
        {
            // −U″ y/U′ is 1 for a logarithm, and falls to 0 at the centre of Couette flow.
            const double LargestBend = 0.7;
            const double Window = 0.03;
            double middle = Points.Y.LastOrDefault(y => y <= Last.Y - Window * Extent, First.Y);
            double start = Points.Y.LastOrDefault(y => y <= middle - Window * Extent, First.Y);
            double change = Slope(start, middle) / Slope(middle, Last.Y) - 1;
            return SlopesAtCentre && Abs(change) * Extent / ((Last.Y - start) / 2) < LargestBend;
        }
    }

    /// <summary>Between two neighbours, steps are either level or a jump.</summary>
    private double LeastChord => IsStepped ? Extent / 10 : 0;

    /// <summary>The same with y negated, so that its ends change places.</summary>
    public ProfileOutline Turned() =>
        this with
        {
            Points = MergedCurve.Of(Points.Points().Select(point => point with { Y = -point.Y }), Count),
        };

    public bool AreSame(double speed, double other) => Abs(speed - other) <= SameSpeed * Size;

    /// <summary>True for what rounding leaves of zero.</summary>
    public bool IsZero(double speed)
    {
        const double Noise = 1e-9;
        return Abs(speed) <= Noise * Size;
    }

    /// <summary>The most that printing can have changed a y.</summary>
    public double Rounding(double y) => yResolution.ErrorOf(y);

    /// <summary>Likewise a U.</summary>
    public double SpeedRounding(double u) => uResolution.ErrorOf(u);

    /// <summary>The roundest number within some error of a length.</summary>
    public static double Roundest(double length, double error)
    {
        for (double step = Pow(10, Floor(Log10(length))); step > error && error > 0; step /= 10)
        {
            if (Abs(Round(length / step) * step - length) <= error)
                return Round(length / step) * step;
        }

        return length;
    }

    public double Slope(double from, double to) => (Points.At(to) - Points.At(from)) / (to - from);

    /// <summary>How much U may change within the rounding of y.</summary>
    public double BlurAt(double y)
    {
        // Positions such as 0.9 and 1 may be round by choice.
        const double CoarsestRounding = 5e-3;
        // The chord to the next row is less steep than the profile at a wall.
        const double Reach = 3;
        double rounding = Rounding(y);
        if (rounding > CoarsestRounding * Extent)
            return 0;
        return Abs(Points.Within(y + Reach * rounding) - Points.Within(y - Reach * rounding));
    }

    /// <summary>Too few digits make steps too, but only as high as the last digit.</summary>
    private bool HasSteps(IReadOnlyList<double> speeds)
    {
        // Of the rounding, which is half of the last digit.
        const double HighStep = 5;
        const int FewestLevel = 10;
        int level = 0;
        bool hasHighStep = false;
        for (int i = 2; i < speeds.Count; i++)
        {
            if (speeds[i - 1] != speeds[i - 2])
                continue;
            level++;
            hasHighStep |= Abs(speeds[i] - speeds[i - 1]) > HighStep * SpeedRounding(Size);
        }

        return hasHighStep && level >= Max(FewestLevel, speeds.Count / 4);
    }
}
