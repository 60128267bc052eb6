namespace CouetteValidation.Harness;

/// <summary>The budgets of one case.</summary>
/// <param name="Budgets">Of each observable that has an error to judge.</param>
/// <param name="BranchEnd">Where the solution jumps, if that is near.</param>
/// <param name="SpansJump">
/// True if the inputs' 95 % limits reach the jump, which a linear estimate does not see.
/// </param>
internal sealed record CaseUncertainty(
    IReadOnlyDictionary<Observable, UncertaintyBudget> Budgets,
    BranchEnd? BranchEnd,
    bool SpansJump
)
{
    /// <summary>True if any part rests on an assumed limit.</summary>
    public bool IsAssumed => Budgets.Values.Any(budget => budget.IsDataAssumed || budget.IsInputAssumed);

    public UncertaintyBudget? this[Observable observable] => Budgets.GetValueOrDefault(observable);
}
