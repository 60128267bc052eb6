using CouetteValidation.Reports.Html;
using CouetteValidation.Reports.Regression;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette check</c>, for programs.</summary>
public static class CheckReport
{
    /// <summary>The report of a check.</summary>
    public static Report Of(RegressionResult result) =>
        new(
            new CheckView(result),
            provenance => new CheckDocument(result).Blocks(provenance),
            blocks => new CheckPage(result).Blocks(blocks)
        )
        {
            Curves = JobCurves.Of(result),
            Diagnostics = result.Diagnostics,
        };

    /// <summary>Writes the check as JUnit XML with one test for each case, whole or not at all.</summary>
    /// <param name="result">The check.</param>
    /// <param name="path">The file.</param>
    /// <param name="options">Only its respelling of messages applies.</param>
    /// <exception cref="InputException">The file cannot be written, is read-only or is of another kind.</exception>
    public static void WriteJUnit(RegressionResult result, string path, ReportOptions? options = null)
    {
        byte[] xml = new CheckSuite(result).Build().ToBytes(new Respelling(options ?? new ReportOptions()));
        OutputFile.Write(path, xml, ReportKinds.JUnit);
    }
}
