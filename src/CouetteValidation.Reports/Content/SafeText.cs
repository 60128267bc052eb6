using System.Globalization;
using System.Text;

namespace CouetteValidation.Reports.Content;

/// <summary>Makes users' text fit to show, whatever it holds and however long it is.</summary>
internal static class SafeText
{
    /// <summary>Spells out control characters, which could steer a terminal or break a file.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(IsUnsafe))
            return text;

        var safe = new StringBuilder();
        foreach (char letter in text)
        {
            if (letter is '\n' or '\t')
                safe.Append(' ');
            else if (IsUnsafe(letter))
                safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}");
            else
                safe.Append(letter);
        }

        return safe.ToString();
    }

    public static string Printable(Phrase text) => Printable(text.ToString());

    /// <summary>Cuts out the middle, because names tend to differ at their ends.</summary>
    public static string Clipped(string text, int length)
    {
        if (text.Length <= length)
            return text;

        string start = text[..(length / 2)];
        string end = text[^((length - 1) / 2)..];
        if (start.Length > 0 && char.IsHighSurrogate(start[^1]))
            start = start[..^1];
        if (end.Length > 0 && char.IsLowSurrogate(end[0]))
            end = end[1..];
        return $"{start}…{end}";
    }

    private static bool IsUnsafe(char letter)
    {
        bool breaksOrReordersLine = letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        bool isNoCharacter = letter >= '\uFFFE';
        return char.IsControl(letter) || breaksOrReordersLine || isNoCharacter;
    }
}
