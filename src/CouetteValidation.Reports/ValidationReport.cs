using CouetteValidation.Reports.Html;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette validate</c>, for programs.</summary>
public static class ValidationReport
{
    /// <summary>Works out the uncertainties and writes the PDF report, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void WritePdf(Assessment assessment, string path, CancellationToken cancellation = default)
    {
        var control = new JobControl { Cancellation = cancellation };
        Of(assessment.WithUncertainty(control)).WritePdf(path, control: control);
    }

    /// <summary>The report as JSON.</summary>
    public static string ToJson(Assessment assessment) => Of(assessment).ToText(ReportFormat.Json);

    /// <summary>The report of an assessment as it is: it shows uncertainties only if the assessment has them.</summary>
    public static Report Of(Assessment assessment) =>
        new(
            new ValidationView(assessment),
            provenance => new ValidationDocument(assessment).Blocks(provenance),
            blocks => ValidationPage.Of(assessment, blocks)
        )
        {
            Curves = JobCurves.Of(assessment),
            Diagnostics = assessment.Diagnostics,
        };
}
