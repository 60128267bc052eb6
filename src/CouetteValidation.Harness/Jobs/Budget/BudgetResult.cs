namespace CouetteValidation.Harness;

/// <summary>The budgets of one flow, or why it has none.</summary>
public sealed class BudgetResult
{
    internal BudgetResult(
        TurbulenceModel model,
        SolveResult solve,
        TransportBudgets? budgets,
        IReadOnlyList<Diagnostic> diagnostics
    )
    {
        Model = model;
        Solve = solve;
        Budgets = budgets;
        Diagnostics = diagnostics;
    }

    /// <summary>The closure and its coefficients.</summary>
    public TurbulenceModel Model { get; }

    /// <summary>The solution, or why there is none.</summary>
    public SolveResult Solve { get; }

    /// <summary>The closure's terms. Null if the solve failed, or its turbulence died out.</summary>
    public TransportBudgets? Budgets { get; }

    /// <summary>The budget of k that the case's profiles give. Null without a case, or if they give none.</summary>
    public ReferenceBudget? Reference { get; internal init; }

    /// <summary>The warnings and notes, or why there is no budget.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Null unless the flow is that of a case.</summary>
    internal ReferenceCase? Case { get; init; }
}
