namespace CouetteValidation.Harness;

/// <summary>The largest scores and errors that a model may have, in per cent. Immutable.</summary>
public sealed class AcceptanceLimits
{
    private readonly OrderedDictionary<string, double> percentByName;

    private AcceptanceLimits(OrderedDictionary<string, double> percentByName) => this.percentByName = percentByName;

    /// <summary>No limit at all.</summary>
    public static AcceptanceLimits None { get; } = new([]);

    /// <summary>Each limit by its name, in the order given.</summary>
    public IReadOnlyDictionary<string, double> Percent => percentByName.AsReadOnly<string, double>();

    /// <summary>True if one is on a quantity whose uncertainty takes further solves to find.</summary>
    internal bool NeedUncertainty =>
        percentByName
            .Keys.Where(name => ScoreNamed(name) is null)
            .Select(Observables.Named)
            .Any(each => !each.IsLandmark || each == HeatScore.Nusselt);

    /// <summary>A copy with one limit added or replaced.</summary>
    /// <param name="name">
    /// A score, such as "score" or "mean-flow", or an observable, such as "uavg" or "k_peak".
    /// </param>
    /// <param name="percent">
    /// The score's largest value, or the observable's largest absolute error in any case, scaled as the score scales
    /// it.
    /// </param>
    /// <exception cref="InputException">The name is unknown, or the limit is negative or not finite.</exception>
    public AcceptanceLimits With(string name, double percent)
    {
        string known = Spelling(name);
        if (percent is not (>= 0 and < double.PositiveInfinity))
            throw new InputException($"The limit on {known} is {percent}: give a finite percentage, 0 or more.");
        return new AcceptanceLimits(new(percentByName) { [known] = percent });
    }

    /// <summary>Null for the name of an observable.</summary>
    internal static ScoreKind? ScoreNamed(string name) =>
        Scores.All.Cast<ScoreKind?>().FirstOrDefault(kind => Names.Squash(Names.Of(kind!)) == Names.Squash(name));

    /// <summary>The one spelling of a name, which may be given in any case, and a score's as JSON has it.</summary>
    internal static string Spelling(string name)
    {
        if (ScoreNamed(name) is { } score)
            return Names.Of(score);
        string[] keys = [.. Observables.All.Select(observable => observable.Key)];
        return Array.Find(keys, key => key.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Require.Unknown("limit", name, [.. Scores.All.Select(kind => Names.Of(kind)), .. keys]);
    }
}
