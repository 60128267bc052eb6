namespace CouetteValidation.Solver;

/// <summary>One term of a budget, in wall units. A sink is negative.</summary>
/// <param name="Name">Such as "production" or "viscousDiffusion".</param>
/// <param name="Values">One for each point. It is NaN where a wall function replaces the equation.</param>
public sealed record BudgetTerm(string Name, IReadOnlyList<double> Values);

/// <summary>The terms of one transport equation.</summary>
/// <param name="Field">The name of the field that it transports.</param>
/// <param name="Terms">The terms of the source, and then those of diffusion.</param>
public sealed record EquationBudget(string Field, IReadOnlyList<BudgetTerm> Terms)
{
    /// <summary>The values of the term with a name, or null if there is none.</summary>
    public IReadOnlyList<double>? this[string term] => Terms.FirstOrDefault(each => each.Name == term)?.Values;
}
