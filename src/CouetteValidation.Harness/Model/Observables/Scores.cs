namespace CouetteValidation.Harness;

/// <summary>The scores, in the order of tables. Baselines, rankings, JSON and tables all loop over this list.</summary>
internal static class Scores
{
    private static readonly ScoreDefinition[] Definitions =
    [
        new ClassicScore(),
        new MeanFlowScore(),
        new EnergyScore(),
        new AnisotropyScore(),
        new HeatScore(),
    ];

    public static IReadOnlyList<ScoreKind> All { get; } = Array.ConvertAll(Definitions, score => score.Kind);

    /// <summary>The scores that are made of landmarks.</summary>
    public static IReadOnlyList<ScoreKind> OfLandmarks { get; } = [.. All.Where(kind => kind != ScoreKind.Score)];

    public static ScoreDefinition Definition(this ScoreKind kind) => Definitions.First(score => score.Kind == kind);

    /// <summary>As it stands in a sentence: "score", or "mean flow".</summary>
    public static string InWords(this ScoreKind kind) => kind.Definition().Words;

    /// <summary>As it stands beside the other scores: "four quantities", or "mean flow".</summary>
    public static string Label(this ScoreKind kind) => kind.Definition().Label;

    /// <inheritdoc cref="ScoreDefinition.Topic"/>
    public static string Topic(this ScoreKind kind) => kind.Definition().Topic;

    /// <summary>True if one of the values is one that the score counts.</summary>
    public static bool CountsAnyOf(this ScoreKind kind, Readings values) =>
        Observables.CountedBy(kind).Any(each => values[each] is not null);
}
