namespace CouetteValidation.Harness;

/// <summary>Lists and counts, as they stand in a sentence.</summary>
internal static class Phrases
{
    /// <summary>A longer list is cut short.</summary>
    public const int MostNamed = 12;

    // Fewer consecutive ids than this read better one by one.
    private const int ShortestRange = 4;

    /// <summary>"case 3", or "cases 1-15 and 17".</summary>
    public static string Cases(IEnumerable<string> ids)
    {
        string[] all = [.. ids];
        List<string> parts = [];
        int first = 0;
        while (first < all.Length)
        {
            int end = first + 1;
            while (end < all.Length && Follows(all[end - 1], all[end]))
                end++;
            if (end - first >= ShortestRange)
                parts.Add($"{all[first]}-{all[end - 1]}");
            else
                parts.AddRange(all[first..end]);
            first = end;
        }

        return (all.Length == 1 ? "case " : "cases ") + List(parts);
    }

    /// <summary>"a", "a and b", or "a, b and c".</summary>
    public static string List(IReadOnlyList<string> names) => List([.. names.Select(name => Phrased(name))]).ToString();

    /// <inheritdoc cref="List(IReadOnlyList{string})"/>
    public static Phrase List(IReadOnlyList<Phrase> names)
    {
        if (names.Count == 1)
            return names[0];
        if (names.Count <= MostNamed)
            return $"{Joined(", ", names.SkipLast(1))} and {names[^1]}";
        const int Shown = MostNamed - 1;
        return $"{Joined(", ", names.Take(Shown))} and {names.Count - Shown} more";
    }

    /// <summary>"1 case", or "3 cases".</summary>
    public static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>"3 m/s", or "3" for a pure number.</summary>
    public static Phrase WithUnit(Phrase amount, string unit) => unit.Length == 0 ? amount : amount + $" {unit}";

    /// <summary>A small fraction, as in "0.61 %".</summary>
    public static Phrase PerCent(double fraction) =>
        fraction < 1e-5 ? "less than 0.001 %" : Phrased($"{SignificantDigits.Of(100 * fraction, 2)} %");

    private static bool Follows(string id, string next) =>
        Names.WholeNumber(id) is { } number && next == Invariant($"{number + 1L}");
}
