namespace CouetteValidation.Harness;

/// <summary>
/// The landmarks of a flow that is known at some points only. Each is taken between the points along straight lines,
/// and again along parabolas. Where the two differ, the points do not resolve it.
/// </summary>
internal sealed class ProfileLandmarks
{
    // The parabolas are in a coordinate that is logarithmic beyond this y⁺ from each wall.
    private const double SublayerYPlus = 5;

    // In that coordinate, a factor of 2.2 in y⁺, or a fifth of the gap around its middle.
    private const double WidestInterval = 0.8;
    private const int PartsOfInterval = 4;

    private readonly double gap;
    private readonly double sublayer;

    /// <param name="flow">With a positive Uτ1, and curves over the whole gap.</param>
    /// <param name="wanted">The landmarks to take.</param>
    public ProfileLandmarks(FlowState flow, IEnumerable<Observable> wanted)
    {
        gap = flow.Gap;
        sublayer = flow.PositionOf(SublayerYPlus)!.Value;
        var curved = ProfileSet.From(quantity => flow.Profile(quantity) is { } curve ? Curved(curve) : null);
        FlowState refined = flow with { Profile = quantity => curved[quantity] };
        List<string> unresolved = [];
        foreach (Observable landmark in wanted)
        {
            if (landmark.Of(flow) is not { } value)
                continue;
            double allowed = Estimate.Tolerance * (landmark.HasPlainError ? 1 : Abs(value));
            bool isHidden = landmark == LandmarkGuide.PeakOfEnergy && !ReachesPeakOfEnergy(flow);
            if (!isHidden && landmark.Of(refined) is { } other && Abs(other - value) <= allowed)
                Values = Values.With(landmark, value);
            else
                unresolved.Add(landmark.Symbol);
        }

        if (unresolved.Count > 0)
            Remark = $"No {string.Join(", ", unresolved)}: the points are too far apart there to give it within 1 %.";
    }

    public Readings Values { get; } = Readings.None;

    /// <summary>Which are withheld, and why. Null if none is.</summary>
    public string? Remark { get; }

    /// <summary>The peak lies near y⁺ 15, which a wall function's first cell hides.</summary>
    private static bool ReachesPeakOfEnergy(FlowState flow) =>
        flow.Profile(ProfileQuantity.K)!.Y.Any(y => y > 0 && y <= flow.PositionOf(Landmarks.YPlusBeforePeak));

    private double Map(double y) => Log((y + sublayer) / (gap - y + sublayer));

    private Curve Curved(Curve curve)
    {
        double[] mapped = [.. curve.Y.Select(Map)];
        List<CurvePoint> points = [.. curve.Points()];
        for (int i = 0; i + 1 < mapped.Length; i++)
        {
            double width = mapped[i + 1] - mapped[i];
            if (width <= 0)
                continue;
            double slope = (curve.Values[i + 1] - curve.Values[i]) / width;
            double bend = Bend(curve, mapped, i);
            for (int part = 1; part < PartsOfInterval; part++)
            {
                double y = double.Lerp(curve.Y[i], curve.Y[i + 1], (double)part / PartsOfInterval);
                double along = Map(y) - mapped[i];
                double value = curve.Values[i] + along * (slope + bend * (along - width));
                // Nothing bounds what a wider interval hides.
                points.Add(new CurvePoint(y, width > WidestInterval ? double.PositiveInfinity : value));
            }
        }

        return Curve.Sorted(points);
    }

    /// <summary>The mean second divided difference, with neighbours far enough away not to magnify rounding.</summary>
    private static double Bend(Curve curve, double[] mapped, int interval)
    {
        const double LeastReach = 0.3;
        double Slope(int from, int to) => (curve.Values[to] - curve.Values[from]) / (mapped[to] - mapped[from]);

        int end = interval + 1;
        double reach = LeastReach * (mapped[end] - mapped[interval]);
        int behind = Array.FindLastIndex(mapped, interval, at => at <= mapped[interval] - reach);
        int ahead = Array.FindIndex(mapped, end, at => at >= mapped[end] + reach);
        List<double> bends = [];
        if (behind >= 0)
            bends.Add((Slope(interval, end) - Slope(behind, interval)) / (mapped[end] - mapped[behind]));
        if (ahead >= 0)
            bends.Add((Slope(end, ahead) - Slope(interval, end)) / (mapped[ahead] - mapped[interval]));
        return bends.DefaultIfEmpty().Average();
    }
}
