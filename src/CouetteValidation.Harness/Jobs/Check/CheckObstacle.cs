namespace CouetteValidation.Harness;

/// <summary>Something that keeps values from being compared. It always fails a check.</summary>
public sealed class CheckObstacle
{
    private readonly Phrase predicate;

    private CheckObstacle(string? caseId, bool isReferenceData, Phrase predicate)
    {
        CaseId = caseId;
        IsReferenceData = isReferenceData;
        this.predicate = predicate;
    }

    /// <summary>Null if it concerns the whole check.</summary>
    public string? CaseId { get; }

    /// <summary>True if the cases changed, which is not the model's doing.</summary>
    public bool IsReferenceData { get; }

    /// <summary>What is in the way, as a sentence.</summary>
    public string Message => Phrase.ToString();

    internal Phrase Phrase => CaseId is null ? predicate : $"Case {CaseId} {predicate}";

    /// <summary>Its <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    internal Diagnostic ToDiagnostic()
    {
        DiagnosticKind kind = IsReferenceData ? Codes.ReferenceChanged : Codes.NotComparable;
        return CaseId is null ? kind.With(Phrase) : kind.With(Phrase).About(CaseId);
    }

    internal static CheckObstacle InData(string caseId, Phrase predicate) =>
        new(caseId, isReferenceData: true, predicate);

    internal static CheckObstacle InResult(string caseId, Phrase predicate) =>
        new(caseId, isReferenceData: false, predicate);

    internal static CheckObstacle InWhole(Phrase sentence) => new(caseId: null, isReferenceData: false, sentence);
}
