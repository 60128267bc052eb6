namespace CouetteValidation.Harness;

/// <summary>
/// Checks reference data against itself and against DNS. It solves nothing, so every command can afford it.
/// </summary>
public static class Audit
{
    /// <summary>Audits each case, with its profile if it has one, and finds the cases that are the same flow.</summary>
    public static AuditResult Run(IReadOnlyList<ReferenceCase> cases)
    {
        Dictionary<int, AuditFinding> repeats = RepeatedFlows.Remarks(cases);
        List<AuditFinding> findings = [];
        foreach (var (place, c) in cases.Index())
        {
            findings.AddRange(Findings(c));
            if (repeats.TryGetValue(place, out AuditFinding? repeat))
                findings.Add(repeat);
        }

        return new AuditResult(cases, findings);
    }

    internal static List<AuditFinding> Of(IEnumerable<ReferenceCase> cases) => [.. cases.SelectMany(Findings)];

    /// <summary>Gives the errors in one warning, for a job that goes on despite them.</summary>
    internal static void WarnOfErrors(IReadOnlyList<ReferenceCase> cases, JobControl control)
    {
        if (control.IsListening && Run(cases).Doubt is { } doubt)
            control.Say(doubt);
    }

    /// <summary>The same, for a job that takes the cases as a sample. It warns of repeated flows too.</summary>
    internal static void WarnOfSample(IReadOnlyList<ReferenceCase> cases, JobControl control)
    {
        WarnOfErrors(cases, control);
        if (control.IsListening && RepeatedFlows.Warning(cases) is { } warning)
            control.Say(Codes.RepeatedFlow.With(warning));
    }

    private static IEnumerable<AuditFinding> Findings(ReferenceCase c)
    {
        List<Mismatch> ofValues = [.. OfValues(c)];
        Phrase? slip = null;
        if (ofValues.Exists(mismatch => mismatch.IsError))
            slip = Slips.Likely(c, mended => !OfValues(mended).Any(mismatch => mismatch.IsError));
        foreach (Mismatch mismatch in ofValues)
            yield return mismatch.In(c, slip);
        foreach (
            Mismatch mismatch in ProfileChecks.Of(c).Concat(HeatChecks.Of(c)).Where(mismatch => mismatch.IsFinding)
        )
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
