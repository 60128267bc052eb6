using CouetteValidation.Harness.Files;
using CouetteValidation.Harness.Uncertainty;
using CouetteValidation.Reports.Pdf;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette validate</c>, for programs.</summary>
public static class ValidationReport
{
    /// <summary>Works out the uncertainties and writes the PDF report, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written, or Skia cannot be loaded here.</exception>
    public static void WritePdf(Assessment assessment, string path, CancellationToken cancellation = default)
    {
        var work = new Work(null, cancellation);
        var provenance = Provenance.Now(null, Environment.GetEnvironmentVariable("SOURCE_DATE_EPOCH"));
        OutputFile.Write(
            path,
            PdfWriter.Write(
                new ValidationDocument(CaseUncertainty.AddTo(assessment, work)).Blocks(provenance),
                provenance,
                work
            )
        );
    }

    /// <summary>The JSON of <c>couette validate --format json --no-report</c>.</summary>
    public static string ToJson(Assessment assessment) => new ValidationView(assessment).ToJson().ToString();
}
