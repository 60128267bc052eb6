namespace CouetteValidation.Harness;

/// <summary>
/// What a fit does to one score, in per cent. A change counts if it exceeds both 0.1 and a fiftieth of the score.
/// </summary>
public sealed class ScoreChange
{
    // The energy scores lie near 20, where a change of 0.1 is lost in the scatter between simulations.
    private const double SmallestShare = 0.02;

    internal ScoreChange(ScoreKind kind, Suite? suite, double before, double? after)
    {
        Kind = kind;
        Suite = suite;
        Before = before;
        After = after;
    }

    /// <summary>Which score it is.</summary>
    public ScoreKind Kind { get; }

    /// <summary>The built-in suite that had no part in the fit. Null for the cases that were fitted.</summary>
    public Suite? Suite { get; }

    /// <summary>The score of the model as it was given.</summary>
    public double Before { get; }

    /// <summary>The score of the fitted model. Null if that has no such score.</summary>
    public double? After { get; }

    internal bool IsBetter => Before - After > Smallest;

    internal bool IsWorse => After is null || After - Before > Smallest;

    /// <summary>As in "the energy score on the dns suite".</summary>
    internal string Name
    {
        get
        {
            string score = Kind == ScoreKind.Score ? "the score" : $"the {Kind.InWords()} score";
            return Suite is { } suite ? $"{score} on the {Choices.NameOf(suite)} suite" : score;
        }
    }

    /// <summary>As in "the score goes from 3.99 to 3.06".</summary>
    internal Phrase InWords =>
        After is null
            ? $"{Name} can no longer be computed, because a case lacks a value for it"
            : Phrased($"{Name} goes from {Before:0.00} to {After:0.00}");

    private double Smallest => Max(ScoreLead.Smallest, SmallestShare * Before);

    /// <summary>For each score that the cases had before the fit.</summary>
    internal static List<ScoreChange> AllOf(
        IReadOnlyList<CaseResult> before,
        IReadOnlyList<CaseResult> after,
        Suite? suite = null
    )
    {
        List<ScoreChange> changes = [];
        foreach (ScoreKind kind in Scores.All)
        {
            if (Scoring.Of(before, kind) is { } start)
                changes.Add(new ScoreChange(kind, suite, start, Scoring.Of(after, kind)));
        }

        return changes;
    }
}
