using CouetteValidation.Harness.Audits;

namespace CouetteValidation.Harness;

/// <summary>Something in a case that does not add up. An error's message names the likely slip.</summary>
internal sealed record Finding(string CaseId, string Check, bool IsError, string Message);

/// <summary>
/// Checks reference data against itself and against DNS. It solves nothing, so every command can afford it.
/// </summary>
internal static class Audit
{
    public static List<Finding> Of(IEnumerable<ReferenceCase> cases) => [.. cases.SelectMany(Findings)];

    /// <summary>Gives the errors in one warning, for a job that goes on despite them.</summary>
    public static void WarnOfErrors(IReadOnlyList<ReferenceCase> cases, JobControl control)
    {
        if (control.Warn is null)
            return;
        List<Finding> errors = Of(cases).FindAll(finding => finding.IsError);
        if (errors.Count == 0)
            return;

        string[] faulty = [.. errors.Select(error => error.CaseId).Distinct()];
        string first = string.Join(
            ' ',
            errors.Where(error => error.CaseId == faulty[0]).Take(2).Select(e => e.Message)
        );
        string place = faulty.Length > 1 ? $"In case {faulty[0]}: " : "";
        control.Say(
            $"The audit finds errors in the data of {Phrases.Cases(faulty)}, so a score there may not be the model's. "
                + $"{place}{first} Audit.Run, on the same cases, lists every finding."
        );
    }

    private static IEnumerable<Finding> Findings(ReferenceCase c)
    {
        List<Mismatch> ofValues = [.. OfValues(c)];
        string? slip = null;
        if (ofValues.Exists(mismatch => mismatch.IsError))
            slip = Slips.Likely(c, mended => !OfValues(mended).Any(mismatch => mismatch.IsError));
        foreach (Mismatch mismatch in ofValues)
            yield return mismatch.In(c, slip);
        foreach (Mismatch mismatch in ProfileChecks.Of(c).Where(mismatch => mismatch.IsFinding))
            yield return mismatch.In(c, slip: null);
        if (FrictionLaw.Remark(c) is { } remark)
            yield return remark;
    }

    private static IEnumerable<Mismatch> OfValues(ReferenceCase c) =>
        MomentumChecks
            .Of(c)
            .Concat(VelocityChecks.Of(c))
            .Concat(FrictionChecks.Of(c))
            .Where(mismatch => mismatch.IsFinding);
}
