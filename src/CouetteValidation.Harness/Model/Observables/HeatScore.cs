namespace CouetteValidation.Harness;

/// <summary>The score of the Nusselt number and the landmarks of θ⁺.</summary>
internal sealed class HeatScore() : LandmarkScore(ScoreKind.Heat, "heat", MeasurementKind.Heat)
{
    // Independent simulations at Pr 0.71 differ by up to 1.9 % in Nu and 1.7 % in θ.
    private static readonly DnsScatter Scatter = DnsScatter.Relative(0.02);

    public static Observable Nusselt => Observables.Named("nusselt");

    public static Observable AtMidGap => Observables.Named("theta_mid");

    /// <summary>The two landmarks that sum up any flow with heat transfer, whether or not they were measured.</summary>
    public static IReadOnlyList<Observable> OfAnyFlow => [Nusselt, AtMidGap];

    public override string Topic => "heat transfer";

    public override string Subject => $"the {Topic}";

    public override string Lack => "no temperature";

    public override IEnumerable<Observable> DefineLandmarks()
    {
        yield return Landmark("nusselt", "Nu", "the Nusselt number", Scatter, flow => flow.Nusselt);
        foreach (int? yPlus in new[] { 10, 30, 100, LandmarkSite.MidGap })
            yield return Landmark(new LandmarkSite(ProfileQuantity.Theta, yPlus), "θ⁺", Scatter);
    }

    /// <summary>
    /// Nu is Pr Uτ1 H/ν over the bulk θ. In a channel between two wall temperatures, symmetry makes that the θ of
    /// mid-gap. Under the other conditions it is nearly a fixed share of it, and the two errors are one in effect.
    /// </summary>
    public override bool Follows(Observable observable, CountedMeasurements earlier)
    {
        bool knowsBulk = earlier.Knows(Observables.Utau1) && earlier.Knows(Nusselt);
        return observable == AtMidGap && earlier.Imposed.IsChannel && knowsBulk;
    }
}
