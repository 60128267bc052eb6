namespace CouetteValidation.Harness;

/// <summary>Something that keeps values from being compared. It always fails a check.</summary>
public sealed class CheckObstacle
{
    private readonly string predicate;

    private CheckObstacle(string? caseId, bool isReferenceData, string predicate)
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
    public string Message => CaseId is null ? predicate : $"Case {CaseId} {predicate}";

    /// <summary>Its <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    internal static CheckObstacle InData(string caseId, string predicate) =>
        new(caseId, isReferenceData: true, predicate);

    internal static CheckObstacle InResult(string caseId, string predicate) =>
        new(caseId, isReferenceData: false, predicate);

    internal static CheckObstacle InWhole(string sentence) => new(caseId: null, isReferenceData: false, sentence);
}
