using System.Text.RegularExpressions;
using CouetteValidation.Reports.Html;
using CouetteValidation.Reports.Paper;

namespace CouetteValidation.Reports;

/// <summary>Recognises each file of a report, so that a user's own is never replaced.</summary>
internal static partial class ReportKinds
{
    private const string PartOfReport = "part of a report";

    // CSV has no place for a stamp. Each job's first columns serve, since a release adds columns only at the end.
    private static readonly string[] FirstColumns =
    [
        "id,converged,iterations,points,",
        "id,score,",
        "figure,computed,measured,",
        "id,quantity,before,after,",
        "coefficient,published,value,",
        "y,u,nuT,tau,",
        "equation,term,source,y_plus,",
        "y_plus,nu_t_dns,nu_t_model,",
        "route,run,step,",
        "re,points,time,",
        "id,passed,order,",
        "id,points,stretching,",
        "label,commit,date,score,",
        "value,converged,umax,",
        "id,coefficient,observable,",
        "id,suite,score,value,",
    ];

    public static FileKind Pdf { get; } = new(PartOfReport, PdfStamp.IsOnReport);

    public static FileKind Html { get; } = new(PartOfReport, HtmlWriter.IsReport);

    public static FileKind Json { get; } = new(PartOfReport, IsJson);

    public static FileKind Csv { get; } = new(PartOfReport, IsCsv);

    public static FileKind JUnit { get; } = new("a JUnit file", IsJUnit);

    private static bool IsJson(byte[] content)
    {
        string members = InputFile.Decode(content).TrimStart('{', ' ', '\t', '\n');
        return members.StartsWith("\"schemaVersion\"", StringComparison.Ordinal)
            && StoredJson.StoredKindIn(content) is null;
    }

    private static bool IsCsv(byte[] content)
    {
        string text = InputFile.Decode(content);
        return Array.Exists(FirstColumns, columns => text.StartsWith(columns, StringComparison.Ordinal));
    }

    private static bool IsJUnit(byte[] content) => JUnitStart().IsMatch(InputFile.Decode(content));

    [GeneratedRegex(@"\A\s*(?:<[?!][^>]*>\s*)*<testsuites?[\s/>]")]
    private static partial Regex JUnitStart();
}
