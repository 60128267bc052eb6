using CouetteValidation.Reports.Html;
using CouetteValidation.Reports.Text;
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

    /// <summary>Writes JUnit XML with one test for each acceptance limit, whole or not at all.</summary>
    /// <param name="assessment">With its limits.</param>
    /// <param name="path">The file.</param>
    /// <param name="options">Only its spelling of messages applies.</param>
    /// <exception cref="InputException">
    /// There is no limit, or the file cannot be written or is of another kind.
    /// </exception>
    public static void WriteJUnit(Assessment assessment, string path, ReportOptions? options = null)
    {
        Acceptance acceptance = assessment.Acceptance
            ?? throw new InputException(
                $"JUnit XML has a test for each limit, and there is none. Give {Member("Assessment.WithLimits")}."
            );
        var suite = new JUnitSuite("validate", [.. AcceptanceView.Tests(acceptance)], Remarks: [])
        {
            Title = $"{acceptance.Word}: couette validate of {ModelLabel.Of(assessment)}",
        };
        OutputFile.Write(path, suite.ToBytes(new Respelling(options ?? new ReportOptions())), ReportKinds.JUnit);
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
