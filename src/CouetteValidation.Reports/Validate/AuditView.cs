namespace CouetteValidation.Reports.Validate;

internal sealed class AuditView(AuditResult audit) : IView
{
    public static Table TableOf(IEnumerable<AuditFinding> findings)
    {
        var table = new TableBuilder<AuditFinding>(findings);
        table.AddName("Case", finding => finding.CaseId);
        table.AddProse("Level", Level);
        table.AddProse("Finding", finding => finding.Phrase);
        return table.Build();
    }

    public IEnumerable<Block> Summary()
    {
        if (audit.Findings.Count > 0)
            yield return TableOf(audit.Findings);
        string found = $"{Count(audit.Errors, "error")} and {Count(audit.Findings.Count - audit.Errors, "remark")}";
        int profiled = audit.Cases.Count(c => c.Profile is not null);
        yield return new Heading($"{found} in {Count(audit.Cases.Count, "case")}, {Whole(profiled)} with a profile", 2);
    }

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["cases"] = audit.Cases.Count,
                ["errors"] = audit.Errors,
                ["findings"] = audit.Findings.Select(Fields().JsonOf),
            }
        );

    public Sheet ToSheet() => Fields().Build();

    private SheetBuilder<AuditFinding> Fields()
    {
        var sheet = new SheetBuilder<AuditFinding>(audit.Findings);
        sheet.Add("id", finding => finding.CaseId);
        sheet.Add("level", Level);
        sheet.Add("check", finding => finding.Check);
        sheet.Add("message", finding => finding.Phrase);
        return sheet;
    }

    private static Phrase Level(AuditFinding finding) => finding.IsError ? "error" : "remark";
}
