using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>Finds the column names in the text above a block of numbers.</summary>
internal static class Headings
{
    private const string FluentLabels = "(labels";

    // Words are joined only up to this length, which keeps a line of thousands of them cheap.
    private const int LongestHeading = 100;

    /// <summary>From the nearest line that has one name for each column, with any line of units under it.</summary>
    public static string[] Find(string[] above, char separator, int width)
    {
        string[]? units = null;
        foreach (string line in above.Reverse())
        {
            if (Split(line, separator, width) is not { } names)
                continue;
            if (units is not null)
                return [.. names.Zip(units, (name, unit) => $"{name} ({unit.Trim('(', ')', '[', ']')})")];
            if (!Array.TrueForAll(names, IsUnit))
                return names;
            units = names;
        }

        return [.. Enumerable.Repeat("", width)];
    }

    /// <summary>The line as one name for each column. Null if it cannot be split so.</summary>
    public static string[]? Split(string line, char separator, int width)
    {
        if (line.StartsWith(FluentLabels, StringComparison.Ordinal))
            line = line[FluentLabels.Length..].TrimEnd(')', ' ');
        else if (line.StartsWith("(title", StringComparison.Ordinal) || !line.Any(char.IsLetter))
            return null;

        string[] cells = Rows.Split(line, separator);
        string[] words = Rows.Split(line, ' ');
        string[] terms = Joined(words, ContinuesTerm);
        string[][] readings =
        [
            cells,
            AtWideSpaces(line),
            Joined(words, IsUnitOfName),
            Rows.Split(line, ','),
            terms,
            Joined(terms, IsUnitOfName),
        ];
        string[]? names = Array.Find(readings, reading => reading.Length == width);
        if (names is null && separator != ' ' && DiffersByLastSeparator(cells, width))
            names = [.. cells.Append("").Take(width)];
        return names?.Count(name => name.Length > 0) > 1 ? names : null;
    }

    /// <summary>Rows may end in a separator that the header lacks, or the other way round.</summary>
    private static bool DiffersByLastSeparator(string[] cells, int width) =>
        cells.Length > 1 && Abs(cells.Length - width) == 1 && cells.Skip(width).All(name => name.Length == 0);

    private static bool IsUnit(string cell) =>
        cell is ['(' or '[', .., ')' or ']'] or "-"
        || Names.Squash(cell) is "m" or "mm" or "cm" or "ms" or "mms" or "cms" or "pa" or "m2s2";

    private static string[] AtWideSpaces(string line) =>
        line.Replace("\t", "  ", StringComparison.Ordinal)
            .Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static bool IsUnitOfName(string before, string word) =>
        word is ['(' or '[', ..] && before is [not ('(' or '['), ..];

    /// <summary>True inside a formula or a bracket that has spaces: U - Uw, ln y+, [m s^-1].</summary>
    private static bool ContinuesTerm(string before, string word)
    {
        bool isInBracket = before.Count(c => c is '(' or '[') > before.Count(c => c is ')' or ']');
        bool followsOperator = before is "-" or "ln" or "lg" or "log" or "log10" || IsOperator(before.Split(' ')[^1]);
        return isInBracket || followsOperator || IsOperator(word);
    }

    private static bool IsOperator(string word) => word is "-" or "−" or "+" or "*" or "×" or "/" or "^";

    private static string[] Joined(string[] words, Func<string, string, bool> belongsToLast)
    {
        List<string> joined = [];
        foreach (string word in words)
        {
            if (joined.Count > 0 && joined[^1].Length < LongestHeading && belongsToLast(joined[^1], word))
                joined[^1] += " " + word;
            else
                joined.Add(word);
        }

        return [.. joined];
    }
}
