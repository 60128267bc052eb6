namespace CouetteValidation.Harness;

/// <summary>
/// A model's scores on the cases that it answered, when it failed on others. They rank nothing: the cases that a model
/// fails on may be the hardest.
/// </summary>
public sealed class PartialScores
{
    private readonly Func<ScoreKind, double?> score;

    internal PartialScores(IReadOnlyList<ReferenceCase> cases, Func<ScoreKind, double?> score)
    {
        Cases = cases;
        this.score = score;
    }

    /// <summary>The cases that have an answer.</summary>
    public IReadOnlyList<ReferenceCase> Cases { get; }

    /// <summary>In per cent; lower is better. Null if those cases or the model lack what it counts.</summary>
    public double? ScoreOf(ScoreKind kind) => score(kind);
}
