namespace CouetteValidation.Harness.Cases;

/// <summary>The audit's errors in one message, for a run that goes on despite them.</summary>
internal static class AuditWarning
{
    /// <summary>Null if every case passes.</summary>
    public static string? For(IReadOnlyList<ReferenceCase> cases)
    {
        List<Finding> errors = Audit.Of(cases).FindAll(finding => finding.IsError);
        if (errors.Count == 0)
            return null;

        string[] faulty = [.. errors.Select(error => error.CaseId).Distinct()];
        string first = string.Join(
            ' ',
            errors.Where(error => error.CaseId == faulty[0]).Take(2).Select(e => e.Message)
        );
        string place = faulty.Length > 1 ? $"In case {faulty[0]}: " : "";
        return $"The audit finds errors in the data of {Advice.Cases(faulty)}, so a score there may not be the model's. "
            + $"{place}{first} Audit.Run, on the same cases, lists every finding.";
    }
}
