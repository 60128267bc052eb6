namespace CouetteValidation.Harness;

/// <summary>What is known of the 95 % limits of a heated case's landmarks, beyond each landmark's own scatter.</summary>
internal static class HeatLimits
{
    /// <summary>The Prandtl number of air, the only one at which independent simulations could be compared.</summary>
    public const double ComparedPrandtl = 0.71;

    /// <summary>There is no second simulation to compare with, and the files' balances are off by up to 6 %.</summary>
    public static Limit WithVariableProperties { get; } = new(0.03, IsAssumed: true);

    /// <summary>True where the scatter between simulations has been found, and is not only assumed.</summary>
    public static bool AreEstablished(FlowConditions flow, SourceKind kind) =>
        kind == SourceKind.Dns
        && flow.VariableProperties is null
        && SameInputs.AsTyped.IsNear(flow.Heating?.Prandtl, ComparedPrandtl);
}
