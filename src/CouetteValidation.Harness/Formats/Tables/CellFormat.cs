using System.Globalization;
using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>A workbook's number as text: with all its digits, and in per cent if its format shows it so.</summary>
internal static partial class CellFormat
{
    public static string Text(double number, string? format)
    {
        if (format is null || !format.Contains('%', StringComparison.Ordinal))
            return Digits(number, "R");
        string[] tokens = SectionFor(number, format);
        // A bare % multiplies by 100. A quoted or escaped one is only printed.
        if (tokens.Contains("%"))
            return Digits(100 * number, "G15") + "%";
        bool printsPercent = Array.Exists(tokens, token =>
            token[0] is '"' or '\\' && token.Contains('%', StringComparison.Ordinal)
        );
        return Digits(number, "R") + (printsPercent ? "%" : "");
    }

    private static string Digits(double number, string precision)
    {
        string text = number.ToString(precision, CultureInfo.InvariantCulture);
        // A fourth decimal shows that the point is no thousands mark.
        return text is [.., '.', _, _, _] ? text + "0" : text;
    }

    /// <summary>
    /// Sections are for positive, negative and zero values, unless they state conditions of their own.
    /// </summary>
    private static string[] SectionFor(double number, string format)
    {
        List<List<string>> sections =
        [
            [],
        ];
        foreach (Match token in Token().Matches(format))
        {
            if (token.Value == ";")
                sections.Add([]);
            else
                sections[^1].Add(token.Value);
        }

        if (Condition().IsMatch(format))
            return [.. sections.Find(section => section.TrueForAll(token => Admits(token, number))) ?? []];
        // Zero is the same in per cent, so its section does not matter.
        return [.. number < 0 && sections.Count > 1 ? sections[1] : sections[0]];
    }

    private static bool Admits(string token, double number)
    {
        Match condition = Condition().Match(token);
        if (!condition.Success || NumberReader.Parse(condition.Groups["bound"].Value) is not { } bound)
            return true;
        char relation = number.CompareTo(bound) switch
        {
            < 0 => '<',
            > 0 => '>',
            _ => '=',
        };
        return condition.Groups["relations"].Value.Contains(relation, StringComparison.Ordinal);
    }

    /// <summary>Quoted text, a bracket, an escaped or padding character, or any one character.</summary>
    [GeneratedRegex("""("[^"]*")|\[[^\]]*\]|[\\_*].|.""")]
    private static partial Regex Token();

    [GeneratedRegex(@"\[(?<relations>[<>=]{1,2})(?<bound>[^\]]+)\]")]
    private static partial Regex Condition();
}
