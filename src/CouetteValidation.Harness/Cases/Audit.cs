using CouetteValidation.Harness.Cases.Checks;

namespace CouetteValidation.Harness.Cases;

/// <summary>Something in a case that does not add up. An error's message names the likely slip.</summary>
internal sealed record Finding(string CaseId, string Check, bool IsError, string Message);

/// <summary>
/// Checks reference data against itself and against DNS. It solves nothing, so every command can afford it.
/// </summary>
internal static class Audit
{
    public static List<Finding> Of(IEnumerable<ReferenceCase> cases) => [.. cases.SelectMany(Findings)];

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
