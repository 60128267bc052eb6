namespace CouetteValidation.Harness;

/// <summary>An observable's values in the form in which its error is weighed.</summary>
internal static class ComparedValues
{
    /// <summary>Null if the closure does not give it.</summary>
    public static double? Of(FlowState solved, ReferenceCase c, Observable observable) =>
        Of(observable.Of(solved), StressSign.OfRatio(solved.StressRatio ?? 0), c, observable);

    /// <summary>A signed form has the sign of τ2/τ1, where both the model and the case give that sign.</summary>
    public static double? Of(double? value, FlowType? type, ReferenceCase c, Observable observable)
    {
        int sign = c.Type is null ? 1 : StressSign.Factor(type ?? c.Type);
        return value is { } known ? observable.Form.Of(known, sign) : null;
    }

    public static double? Measured(ReferenceCase c, Observable observable) =>
        Of(c.Measurements[observable], c.Type, c, observable);
}
