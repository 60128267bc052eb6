using CouetteValidation.Reports.Budgets;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette a-priori</c>, for programs.</summary>
public static class APrioriReport
{
    /// <summary>The closure's eddy viscosity and stresses beside the simulation's.</summary>
    public static Report Of(APrioriResult result) =>
        new(new APrioriView(result), new APrioriDocument(result).Blocks, page: blocks => [.. blocks])
        {
            Diagnostics = result.Diagnostics,
        };
}
