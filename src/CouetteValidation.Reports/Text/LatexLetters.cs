using System.Text;

namespace CouetteValidation.Reports.Text;

/// <summary>What pdflatex needs for each letter, with no package and its default fonts.</summary>
internal static class LatexLetters
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵃᵖᵀ";
    private const string RaisedAsPlain = "0123456789+-apT";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋";
    private const string LoweredAsPlain = "0123456789+-";

    // LaTeX reads the accented Latin letters as UTF-8, but its default fonts lack these.
    private const char FirstAccented = 'À';
    private const char LastAccented = 'ž';
    private const string Lacking = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

    private const string GreekLetters = "αβγδεϵζηθικλμµνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    private const string GreekNames =
        "alpha beta gamma delta varepsilon epsilon zeta eta theta iota kappa lambda mu mu nu xi pi rho sigma tau "
        + "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

    private static readonly string[] Greek = GreekNames.Split(' ');

    /// <summary>The raised letters with which the text starts, as plain ones.</summary>
    public static string RaisedStartOf(ReadOnlySpan<char> text) => StartOf(text, Raised, RaisedAsPlain);

    /// <summary>Likewise for lowered ones.</summary>
    public static string LoweredStartOf(ReadOnlySpan<char> text) => StartOf(text, Lowered, LoweredAsPlain);

    /// <summary>Null unless the letter can be set only in mathematics.</summary>
    public static string? InMathematics(char letter)
    {
        int greek = GreekLetters.IndexOf(letter);
        if (greek >= 0)
            return $@"\{Greek[greek]}";
        return letter switch
        {
            '−' => "-",
            '±' => @"\pm",
            '×' => @"\times",
            '÷' => @"\div",
            '·' or '⋅' => @"\cdot",
            '≤' => @"\leq",
            '≥' => @"\geq",
            '≈' => @"\approx",
            '≠' => @"\neq",
            '∞' => @"\infty",
            '∂' => @"\partial",
            '∫' => @"\int",
            '√' => @"\surd",
            '→' => @"\rightarrow",
            '←' => @"\leftarrow",
            '⟨' => @"\langle",
            '⟩' => @"\rangle",
            '•' => @"\bullet",
            '†' => @"\dagger",
            '‡' => @"\ddagger",
            '′' => "{}'",
            '″' => "{}''",
            '°' => @"{}^{\circ}",
            _ => null,
        };
    }

    /// <summary>A letter that the fonts lack is spelled out, as in [U+4E2D].</summary>
    public static string InText(Rune letter) =>
        letter.Value switch
        {
            '#' or '$' or '%' or '&' or '_' => $@"\{letter}",

            // BibTeX counts a brace even after a backslash.
            '{' => @"\textbraceleft{}",
            '}' => @"\textbraceright{}",
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '`' => @"\textasciigrave{}",
            '"' => @"\texttt{\char34}",

            // At the start of a row or an item, these would be read as an argument of the command before them.
            '[' or '*' => $"{{{letter}}}",
            '\u00A0' or '\u2009' or '\u202F' => "~",
            '‐' or '‑' => "-",
            '–' => @"\textendash{}",
            '—' => @"\textemdash{}",
            '…' => @"\dots{}",
            '‘' or '’' or '“' or '”' or '§' or '©' or '®' or '£' => letter.ToString(),
            _ when letter.IsAscii || IsAccented(letter) => letter.ToString(),
            _ => Invariant($"{{[}}U+{letter.Value:X4}]"),
        };

    private static string StartOf(ReadOnlySpan<char> text, string letters, string asPlain)
    {
        string start = "";
        for (int place = 0; place < text.Length && letters.Contains(text[place]); place++)
            start += asPlain[letters.IndexOf(text[place])];
        return start;
    }

    private static bool IsAccented(Rune letter) =>
        letter.Value is >= FirstAccented and <= LastAccented && !Lacking.Contains((char)letter.Value);
}
