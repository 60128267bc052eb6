namespace CouetteValidation.Harness;

/// <summary>A model's scores on one of the sets that <see cref="CaseSet.And"/> combined.</summary>
public sealed class SetScores
{
    // For cases that a program has put into one list with those of combined sets.
    private const string Unnamed = "other";

    private SetScores(IReadOnlyList<CaseResult> cases) => Cases = cases;

    /// <summary>That of its suite or file, as in "experiments" or "rig".</summary>
    public string Name => Cases[0].Case.Set?.Name ?? Unnamed;

    /// <summary>The path of its case file, if it has one.</summary>
    public string? File => Cases[0].Case.Set?.File;

    /// <summary>The results of those of its cases that were run.</summary>
    public IReadOnlyList<CaseResult> Cases { get; }

    /// <summary>Like <see cref="Assessment.ScoreOf"/>, on these cases alone.</summary>
    public double? ScoreOf(ScoreKind kind) => Scoring.Of(Cases, kind);

    internal static IReadOnlyList<SetScores> Of(IReadOnlyList<CaseResult> cases)
    {
        if (cases.All(c => c.Case.Set is null))
            return [];
        return [.. cases.GroupBy(c => c.Case.Set?.Name).Select(set => new SetScores([.. set]))];
    }
}
