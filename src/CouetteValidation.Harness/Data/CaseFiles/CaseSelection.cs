using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>Finds cases by the names that people give them.</summary>
internal sealed class CaseSelection(IReadOnlyList<ReferenceCase> cases)
{
    private readonly Dictionary<string, ReferenceCase> byId = cases.ToDictionary(
        c => c.Id,
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>By its id, or as "Case_07", "07" or "7.0" for case 7.</summary>
    public ReferenceCase? Find(string name)
    {
        const string Prefix = "case";
        bool hasPrefix = name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);
        string bare = hasPrefix ? name[Prefix.Length..].TrimStart(' ', '_', '-') : name;
        if (byId.TryGetValue(name, out ReferenceCase? found) || byId.TryGetValue(bare, out found))
            return found;

        string digits = bare.EndsWith(".0", StringComparison.Ordinal) ? bare[..^2] : bare;
        return Names.WholeNumber(digits) is { } number ? byId.GetValueOrDefault(Invariant($"{number}")) : null;
    }

    /// <summary>The case that a file is named after, as in "7.csv" or "Case_07_U.xy".</summary>
    public ReferenceCase? FindByFile(string path)
    {
        string stem = Path.GetFileNameWithoutExtension(path);
        ReferenceCase? found = Find(Path.GetFileName(path)) ?? Find(stem);
        while (found is null && stem.LastIndexOf('_') > 0)
        {
            stem = stem[..stem.LastIndexOf('_')];
            found = Find(stem);
        }
        return found;
    }

    /// <summary>The cases in a list such as "1,7-10", in the order of the set.</summary>
    public List<ReferenceCase> Only(string list, bool forgivesUnknown = false)
    {
        IEnumerable<string> names = NamesIn(list).Where(name => !forgivesUnknown || Find(name) is not null);
        HashSet<string> chosen = [.. names.Select(name => Required(name).Id)];
        return [.. cases.Where(c => chosen.Contains(c.Id))];
    }

    public bool HasAll(string list) => NamesIn(list).All(name => Find(name) is not null);

    private IEnumerable<string> NamesIn(string list) =>
        byId.ContainsKey(list) ? [list] : Rows.Split(list, ',').SelectMany(Expanded);

    /// <summary>A range such as "7-10" stands for its members, unless a case has that very name.</summary>
    private IEnumerable<string> Expanded(string item)
    {
        int?[] ends = [.. item.Split('-').Select(Names.WholeNumber)];
        if (Find(item) is not null || ends is not [{ } first, { } last])
            return [item];
        if (first > last || last - first > InputTable.MostRows)
            return [item];
        return Enumerable.Range(first, last - first + 1).Select(number => Invariant($"{number}"));
    }

    private ReferenceCase Required(string name) =>
        Find(name) ?? throw Require.Unknown("case", name, cases.Select(c => c.Id));
}
