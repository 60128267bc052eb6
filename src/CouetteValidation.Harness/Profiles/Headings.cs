using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Profiles;

/// <summary>Finds the column names in the text above a block of numbers.</summary>
internal static class Headings
{
    /// <summary>From the nearest line that has one name for each column, with any line of units under it.</summary>
    public static string[] Find(string[] above, char separator, int width)
    {
        string[]? units = null;
        foreach (string line in above.Reverse())
        {
            if (Split(line, separator, width) is not { } names)
                continue;
            if (units is null && Array.TrueForAll(names, IsUnit))
                units = names;
            else
                return units is null
                    ? names
                    : [.. names.Zip(units, (name, unit) => $"{name} ({unit.Trim('(', ')', '[', ']')})")];
        }

        return [.. Enumerable.Repeat("", width)];
    }

    public static string[]? Split(string line, char separator, int width)
    {
        if (line.StartsWith("(labels", StringComparison.Ordinal))
            line = line["(labels".Length..].TrimEnd(')', ' ');
        else if (line.StartsWith("(title", StringComparison.Ordinal) || !line.Any(char.IsLetter))
            return null;
        string[][] readings =
        [
            Rows.Split(line, separator),
            line.Replace("\t", "  ", StringComparison.Ordinal)
                .Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
            Words(line),
            Rows.Split(line, ','),
        ];
        // Rows may end in a separator that the header lacks, or the other way round.
        string[]? names = Array.Find(readings, reading => reading.Length == width)
            ?? (
                separator != ' '
                && readings[0].Length > 1
                && Abs(readings[0].Length - width) == 1
                && readings[0].Skip(width).All(name => name.Length == 0)
                    ? [.. readings[0].Append("").Take(width)]
                    : null
            );
        return names?.Count(name => name.Length > 0) > 1 ? names : null;
    }

    /// <summary>WebPlotDigitizer puts each dataset's name above its own pair of X and Y.</summary>
    public static string[]? Datasets(string[] above, char separator, string[] headings)
    {
        if (
            headings.Length < 4
            || headings
                .Where((name, i) => !name.Equals(i % 2 == 0 ? "X" : "Y", StringComparison.OrdinalIgnoreCase))
                .Any()
        )
            return null;
        string[] names = above.Length > 1 ? Rows.Split(above[^2], separator) : [];
        return [.. Enumerable.Range(0, headings.Length / 2).Select(pair => names.ElementAtOrDefault(2 * pair) ?? "")];
    }

    private static bool IsUnit(string cell) =>
        cell is ['(' or '[', .., ')' or ']'] or "-"
        || Names.Squash(cell) is "m" or "mm" or "cm" or "ms" or "mms" or "cms" or "pa" or "m2s2";

    /// <summary>Split at white space, but with a unit in brackets kept beside its name.</summary>
    private static string[] Words(string line)
    {
        List<string> words = [];
        foreach (string word in Rows.Split(line, ' '))
        {
            if (word is ['(' or '[', ..] && words is [.., [not ('(' or '['), ..] and { Length: < 100 }])
                words[^1] += " " + word;
            else
                words.Add(word);
        }

        return [.. words];
    }
}
