using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>A number in a sentence or a table, the same in every culture.</summary>
internal static class SignificantDigits
{
    // Beyond these powers of ten, an exponent is easier to read than a row of zeros.
    private const int LowestPlainExponent = -3;
    private const int HighestPlainExponent = 5;

    /// <summary>A finite number to so many digits, trailing zeros kept.</summary>
    public static Phrase Of(double number, int digits) => Numeral(TextOf(number, digits));

    /// <summary>A finite number to at most so many digits, as an input is shown.</summary>
    public static Phrase Shortest(double number, int digits)
    {
        // A larger number would end in zeros that are not its own.
        bool isLarge = Abs(number) >= Pow(10, digits);
        bool needsExponent = isLarge || (number != 0 && Abs(number) < Pow(10, LowestPlainExponent));
        string format = needsExponent ? $"0.{new string('#', digits - 1)}e0" : Invariant($"G{digits}");

        // Adding zero turns −0 into 0.
        return Numeral((number + 0.0).ToString(format, CultureInfo.InvariantCulture));
    }

    private static string TextOf(double number, int digits)
    {
        if (number == 0)
            return "0";

        // The exponent is that of the rounded number: 9.9996 is shown as 10.00.
        double roundedUp = Abs(number) * (1 + 0.5 * Pow(10, -digits));
        int exponent = (int)Floor(Log10(roundedUp));
        if (exponent is < LowestPlainExponent or > HighestPlainExponent)
            return number.ToString($"0.{new string('0', digits - 1)}e0", CultureInfo.InvariantCulture);

        int decimals = Max(0, digits - 1 - exponent);
        return number.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
    }
}
