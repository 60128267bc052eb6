using CouetteValidation.Harness.Cases;

namespace CouetteValidation.Harness.Uncertainty;

/// <summary>
/// The form in which a quantity's error is weighed: as it is, except at wall 2, where it is the signed stress.
/// Uτ2 = √|τ2| has no derivative at zero, so no finite uncertainty either.
/// </summary>
internal static class Compared
{
    public static double Of(Solution solution, ReferenceCase c, Quantity quantity) =>
        Of(Quantities.From(solution), StressSign.OfRatio(solution.StressRatio ?? 0), c, quantity)!.Value;

    /// <summary>τ2 is signed as τ2/τ1 is, where both the model and the case give that sign.</summary>
    public static double? Of(Quantities values, FlowType? type, ReferenceCase c, Quantity quantity)
    {
        if (quantity != Quantity.Utau2)
            return values[quantity];
        int sign = c.Type is null ? 1 : StressSign.Factor(type ?? c.Type);
        return sign * values.Utau2 * values.Utau2;
    }

    public static double? Measured(ReferenceCase c, Quantity quantity) => Of(c.Measured, null, c, quantity);

    /// <summary>The 95 % limit on the measurement. Unless the case gives its own, τ2 has the same absolute limit as τ1.</summary>
    public static Limit? DataLimit(ReferenceCase c, Quantity quantity)
    {
        if (c.Measured[quantity] is null)
            return null;
        if (quantity != Quantity.Utau2)
            return Sources.OfMeasured(c, quantity);
        if (Sources.OfMeasured(c, Quantity.Utau2) is { } own)
            return own with { Value = StressLimit(c.Measured.Utau2!.Value, own.Value) };
        return Sources.OfMeasured(c, Quantity.Utau1) is { } high
            ? new Limit(2 * c.Measured.Utau1!.Value * high.Value, IsAssumed: true)
            : null;
    }

    /// <summary>A limit on Uτ as one on the stress, not linearised, so that it holds at zero.</summary>
    public static double StressLimit(double uTau, double limit) => limit * Max(2 * uTau, limit);
}
