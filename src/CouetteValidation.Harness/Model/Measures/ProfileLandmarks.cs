namespace CouetteValidation.Harness;

/// <summary>
/// The landmarks of a flow that is known at some points only. Each is taken between the points along straight lines,
/// and again along parabolas. Where the two differ, the points do not resolve it.
/// </summary>
internal sealed class ProfileLandmarks
{
    // In the parabolas' coordinate, a factor of 2.2 in y⁺, or a fifth of the gap around its middle.
    private const double WidestInterval = 0.8;
    private const int PartsOfInterval = 4;

    /// <param name="flow">With a positive Uτ1, and curves over the whole gap.</param>
    /// <param name="wanted">The landmarks to take.</param>
    public ProfileLandmarks(FlowState flow, IEnumerable<Observable> wanted)
    {
        var curved = ProfileSet.From(quantity => flow.Profile(quantity) is { } curve ? Curved(curve, flow) : null);
        FlowState refined = flow with { Profile = quantity => curved[quantity] };
        List<Phrase> unresolved = [];
        foreach (Observable landmark in wanted)
        {
            if (landmark.Of(flow) is not { } value)
                continue;
            double allowed = Estimate.Tolerance * (landmark.HasAbsoluteError ? 1 : Abs(value));
            bool isHidden = landmark == LandmarkGuide.PeakOfEnergy && !ReachesPeakOfEnergy(flow);
            if (!isHidden && landmark.Of(refined) is { } other && Abs(other - value) <= allowed)
                Values = Values.With(landmark, value);
            else
                unresolved.Add(landmark.Notation);
        }

        if (unresolved.Count > 0)
            Remark = $"No {Joined(", ", unresolved)}: the points are too far apart there to give it within 1 %.";
    }

    public Readings Values { get; } = Readings.None;

    /// <summary>Which are withheld, and why. Null if none is.</summary>
    public Phrase? Remark { get; }

    /// <summary>The peak lies near y⁺ 15, which a wall function's first cell hides.</summary>
    private static bool ReachesPeakOfEnergy(FlowState flow) =>
        flow.Profile(ProfileQuantity.K)!.Y.Any(y => y > 0 && y <= flow.PositionOf(EnergyScore.YPlusBeforePeak));

    private static Curve Curved(Curve curve, FlowState flow)
    {
        double sublayer = flow.PositionOf(WallParabolas.SublayerYPlus)!.Value;
        var parabolas = new WallParabolas(curve, flow.Gap, new(sublayer, sublayer));
        List<CurvePoint> points = [.. curve.Points()];
        for (int i = 0; i + 1 < curve.Y.Count; i++)
        {
            double width = parabolas.Width(i);
            if (width <= 0)
                continue;
            double bend = parabolas.Bends(i).DefaultIfEmpty().Average();
            for (int part = 1; part < PartsOfInterval; part++)
            {
                CurvePoint point = parabolas.At(i, (double)part / PartsOfInterval, bend);
                // Nothing bounds what a wider interval hides.
                points.Add(width > WidestInterval ? point with { Value = double.PositiveInfinity } : point);
            }
        }

        return Curve.Sorted(points);
    }
}
