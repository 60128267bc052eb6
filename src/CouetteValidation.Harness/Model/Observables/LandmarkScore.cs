namespace CouetteValidation.Harness;

/// <summary>The scatter between independent simulations, which is a landmark's 95 % limit.</summary>
/// <param name="Size">A fraction of the value or, if it is absolute, a difference.</param>
/// <param name="IsAbsolute">True if the landmark's error is scored as it is too, and not over its value.</param>
internal sealed record DnsScatter(double Size, bool IsAbsolute)
{
    public static DnsScatter Relative(double fraction) => new(fraction, IsAbsolute: false);

    public static DnsScatter Absolute(double difference) => new(difference, IsAbsolute: true);

    /// <summary>The size among pipes, if that is another.</summary>
    public double? InPipe { get; init; }

    /// <summary>Likewise in a rotating channel.</summary>
    public double? UnderRotation { get; init; }

    public Limit LimitOf(double value, FlowFamily family)
    {
        double size = family switch
        {
            FlowFamily.Pipe => InPipe ?? Size,
            FlowFamily.Rotating => UnderRotation ?? Size,
            _ => Size,
        };
        return new Limit(IsAbsolute ? size : size * Abs(value), IsAssumed: true);
    }
}

/// <summary>A score of landmarks: single values from a flow's profiles, in the units of its own wall 1.</summary>
/// <param name="kind">Its public name.</param>
/// <param name="words">Its name in a sentence.</param>
/// <param name="measurements">Whose discrepancy its landmarks have in a calibration.</param>
internal abstract class LandmarkScore(ScoreKind kind, string words, MeasurementKind measurements)
    : ScoreDefinition(kind, words)
{
    // The floor is a pure number. It matters only for the stress ratio, which can be zero.
    private static readonly Tolerance InCheck = new(Relative: 1e-5, Absolute: 1e-7);

    /// <summary>A point of a profile, where <paramref name="profile"/> is that profile's name in a sentence.</summary>
    protected Observable Landmark(LandmarkSite site, string profile, DnsScatter scatter) =>
        Landmark(
            site.Key,
            site.Symbol,
            $"{profile} at {site.InWords}",
            scatter,
            site.ValueIn,
            site,
            site.YPlus is null ? $"{profile} on the axis" : null
        );

    protected Observable Landmark(
        string key,
        Phrase symbol,
        Phrase inWords,
        DnsScatter scatter,
        Func<FlowState, double?> take,
        LandmarkSite? site = null,
        string? inPipe = null
    ) =>
        new(key, symbol, PhysicalUnit.None, take)
        {
            CountsIn = Kind,
            Kind = measurements,
            Words = inWords,
            WordsInPipe = inPipe,
            Site = site,
            Tolerance = InCheck,
            HasAbsoluteError = scatter.IsAbsolute,
            AssumedLimit = (data, value) => scatter.LimitOf(value, data.Family),
        };
}
