using CouetteValidation.Reports.Listings;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette solve</c>, for programs.</summary>
public static class SolveReport
{
    /// <summary>The flow's values and profile, or why it has none.</summary>
    public static Report Of(SingleFlowResult result) =>
        new(new SolveView(result), provenance => new SolveDocument(result).Blocks(provenance))
        {
            Curves = JobCurves.Of(result),
            Diagnostics = result.Diagnostics,
        };
}
