using System.Globalization;

namespace CouetteValidation.Reports.Typography;

/// <summary>
/// Sets a phrase's symbols and numbers as mathematics. Its words stay as they are, so users' text is never changed.
/// </summary>
internal static class Typesetter
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // A thin space keeps the mark of an assumed value from being read as part of an exponent.
    private const string RaisedMark = "ᵃ";
    private const string ThinSpace = "\u2009";

    /// <summary>For the PDF's font, with the letters that it lacks spelled out.</summary>
    public static SetText Set(Phrase text) => Set(text, Lettering.Drawable);

    /// <summary>For a browser, which can show any letter.</summary>
    public static SetText SetForScreen(Phrase text) => Set(text, Printable);

    public static string PowerOfTen(int exponent)
    {
        string power = exponent < 0 ? "10⁻" : "10";
        foreach (char digit in Whole(Abs(exponent)))
            power += Superscripts[digit - '0'];
        return power;
    }

    private static SetText Set(Phrase text, Func<string, string> lettersOf)
    {
        PhrasePart[] parts = [.. text.Parts];
        List<TextRun> runs = [];
        foreach (var (place, part) in parts.Index())
        {
            if (part.Role == PhraseRole.Subscript)
                runs.Add(new TextRun(part.Text.TrimStart('_'), Level.Subscript));
            else if (part.Role == PhraseRole.Number && !IsValueOfMember(parts.AsSpan(..place)))
                runs.Add(new TextRun(NumberOf(part.Text, parts.ElementAtOrDefault(place + 1)), Level.Baseline));
            else
                runs.Add(new TextRun(lettersOf(part.Text), Level.Baseline));
        }

        return SetText.Of(runs);
    }

    /// <summary>A reader may copy an option with its value.</summary>
    private static bool IsValueOfMember(ReadOnlySpan<PhrasePart> before) =>
        before is [.., { Role: PhraseRole.Member }, { Text: " " }];

    /// <summary>The exponent is in the font's own raised digits, so that a copy of 10⁵ does not read 105.</summary>
    private static string NumberOf(string number, PhrasePart next)
    {
        string[] halves = number.Split('e', 'E');
        string mantissa = halves[0].Replace('-', '−');
        if (halves.Length == 1)
            return mantissa;

        string power = PowerOfTen(int.Parse(halves[1], CultureInfo.InvariantCulture));
        if (next.Text == RaisedMark)
            power += ThinSpace;
        return mantissa == "1" ? power : $"{mantissa}×{power}";
    }
}
