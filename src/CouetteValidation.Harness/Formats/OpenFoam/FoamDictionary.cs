using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>The entries of an OpenFOAM file, or of a pair of braces in one.</summary>
/// <param name="Place">Its file.</param>
internal sealed record FoamDictionary(string Place) : FoamItem
{
    private readonly OrderedDictionary<string, FoamEntry> entries = [];

    public IEnumerable<FoamEntry> Entries => entries.Values;

    /// <summary>The lists that stand in a file without a keyword, as those of a mesh do.</summary>
    public List<FoamItem> Body { get; } = [];

    /// <summary>Why it may have entries that are not here. Each completes "It depends on ...".</summary>
    public List<string> Gaps { get; } = [];

    /// <summary>The entry with this keyword, or else the last whose pattern fits it.</summary>
    public FoamEntry? this[string key] =>
        Exactly(key) ?? Entries.LastOrDefault(entry => entry.IsPattern && Fits(entry.Key, key));

    public FoamEntry? Exactly(string key) => entries.GetValueOrDefault(key);

    public FoamDictionary? Section(string key) => this[key]?.Dictionary;

    public string? Word(string key) => this[key]?.Word;

    public FoamEntry Require(string key) =>
        this[key]
        ?? throw new InputException(
            Gaps.Count > 0
                ? $"{Place} has no entry {key}, which may depend on {Gaps[0]}. Write out its value."
                : $"{Place} has no entry {key}. Add it."
        );

    public void Set(FoamEntry entry) => entries[entry.Key] = entry;

    public void Remove(string key) => entries.Remove(key);

    /// <summary>The named dictionaries in a list, as in a mesh's list of patches.</summary>
    public static IEnumerable<FoamEntry> Named(IReadOnlyList<FoamItem> items, string place)
    {
        for (int i = 1; i < items.Count; i++)
        {
            if (items[i - 1] is FoamWord name && items[i] is FoamDictionary)
                yield return new FoamEntry(name.Text, [items[i]], place);
        }
    }

    private static bool Fits(string pattern, string key)
    {
        try
        {
            return Regex.IsMatch(key, $"^(?:{pattern})$", RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            // OpenFOAM would not have run with it either.
            return false;
        }
    }
}
