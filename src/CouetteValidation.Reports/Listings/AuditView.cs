using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Listings;

internal sealed class AuditView(IReadOnlyList<ReferenceCase> cases, IReadOnlyList<Finding> findings) : IView
{
    private int Errors => findings.Count(finding => finding.IsError);

    public static TextTable Table(IEnumerable<Finding> findings) =>
        new(
            ["<Case", "<Level", "<Finding"],
            [.. findings.Select(finding => new[] { finding.CaseId, Level(finding), finding.Message })]
        );

    public IEnumerable<Block> Summary() =>
        [
            .. findings.Count > 0 ? (Block[])[Table(findings)] : [],
            new Heading(
                $"{Count(Errors, "error")} and {Count(findings.Count - Errors, "remark")} in {Count(cases.Count, "case")}, {cases.Count(c => c.Profile is not null)} with a profile",
                2
            ),
        ];

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["cases"] = cases.Count,
                ["errors"] = Errors,
                ["findings"] = findings.Select(finding => new Json
                {
                    ["id"] = finding.CaseId,
                    ["level"] = Level(finding),
                    ["check"] = finding.Check,
                    ["message"] = finding.Message,
                }),
            }
        );

    public Sheet ToSheet() =>
        new(
            ["id", "level", "check", "message"],
            findings.Select(finding => new object?[] { finding.CaseId, Level(finding), finding.Check, finding.Message })
        );

    private static string Level(Finding finding) => finding.IsError ? "error" : "remark";
}
