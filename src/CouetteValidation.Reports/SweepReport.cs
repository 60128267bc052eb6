using CouetteValidation.Reports.Sensitivity;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette sweep</c>, for programs.</summary>
public static class SweepReport
{
    /// <summary>The table of the points, and a PDF and a page that plot them.</summary>
    public static Report Of(SweepResult result) =>
        new(new SweepView(result), provenance => new SweepDocument(result).Blocks(provenance), blocks => [.. blocks])
        {
            Diagnostics = result.Diagnostics,
        };
}
