using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CouetteValidation.Reports.Text;

/// <summary>
/// Sets a phrase for LaTeX: its symbols and numbers as mathematics, and its words as nothing but text.
/// </summary>
internal sealed partial class LatexText
{
    // Two of one of these would join into another sign, as -- does into a dash.
    private const string Ligatures = "-',";

    private readonly StringBuilder latex = new();
    private bool isInMathematics;

    private LatexText() { }

    public static string Of(Phrase phrase)
    {
        var text = new LatexText();
        PhrasePart[] parts = [.. phrase.Parts.Where(part => part.Text.Length > 0)];
        for (int place = 0; place < parts.Length; place++)
            text.Add(parts[place], parts.AsSpan(..place), parts.ElementAtOrDefault(place + 1).Role);
        text.AddText("");
        return text.latex.ToString();
    }

    /// <summary>The letter of a symbol, or its index. A word in either is set in the font of the command.</summary>
    private static string Symbol(string letters, string font) =>
        Word().Replace(letters, piece => SymbolPiece(piece.Value, font));

    private static string SymbolPiece(string piece, string font)
    {
        if (char.IsAsciiLetter(piece[0]) && piece.Length > 1)
            return $"{font}{{{piece}}}";
        if (char.IsAsciiLetterOrDigit(piece[0]))
            return piece;
        return LatexLetters.InMathematics(piece[0]) is { } sign ? $"{{{sign}}}" : $@"\mbox{{{Of(piece)}}}";
    }

    private static string NumberOf(Match number)
    {
        string mantissa = number.Groups["mantissa"].Value.Replace(",", "{,}", StringComparison.Ordinal);
        if (!number.Groups["exponent"].Success)
            return mantissa;
        int exponent = int.Parse(number.Groups["exponent"].Value, CultureInfo.InvariantCulture);
        string power = Invariant($"10^{{{exponent}}}");
        return mantissa == "1" ? power : $@"{mantissa}\times{power}";
    }

    private void Add(PhrasePart part, ReadOnlySpan<PhrasePart> before, PhraseRole next)
    {
        // A reader may copy an option with its value.
        bool isValueOfMember = before is [.., { Role: PhraseRole.Member }, { Text: " " }];
        if (part.Role == PhraseRole.Subscript)
            AddMathematics($"_{{{Symbol(part.Text.TrimStart('_'), @"\mathrm")}}}");
        else if (next == PhraseRole.Subscript)
            AddMathematics(Symbol(part.Text, @"\mathit"));
        else if (part.Role == PhraseRole.Member)
            AddText($@"\texttt{{{Of(part.Text.Trim('`'))}}}");
        else if (
            part.Role == PhraseRole.Number
            && !isValueOfMember
            && Numeric().Match(part.Text) is { Success: true } number
        )
            AddMathematics(NumberOf(number));
        else if (part.Text == "+" && next == PhraseRole.Number)
            AddMathematics("+");
        else
            AddWords(Printable(part.Text));
    }

    private void AddWords(string words)
    {
        ReadOnlySpan<char> rest = words;
        while (rest.Length > 0)
            rest = rest[AddStartOf(rest)..];
    }

    /// <summary>Returns how many letters it has taken.</summary>
    private int AddStartOf(ReadOnlySpan<char> words)
    {
        string raised = LatexLetters.RaisedStartOf(words);
        string lowered = LatexLetters.LoweredStartOf(words);
        if (raised.Length > 0)
        {
            AddMathematics($@"{{}}^{{\mathrm{{{raised}}}}}");
            return raised.Length;
        }

        if (lowered.Length > 0)
        {
            AddMathematics($"{{}}_{{{lowered}}}");
            return lowered.Length;
        }

        if (LatexLetters.InMathematics(words[0]) is { } sign)
        {
            // The braces end a command's name, and leave the spacing to the text.
            AddMathematics($"{{{sign}}}");
            return 1;
        }

        Rune.DecodeFromUtf16(words, out Rune letter, out int length);
        bool joinsLast = Ligatures.Contains(words[0]) && latex.Length > 0 && latex[^1] == words[0];
        AddText((joinsLast ? "{}" : "") + LatexLetters.InText(letter));
        return length;
    }

    private void AddText(string text)
    {
        if (isInMathematics)
            latex.Append('$');
        isInMathematics = false;
        latex.Append(text);
    }

    private void AddMathematics(string formula)
    {
        if (!isInMathematics)
            latex.Append('$');
        isInMathematics = true;
        latex.Append(formula);
    }

    [GeneratedRegex("[A-Za-z]+|.", RegexOptions.Singleline)]
    private static partial Regex Word();

    [GeneratedRegex(@"\A(?<mantissa>[-+]?[0-9][0-9.,]*)(?:[eE](?<exponent>[-+]?[0-9]{1,3}))?\z")]
    private static partial Regex Numeric();
}
