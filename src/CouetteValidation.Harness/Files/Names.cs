using System.Text;

namespace CouetteValidation.Harness.Files;

/// <summary>How names are spelled in options and files.</summary>
internal static class Names
{
    /// <summary>HalfGap becomes half-gap.</summary>
    public static string Of(Enum choice)
    {
        var name = new StringBuilder();
        foreach (char letter in choice.ToString())
            name.Append(char.IsUpper(letter) && name.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        return name.ToString();
    }

    public static T Parse<T>(string text, string what)
        where T : struct, Enum
    {
        foreach (T choice in Enum.GetValues<T>())
        {
            if (Squash(choice.ToString()) == Squash(text))
                return choice;
        }

        throw Require.Unknown(what, text, Enum.GetValues<T>().Select(choice => Of(choice)));
    }

    /// <summary>Lower-case letters, digits, % and + alone, with Greek spelled out, so that "U_τ1 [m/s²]" becomes "utau1ms2".</summary>
    public static string Squash(string text)
    {
        var squashed = new StringBuilder(text.Length);
        foreach (char raw in text)
        {
            char letter = char.ToLowerInvariant(raw);
            _ = letter switch
            {
                'τ' => squashed.Append("tau"),
                'ν' => squashed.Append("nu"),
                'ρ' => squashed.Append("rho"),
                'μ' or 'µ' => squashed.Append("mu"),
                'δ' => squashed.Append("delta"),
                '¹' or '₁' => squashed.Append('1'),
                '²' or '₂' => squashed.Append('2'),
                '³' => squashed.Append('3'),
                '+' or '⁺' => squashed.Append('+'),
                _ => char.IsLetterOrDigit(letter) || letter == '%' ? squashed.Append(letter) : squashed,
            };
        }

        return squashed.ToString();
    }
}
