using System.Globalization;

namespace CouetteValidation.Cli.Arguments;

/// <summary>Reads numbers the same in every culture. A refusal names the option.</summary>
internal static class NumberText
{
    // The solver's own limit, applied here so that the message can name the option.
    private const double Largest = 1e30;

    public static double Parse(string text, string option)
    {
        string withPlainMinus = text.Replace('−', '-');
        if (!double.TryParse(withPlainMinus, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            throw new InputException(
                $"{option} is '{text}': give a number with a decimal point, such as 0.5 or 1.5e-5."
            );
        if (Abs(value) <= Largest)
            return value;
        throw new InputException(Invariant($"{option} is {value}: give a finite number, at most 1e30 in magnitude."));
    }

    public static double ParsePositive(string text, string option)
    {
        double value = Parse(text, option);
        if (value >= 1 / Largest)
            return value;
        throw new InputException(Invariant($"{option} is {value}: give a positive number, from 1e-30 to 1e30."));
    }

    public static int ParseInteger(string text, string option)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value))
            return value;
        throw new InputException($"{option} is '{text}': give a whole number of a usable size, such as 101.");
    }

    public static T[] ParseList<T>(string text, string option, Func<string, string, T> parseItem)
    {
        DecimalComma.RefuseInList(text, option);
        return Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), item => parseItem(item, option));
    }
}
