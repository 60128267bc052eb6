using System.Globalization;
using System.Text;

namespace CouetteValidation.Reports.Content;

/// <summary>Numbers and names as a reader sees them, the same in every culture.</summary>
internal static class Show
{
    public const string None = "-";

    /// <summary>To a number of significant digits, trailing zeros kept.</summary>
    public static string Number(double? value, int digits = 4)
    {
        if (value is not { } x || !double.IsFinite(x))
            return None;
        if (x == 0)
            return "0";
        int exponent = (int)Floor(Log10(Abs(x) * (1 + 0.5 * Pow(10, -digits))));
        return x.ToString(
            exponent is < -3 or > 5
                ? $"0.{new string('0', digits - 1)}e0"
                : Invariant($"F{Max(0, digits - 1 - exponent)}"),
            CultureInfo.InvariantCulture
        );
    }

    /// <summary>As short as it can be, for an input.</summary>
    public static string Given(double? value) =>
        value is { } x
            ? (x + 0.0).ToString(
                x != 0 && Abs(x) is < 1e-3 or >= 1e7 ? "0.#####e0" : "G6",
                CultureInfo.InvariantCulture
            )
            : None;

    public static string Fixed(double? value, int decimals = 2) =>
        value is not { } x || !double.IsFinite(x) ? None
        : Abs(x) >= 1e6 ? Number(x, 2)
        : (Round(x, decimals) + 0.0).ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);

    public static string Signed(double? value, int decimals) =>
        (value is { } x && Round(x, decimals) > 0 ? "+" : "") + Fixed(value, decimals);

    /// <summary>A signed fraction in per cent, without the sign %.</summary>
    public static string Percent(double? fraction, int decimals = 1) => Signed(100 * fraction, decimals);

    public static string Whole(long? count) => count?.ToString(CultureInfo.InvariantCulture) ?? None;

    public static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    public static string Sentence(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Spells out control characters, which could steer a terminal or break a file.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(IsUnsafe))
            return text;
        var safe = new StringBuilder();
        foreach (char c in text)
        {
            if (c is '\n' or '\t')
                safe.Append(' ');
            else if (IsUnsafe(c))
                safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            else
                safe.Append(c);
        }

        return safe.ToString();

        static bool IsUnsafe(char c) =>
            char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE';
    }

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

    /// <summary>Breaks text at spaces, or inside a word that is too long by itself.</summary>
    public static List<string> Wrap(string text, double width, Func<string, double> measure)
    {
        if (measure(text) <= width)
            return [text];
        List<string> lines = [];
        var line = new StringBuilder();
        double used = 0;
        double space = measure(" ");
        // A number stays with its unit.
        foreach (
            string word in text.Replace(" %", "\0%", StringComparison.Ordinal)
                .Split(' ')
                .Select(each => each.Replace('\0', ' '))
        )
        {
            double size = measure(word);
            if (used > 0 && used + space + size > width)
                Break();
            else if (used > 0)
                Add(" ", space);
            if (size <= width)
                Add(word, size);
            foreach (string letter in size <= width ? [] : word.EnumerateRunes().Select(rune => rune.ToString()))
            {
                if (used > 0 && used + measure(letter) > width)
                    Break();
                Add(letter, measure(letter));
            }
        }

        Break();
        return lines;

        void Add(string piece, double size)
        {
            line.Append(piece);
            used += size;
        }

        void Break()
        {
            lines.Add(line.ToString().TrimEnd());
            line.Clear();
            used = 0;
        }
    }

    /// <summary>The widths of a table's columns, with the widest columns of text narrowed until all fit.</summary>
    public static double[] Fit(TextTable table, double[] natural, double room, double narrowest)
    {
        double cap = natural.Max();
        double[] At(double limit) => [.. natural.Select((width, i) => table.IsText(i) ? Min(width, limit) : width)];
        while (cap > narrowest && At(cap).Sum() > room)
            cap = Min(cap - 1, room);
        return At(cap);
    }
}
