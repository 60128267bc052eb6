namespace CouetteValidation.Harness;

/// <summary>A score of a baseline, and what became of it.</summary>
/// <param name="Kind">Which score it is.</param>
/// <param name="Before">The baseline's, in per cent.</param>
/// <param name="After">The new one. Null if it is lost.</param>
internal sealed record ScoreMove(ScoreKind Kind, double Before, double? After)
{
    // In percentage points. Another CPU moves a score by less than this, which must not fail a margin of zero.
    private const double RoundOff = 1e-6;

    /// <summary>"score", or "mean flow score".</summary>
    public string Name => NameOf(Kind);

    /// <summary>As in "the energy score rose by 0.25 points".</summary>
    public string Change =>
        After is { } after ? Invariant($"the {Name} rose by {Rounded(after - Before)} points") : $"the {Name} is lost";

    /// <inheritdoc cref="Name"/>
    public static string NameOf(ScoreKind kind) => kind == ScoreKind.Score ? kind.InWords() : $"{kind.InWords()} score";

    /// <summary>One for each score that the records have.</summary>
    public static IEnumerable<ScoreMove> Between(IReadOnlyList<RecordedCase> records, Assessment assessment)
    {
        foreach (ScoreKind kind in Scores.All)
        {
            if (RecordedCase.ScoreOf(records, kind) is { } before)
                yield return new ScoreMove(kind, before, assessment.ScoreOf(kind));
        }
    }

    public bool Fails(double margin) => After is not { } after || after - Before > margin + RoundOff;

    /// <summary>Why it fails, as a sentence.</summary>
    public Phrase InWords(double margin)
    {
        if (After is not { } after)
            return $"The baseline's {Name} is {Before:0.000}, and the new results have none.";
        return $"The {Name} rose from {Before:0.000} to {after:0.000}, by more than the margin of {margin} points.";
    }

    /// <summary>With the three decimals of the scores, or with more if those would show no rise.</summary>
    private static string Rounded(double rise) =>
        rise < 0.001 ? Invariant($"{rise:0.000000}") : Invariant($"{rise:0.000}");
}
