namespace CouetteValidation.Harness;

/// <summary>An inconsistency in a case's data.</summary>
public sealed record AuditFinding
{
    internal AuditFinding(string caseId, string check, bool isError, Phrase message)
    {
        CaseId = caseId;
        Check = check;
        IsError = isError;
        Phrase = message;
    }

    /// <summary>The case.</summary>
    public string CaseId { get; }

    /// <summary>The name of the check, such as "momentum".</summary>
    public string Check { get; }

    /// <summary>True if the case cannot be right; false for a mere remark.</summary>
    public bool IsError { get; }

    /// <summary>What is inconsistent. An error's message names the likely mistake.</summary>
    public string Message => Phrase.ToString();

    internal Phrase Phrase { get; }

    internal Diagnostic ToDiagnostic() => (IsError ? Codes.AuditError : Codes.AuditRemark).With(Phrase).About(CaseId);
}

/// <summary>What the audit of some cases found.</summary>
public sealed class AuditResult
{
    // Two show the slip from both sides, and more would bury it.
    private const int MostQuoted = 2;

    internal AuditResult(IReadOnlyList<ReferenceCase> cases, IReadOnlyList<AuditFinding> findings)
    {
        Cases = cases;
        Findings = findings;
        FaultyCases = [.. findings.Where(finding => finding.IsError).Select(finding => finding.CaseId).Distinct()];
    }

    /// <summary>The cases.</summary>
    public IReadOnlyList<ReferenceCase> Cases { get; }

    /// <summary>Errors and remarks, case by case.</summary>
    public IReadOnlyList<AuditFinding> Findings { get; }

    /// <summary>The ids of the cases with an error.</summary>
    public IReadOnlyList<string> FaultyCases { get; }

    /// <summary>True if there is no error. There may be remarks.</summary>
    public bool Passed => FaultyCases.Count == 0;

    /// <summary>The errors in one message. Null if there is none.</summary>
    public string? Warning => Doubt?.ToString();

    /// <summary>That warning and each finding, with their codes.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics
    {
        get
        {
            IEnumerable<Diagnostic> each = Findings.Select(finding => finding.ToDiagnostic());
            return Doubt is { } doubt ? [doubt, .. each] : [.. each];
        }
    }

    internal Diagnostic? Doubt
    {
        get
        {
            if (Passed)
                return null;
            IEnumerable<AuditFinding> first = Findings.Where(finding =>
                finding.IsError && finding.CaseId == FaultyCases[0]
            );
            Phrase quoted = Joined(" ", first.Take(MostQuoted).Select(finding => finding.Phrase));
            string place = FaultyCases.Count > 1 ? $"In case {FaultyCases[0]}: " : "";
            Phrase message =
                $"The audit finds errors in the data of {Phrases.Cases(FaultyCases)}, "
                + $"so a poor score there may not be the model's fault. {place}{quoted} "
                + $"{Member("Audit.Run")}, on the same cases, lists every finding.";
            return Codes.DoubtfulData.With(message).About(FaultyCases);
        }
    }

    internal int Errors => Findings.Count(finding => finding.IsError);
}
