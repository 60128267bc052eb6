using CouetteValidation.Reports.Sensitivity;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette sensitivity</c>, for programs.</summary>
public static class SensitivityReport
{
    /// <summary>The sorted table and the map, and a PDF and a page that also plot each case.</summary>
    public static Report Of(SensitivityResult result) =>
        new(
            new SensitivityView(result),
            provenance => new SensitivityDocument(result).Blocks(provenance),
            blocks => [.. blocks]
        )
        {
            Diagnostics = result.Diagnostics,
        };
}
