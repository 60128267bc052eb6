namespace CouetteValidation.Harness;

/// <summary>Words for a value that is not the recorded one, as in "a-plus 26 → 27".</summary>
internal static class Changes
{
    public const string None = "none";

    /// <summary>For a coefficient that outside code was not given, so that it used its own.</summary>
    public const string Default = "default";

    public static Phrase Of(Phrase name, object? before, object? after) => $"{name} {before ?? None} → {after ?? None}";

    /// <summary>Of named values, in their order. One that a side does not have is shown as the word given.</summary>
    public static IEnumerable<Phrase> Between<T>(
        OrderedDictionary<string, T> before,
        OrderedDictionary<string, T> after,
        string absent = None
    )
    {
        foreach (string name in before.Keys.Union(after.Keys))
        {
            object? was = before.TryGetValue(name, out T? recorded) ? recorded : absent;
            object? now = after.TryGetValue(name, out T? current) ? current : absent;
            if (!Equals(was, now))
                yield return Of(name, was, now);
        }
    }
}
