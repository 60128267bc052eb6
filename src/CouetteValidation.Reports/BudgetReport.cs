using CouetteValidation.Reports.Budgets;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette budget</c>, for programs.</summary>
public static class BudgetReport
{
    /// <summary>The terms of each equation, as tables and as figures.</summary>
    public static Report Of(BudgetResult result) =>
        new(new BudgetView(result), new BudgetDocument(result).Blocks, page: blocks => [.. blocks])
        {
            Diagnostics = result.Diagnostics,
        };
}
