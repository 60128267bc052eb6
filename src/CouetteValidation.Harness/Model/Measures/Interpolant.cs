namespace CouetteValidation.Harness;

/// <summary>
/// What a profile is likely to do between its points, to judge whether they are close enough. It uses parabolas in a
/// coordinate that is logarithmic towards each wall, in which a turbulent profile is nearly straight.
/// </summary>
internal sealed class Interpolant
{
    // Beyond this share of the gap without a point, no interpolation can be trusted.
    private const double WidestInterval = 0.45;

    // The logarithm gives way to a straight line at about the edge of the viscous sublayer.
    private const double SublayerYPlus = 5;
    private const int Samples = 16;

    private readonly Curve curve;
    private readonly double gap;
    private readonly double sublayer1;
    private readonly double sublayer2;
    private readonly double[] mapped;

    /// <param name="whole">From wall to wall.</param>
    /// <param name="walls">Its wall stresses.</param>
    /// <param name="nu">ν.</param>
    /// <param name="rounding">The most that printing can have changed its largest speed.</param>
    /// <param name="yRounding">The same for y.</param>
    public Interpolant(Curve whole, StressesFromSlopes walls, double nu, double rounding, double yRounding)
    {
        gap = whole.Y[^1];
        Hole = HoleIn(whole);
        curve = Corners(whole, rounding, yRounding);
        sublayer1 = Min(gap, SublayerYPlus * nu / Sqrt(Abs(walls.Wall1.Rough)));
        sublayer2 = Min(gap, SublayerYPlus * nu / Sqrt(Abs(walls.Wall2.Rough)));
        mapped = [.. curve.Y.Select(Map)];

        double mean = 0;
        double doubtSquared = 0;
        for (int i = 0; i + 1 < curve.Y.Count; i++)
        {
            double share = (curve.Y[i + 1] - curve.Y[i]) / gap;
            double? behind = Bend(i, -1);
            double? ahead = Bend(i, 1);
            double one = Mean(i, behind ?? ahead ?? 0);
            double other = Mean(i, ahead ?? behind ?? 0);
            mean += share * (one + other) / 2;
            doubtSquared += Pow(share * (one - other) / 2, 2);
        }

        TrapezoidError = Abs(mean - whole.Mean) + Sqrt(doubtSquared);
    }

    /// <summary>Where points are missing, or null.</summary>
    public string? Hole { get; }

    /// <summary>How far the mean by the trapezoidal rule may be off.</summary>
    public double TrapezoidError { get; }

    /// <summary>
    /// The points that are not on a straight line between others: of a finely sampled mesh, the mesh's own.
    /// </summary>
    public Curve Mesh => curve;

    private static string? HoleIn(Curve whole)
    {
        int widest = Enumerable.Range(1, whole.Y.Count - 1).MaxBy(i => whole.Y[i] - whole.Y[i - 1]);
        double from = whole.Y[widest - 1] / whole.Y[^1];
        double to = whole.Y[widest] / whole.Y[^1];
        return to - from > WidestInterval
            ? Invariant($"there is no point from {from:0.###} to {to:0.###} of the gap")
            : null;
    }

    /// <summary>By the method of Douglas and Peucker.</summary>
    private static Curve Corners(Curve whole, double rounding, double yRounding)
    {
        const double Straight = 1e-4;
        double slack = Straight * whole.Values.Max(Abs) + 2 * rounding;
        List<int> kept = [0];
        Stack<int> ends = new([whole.Y.Count - 1]);
        while (ends.TryPeek(out int end))
        {
            int start = kept[^1];
            double slope = (whole.Values[end] - whole.Values[start]) / (whole.Y[end] - whole.Y[start]);
            int furthest = Enumerable.Range(start, end - start).MaxBy(OffChord);
            if (furthest > start && OffChord(furthest) > slack + 2 * yRounding * Abs(slope))
                ends.Push(furthest);
            else
                kept.Add(ends.Pop());

            double OffChord(int i) =>
                Abs(whole.Values[i] - whole.Values[start] - slope * (whole.Y[i] - whole.Y[start]));
        }

        return new Curve(kept.ConvertAll(i => whole.Y[i]), kept.ConvertAll(i => whole.Values[i]));
    }

    private double Map(double y) => Log((y + sublayer1) / (gap - y + sublayer2));

    /// <summary>
    /// The second divided difference of an interval and a neighbour far enough away not to magnify rounding.
    /// </summary>
    private double? Bend(int interval, int direction)
    {
        const double LeastReach = 0.3;
        double width = mapped[interval + 1] - mapped[interval];
        if (width <= 0)
            return null;
        int near = direction < 0 ? interval : interval + 1;
        int far = direction < 0 ? interval + 1 : interval;
        for (int i = near + direction; i >= 0 && i < mapped.Length; i += direction)
        {
            if (Abs(mapped[i] - mapped[near]) >= LeastReach * width)
                return (Slope(i, near) - Slope(near, far)) / (mapped[i] - mapped[far]);
        }

        return null;
    }

    private double Slope(int from, int to) => (curve.Values[to] - curve.Values[from]) / (mapped[to] - mapped[from]);

    /// <summary>Of the parabola over an interval, by the midpoint rule.</summary>
    private double Mean(int interval, double bend)
    {
        int end = interval + 1;
        double slope = mapped[end] > mapped[interval] ? Slope(interval, end) : 0;
        double sum = 0;
        for (int part = 0; part < Samples; part++)
        {
            double at = Map(double.Lerp(curve.Y[interval], curve.Y[end], (part + 0.5) / Samples));
            sum += curve.Values[interval] + (at - mapped[interval]) * (slope + bend * (at - mapped[end]));
        }

        return sum / Samples;
    }
}
