using System.Text.RegularExpressions;

namespace CouetteValidation.Cli.Arguments;

/// <summary>A comma separates two numbers on the command line, so one meant as a decimal mark would be misread.</summary>
internal static partial class DecimalComma
{
    /// <summary>Refuses a list in which a number starts as only a fraction does, such as 1,05.</summary>
    public static void RefuseInList(string text, string option)
    {
        if (LeadingZero().IsMatch(text))
            throw Refusal(text, option);
    }

    /// <summary>For a pair whose first number is hardly ever a plain zero, refuses 0,5 as well.</summary>
    public static void RefuseInPair(string text, string option)
    {
        RefuseInList(text, option);
        if (ZeroAndDigits().IsMatch(text))
            throw Refusal(text, option);
    }

    private static InputException Refusal(string text, string option) =>
        new(
            $"{option} has '{text}', which looks like a decimal comma. Write a decimal point, as in 0.5. "
                + "If you mean two numbers, give one of them a point, as in 0,5.0."
        );

    [GeneratedRegex(@"(^|,)\s*[-+]?\d+,0\d")]
    private static partial Regex LeadingZero();

    [GeneratedRegex(@"^\s*[-+]?0,[1-9]\d*\s*$")]
    private static partial Regex ZeroAndDigits();
}
