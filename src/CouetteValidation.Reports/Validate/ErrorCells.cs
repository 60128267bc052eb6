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

    /// <summary>A relative error is in per cent. An absolute one stands as it is, to the same precision.</summary>
    public static NumberCell OfLandmark(double? error, bool isAbsolute, int decimals, bool isSigned)
    {
        if (isAbsolute || error is null)
            return new NumberCell(error, NumberFormat.Decimals(decimals + 2) with { ShowsPlus = isSigned });
        return new NumberCell(100 * error, NumberFormat.Decimals(decimals) with { ShowsPlus = isSigned })
        {
            Mark = " %",
        };
    }

    public static string Verdict(bool? isWithin, double? error, string limit) =>
        isWithin switch
        {
            null => "",
            true => $"within {limit}",
            false when error > 0 => "too high",
            false => "too low",
        };

    private static NumberCell Marked(double? fraction, QuantityError value) =>
        new(100 * fraction, NumberFormat.Decimals(1).WithPlus) { Mark = fraction is null ? " " : MarkOf(value) };

    private static string MarkOf(QuantityError value)
    {
        if (value.Uncertainty?.Verdict == ErrorVerdict.Resolved)
            return "*";
        return value.IsFree ? "°" : " ";
    }
}
