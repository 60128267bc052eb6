namespace CouetteValidation.Reports.Validate;

/// <summary>How a value and its error stand in any table.</summary>
internal static class ErrorCells
{
    // A smaller relative error is round-off, and is shown as none.
    private const double RoundOff = 1e-9;

    public static NumberCell Value(double? value) => new(value, NumberFormat.Significant(4));

    public static Cell Computed(CaseResult c, Observable observable, string ifFailed = "no answer") =>
        c.Converged ? Value(c[observable].Computed) : new TextCell(ifFailed);

    public static NumberCell Absolute(QuantityError value)
    {
        bool isRoundOff = Abs(value.RelativeError ?? 1) < RoundOff;
        return new NumberCell(isRoundOff ? 0 : value.Error, NumberFormat.Significant(2).WithPlus);
    }

    public static NumberCell Relative(QuantityError value) => Marked(value.RelativeError, value);

    public static NumberCell Scaled(QuantityError value) => Marked(value.ScaledError, value);

    private static NumberCell Marked(double? fraction, QuantityError value) =>
        new(100 * fraction, NumberFormat.Decimals(1).WithPlus) { Mark = fraction is null ? " " : MarkOf(value) };

    private static string MarkOf(QuantityError value)
    {
        if (value.Uncertainty?.Verdict == ErrorVerdict.Resolved)
            return "*";
        return value.IsFree ? "°" : " ";
    }
}
