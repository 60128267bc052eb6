namespace CouetteValidation.Harness;

/// <summary>
/// Parabolas between the points of a curve, in a coordinate that is logarithmic towards each wall. A turbulent profile
/// is nearly straight in it.
/// </summary>
internal sealed class WallParabolas
{
    /// <summary>The logarithm gives way to a straight line at about the edge of the viscous sublayer.</summary>
    public const double SublayerYPlus = 5;

    private readonly Curve curve;
    private readonly double gap;
    private readonly WallPair<double> sublayers;
    private readonly double[] mapped;

    /// <param name="curve">The points. An interval has the number of the point at which it starts.</param>
    /// <param name="gap">H.</param>
    /// <param name="sublayers">The distance of <see cref="SublayerYPlus"/> from each wall.</param>
    public WallParabolas(Curve curve, double gap, WallPair<double> sublayers)
    {
        this.curve = curve;
        this.gap = gap;
        this.sublayers = sublayers;
        mapped = [.. curve.Y.Select(Map)];
    }

    /// <summary>In the logarithmic coordinate.</summary>
    public double Width(int interval) => mapped[interval + 1] - mapped[interval];

    /// <summary>
    /// The second divided differences with a point behind and a point ahead, as far as there are any.
    /// </summary>
    public double[] Bends(int interval) => [.. new[] { Bend(interval, -1), Bend(interval, 1) }.OfType<double>()];

    /// <summary>On the parabola of this bend, a share of the way along an interval.</summary>
    public CurvePoint At(int interval, double share, double bend)
    {
        double y = double.Lerp(curve.Y[interval], curve.Y[interval + 1], share);
        double along = Map(y) - mapped[interval];
        double slope = Width(interval) > 0 ? Slope(interval, interval + 1) : 0;
        return new CurvePoint(y, curve.Values[interval] + along * (slope + bend * (along - Width(interval))));
    }

    private double Map(double y) => Log((y + sublayers.Lower) / (gap - y + sublayers.Upper));

    /// <summary>With the nearest point that is far enough away not to magnify rounding.</summary>
    private double? Bend(int interval, int direction)
    {
        const double LeastReach = 0.3;
        double width = Width(interval);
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
}
