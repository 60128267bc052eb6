namespace CouetteValidation.Tests.Support;

/// <summary>The first few lines that differ between two texts. Git shows the rest once they are accepted.</summary>
internal static class LineDiff
{
    private const int MostShown = 2;

    public static string Of(string recorded, string today)
    {
        string[] before = recorded.Split('\n');
        string[] after = today.Split('\n');
        List<string> removed = Without(before, after);
        List<string> added = Without(after, before);
        if (removed.Count == 0 && added.Count == 0)
            return "The same lines are in another order.";

        List<string> shown =
        [
            .. MostTelling(removed, added).Select(line => $"- {line}"),
            .. MostTelling(added, removed).Select(line => $"+ {line}"),
        ];
        if (shown.Count < removed.Count + added.Count)
            shown.Add(Invariant($"Lines in all: {removed.Count} removed and {added.Count} added."));
        return string.Join('\n', shown);
    }

    /// <summary>
    /// A column that grows moves every line of its table, so lines that were only respaced come last.
    /// </summary>
    private static IEnumerable<string> MostTelling(List<string> lines, List<string> others)
    {
        static string Unspaced(string line) => line.Replace(" ", "", StringComparison.Ordinal);

        HashSet<string> respaced = [.. others.Select(Unspaced)];
        bool SaysLittle(string line) => respaced.Contains(Unspaced(line)) || !line.Any(char.IsLetterOrDigit);
        return lines.OrderBy(SaysLittle).Take(MostShown);
    }

    /// <summary>Each of the others takes away one equal line, so a line that is repeated once more shows.</summary>
    private static List<string> Without(string[] lines, string[] others)
    {
        List<string> left = [.. lines];
        foreach (string other in others)
            left.Remove(other);
        return left;
    }
}
