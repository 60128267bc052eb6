using CouetteValidation.Reports.Listings;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette solve</c>, for programs.</summary>
public static class SolveReport
{
    /// <summary>The flow's values and profile, or why it has none. With a history, it has an HTML page too.</summary>
    public static Report Of(SingleFlowResult result) =>
        new(
            new SolveView(result),
            provenance => new SolveDocument(result).Blocks(provenance),
            page: result.Solve.History is null ? null : blocks => [.. blocks]
        )
        {
            Curves = JobCurves.Of(result),
            Diagnostics = result.Diagnostics,
        };
}
