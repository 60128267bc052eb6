namespace CouetteValidation.Harness;

/// <summary>
/// Whether the flow from an inlet has stopped changing along the channel. The wall stress and U both overshoot, but at
/// different places, so one of them always shows a flow that is still developing.
/// </summary>
internal static class FoamDevelopment
{
    // With SST from a uniform inlet, the wall stress is then within 0.1 % of its developed value.
    private const double MostChange = 0.0025;

    // A mean over time needs room for its sampling error.
    private const double MostChangeOfMean = 0.01;

    // In gaps. Over a shorter stretch, a flow that is still developing may change too little to show it.
    private const double ShortestStretch = 1;

    public static RunEvidence Of(FoamLine line)
    {
        if (line.Result is not FieldResult fields)
            return RunEvidence.Open("One sampled line cannot show that the flow is developed. Keep the fields.");

        FieldResult first = fields.Upstream();
        FieldResult second = fields.Downstream();
        FoamLine upstream = line.With(first);
        FoamLine downstream = line.With(second);
        double stretch = (second.Position - first.Position) / upstream.Frame.OwnGap;
        double ofProfile = upstream.U.Zip(downstream.U, (a, b) => Abs(a - b)).Max() / downstream.U.Max(Abs);
        double ofSlope = ChangeOfWallSlope(upstream, downstream);
        Phrase found =
            $"Over {SignificantDigits.Of(stretch, 2)} gaps along the channel, U changes by "
            + $"{Phrases.PerCent(ofProfile)} and its slope at the wall by {Phrases.PerCent(ofSlope)}.";
        if (Max(ofProfile, ofSlope) > (fields.IsAveraged() ? MostChangeOfMean : MostChange))
            return RunEvidence.Against(
                $"The flow is not fully developed. {found} The channel is too short: from a uniform inlet, turbulent "
                    + $"flow needs about 100 gaps. Lengthen it, or make it periodic."
            );
        return stretch >= ShortestStretch
            ? RunEvidence.For(found)
            : RunEvidence.Open(
                "The channel is too short, or has too few cells along it, to show that it is developed."
            );
    }

    /// <summary>As a share of the steeper wall's slope, beyond what the rounding of U can make.</summary>
    private static double ChangeOfWallSlope(FoamLine upstream, FoamLine downstream)
    {
        Wall[] walls = upstream.IsHalf ? [Wall.Lower] : [Wall.Lower, Wall.Upper];
        double change = 0;
        double steepest = 0;
        foreach (Wall wall in walls)
        {
            FaceStress before = upstream.WallStress(wall, nut: 0);
            FaceStress after = downstream.WallStress(wall, nut: 0);
            change = Max(change, Abs(after.Total - before.Total) - before.Error - after.Error);
            steepest = Max(steepest, Abs(after.Total));
        }

        return steepest > 0 ? change / steepest : 0;
    }
}
