using System.Globalization;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>How names are spelled in options and files.</summary>
internal static class Names
{
    /// <summary>HalfGap becomes half-gap.</summary>
    public static string Of(Enum choice)
    {
        var name = new StringBuilder();
        foreach (char letter in choice.ToString())
        {
            if (char.IsUpper(letter) && name.Length > 0)
                name.Append('-');
            name.Append(char.ToLowerInvariant(letter));
        }

        return name.ToString();
    }

    public static T Parse<T>(string text, Phrase what)
        where T : struct, Enum
    {
        foreach (T choice in Enum.GetValues<T>())
        {
            if (Squash(choice.ToString()) == Squash(text))
                return choice;
        }

        throw Require.Unknown(what, text, Enum.GetValues<T>().Select(choice => Of(choice)));
    }

    /// <summary>Null if the text is neither answer.</summary>
    public static bool? YesOrNo(string text) =>
        Squash(text) switch
        {
            "yes" or "true" or "1" => true,
            "no" or "false" or "0" => false,
            _ => null,
        };

    /// <summary>Null unless the text is digits alone.</summary>
    public static int? WholeNumber(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>The number, from 1, of the spreadsheet's column with these letters.</summary>
    public static int ColumnNumber(IEnumerable<char> letters) =>
        letters.Aggregate(0, (sum, letter) => 26 * sum + char.ToUpperInvariant(letter) - 'A' + 1);

    /// <summary>
    /// Lower-case letters, digits, % and + alone, with Greek spelled out, so that "U_τ1 [m/s²]" becomes "utau1ms2".
    /// </summary>
    public static string Squash(string text)
    {
        var squashed = new StringBuilder(text.Length);
        foreach (char raw in text)
        {
            char letter = char.ToLowerInvariant(raw);
            if (SpelledOut(letter) is { } spelling)
                squashed.Append(spelling);
            else if (char.IsLetterOrDigit(letter) || letter is '%' or '+')
                squashed.Append(letter);
        }

        return squashed.ToString();
    }

    private static string? SpelledOut(char letter) =>
        letter switch
        {
            'τ' => "tau",
            'ν' => "nu",
            'ρ' => "rho",
            'μ' or 'µ' => "mu",
            'δ' => "delta",
            '¹' or '₁' => "1",
            '²' or '₂' => "2",
            '³' => "3",
            '⁺' => "+",
            _ => null,
        };
}
