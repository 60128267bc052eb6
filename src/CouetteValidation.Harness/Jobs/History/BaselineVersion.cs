namespace CouetteValidation.Harness;

/// <summary>One step of a history: a baseline's file, or its content in one commit.</summary>
public sealed record BaselineVersion
{
    internal BaselineVersion(string label) => Label = label;

    /// <summary>The file's path, the commit's short hash, or "uncommitted".</summary>
    public string Label { get; }

    /// <summary>The commit's full hash. Null for a file as it is on the disk.</summary>
    public string? Commit { get; internal init; }

    /// <summary>When that was committed.</summary>
    public DateTimeOffset? Date { get; internal init; }

    /// <summary>The first line of the commit's message.</summary>
    public string? Subject { get; internal init; }

    /// <summary>Why it cannot be read, and so has no scores. Null if it can.</summary>
    public string? Problem => ProblemPhrase?.ToString();

    /// <summary>
    /// True if its cases or their measurements are not those of the readable version before it. Their scores are then
    /// not comparable.
    /// </summary>
    public bool CasesChanged => CaseChange is not null;

    /// <summary>How its set-up differs from that version's, as in "a-plus 26 → 28".</summary>
    public IReadOnlyList<string> SetupChanges => SetupChangePhrases.Texts();

    internal Phrase? ProblemPhrase { get; init; }

    /// <summary>As in "adds case 3".</summary>
    internal string? CaseChange { get; init; }

    internal IReadOnlyList<Phrase> SetupChangePhrases { get; init; } = [];

    internal int? CaseCount { get; init; }

    internal Dictionary<ScoreKind, double?> ScoresByKind { get; init; } = [];

    /// <summary>That of its stored values, in per cent. Null if they lack what it counts.</summary>
    public double? ScoreOf(ScoreKind kind) => ScoresByKind.GetValueOrDefault(kind);
}
