using System.Globalization;

namespace CouetteValidation.Reports.Content;

/// <summary>Numbers as a reader sees them, the same in every culture.</summary>
internal static class NumberText
{
    /// <summary>What stands for a number that is missing or not finite.</summary>
    public const string None = "-";

    private const int DigitsOfInput = 6;

    // Beyond this magnitude, an exponent is easier to read than a row of zeros.
    private const double LargestWithDecimals = 1e6;

    /// <summary>To a number of significant digits, trailing zeros kept.</summary>
    public static Phrase Number(double? value, int digits = 4)
    {
        if (value is not { } number || !double.IsFinite(number))
            return None;
        return SignificantDigits.Of(number, digits);
    }

    /// <summary>As short as it can be, for an input.</summary>
    public static Phrase Given(double? value)
    {
        if (value is not { } number)
            return None;
        return SignificantDigits.Shortest(number, DigitsOfInput);
    }

    public static Phrase Fixed(double? value, int decimals = 2)
    {
        if (value is not { } number || !double.IsFinite(number))
            return None;
        if (Abs(number) >= LargestWithDecimals)
            return Number(number, digits: 2);
        return Formatted(Round(number, decimals), Invariant($"F{decimals}"));
    }

    /// <summary>With a plus sign on what is positive as shown.</summary>
    public static Phrase Signed(double? value, int decimals)
    {
        bool isPositive = value is { } number && Round(number, decimals) > 0;
        return (isPositive ? "+" : "") + Fixed(value, decimals);
    }

    public static string Whole(long? count) => count?.ToString(CultureInfo.InvariantCulture) ?? None;

    /// <summary>Adding zero turns −0 into 0.</summary>
    private static Phrase Formatted(double number, string format) =>
        Numeral((number + 0.0).ToString(format, CultureInfo.InvariantCulture));
}
