namespace CouetteValidation.Harness;

/// <summary>The score of the shares that the three normal stresses have of 2k.</summary>
internal sealed class AnisotropyScore() : LandmarkScore(ScoreKind.Anisotropy, "anisotropy", MeasurementKind.Anisotropy)
{
    private const double RoundOff = 1e-9;

    private static readonly DnsScatter NearWall = DnsScatter.Absolute(0.01) with { InPipe = 0.02 };
    private static readonly DnsScatter AtMidGap = DnsScatter.Absolute(0.03);

    public override string Subject => "the turbulence's anisotropy";

    public override string Lack => "no usable normal stresses";

    public override ScoreKind BuildsOn => ScoreKind.Energy;

    /// <summary>An eddy viscosity's shares are 1/3, whatever its coefficients.</summary>
    public static bool IsIsotropic(double share, double roundOff) => Abs(share - 1.0 / 3) < roundOff;

    public override IEnumerable<Observable> DefineLandmarks()
    {
        foreach (ProfileQuantity stress in NormalStresses.All)
        {
            string words = $"{stress}'s share of 2k";
            yield return Landmark(new LandmarkSite(stress, YPlus: 30, IsShare: true), words, NearWall);
            yield return Landmark(new LandmarkSite(stress, LandmarkSite.MidGap, IsShare: true), words, AtMidGap);
        }
    }

    // The three shares at a place add up to 1.
    public override bool Follows(Observable observable, CountedMeasurements earlier)
    {
        IEnumerable<double?> computed = Observables.CountedBy(Kind).Select(each => earlier.Computed[each]);
        if (computed.OfType<double>().All(share => IsIsotropic(share, RoundOff)))
            return true;
        bool IsBeside(Observable other) => other.CountsIn == Kind && other.Site!.YPlus == observable.Site!.YPlus;
        return earlier.Counted.Count(IsBeside) == 2;
    }
}
