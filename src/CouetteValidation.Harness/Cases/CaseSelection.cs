using System.Globalization;

namespace CouetteValidation.Harness.Cases;

internal enum Suite
{
    Experiments,
    Dns,
    All,
}

/// <summary>Finds cases by the names that people give them.</summary>
internal sealed class CaseSelection(IReadOnlyList<ReferenceCase> cases)
{
    private readonly Dictionary<string, ReferenceCase> byId = cases.ToDictionary(
        c => c.Id,
        StringComparer.OrdinalIgnoreCase
    );

    public static IReadOnlyList<ReferenceCase> Of(Suite suite) =>
        suite switch
        {
            Suite.Experiments => ReferenceCases.Experiments,
            Suite.Dns => ReferenceCases.Dns,
            _ => [.. ReferenceCases.Experiments, .. ReferenceCases.Dns],
        };

    /// <summary>By its id, or as "Case_07", "07" or "7.0" for case 7.</summary>
    public ReferenceCase? Find(string name)
    {
        string bare = name.StartsWith("case", StringComparison.OrdinalIgnoreCase)
            ? name[4..].TrimStart(' ', '_', '-')
            : name;
        return byId.GetValueOrDefault(name)
            ?? byId.GetValueOrDefault(bare)
            ?? (
                Whole(bare.EndsWith(".0", StringComparison.Ordinal) ? bare[..^2] : bare) is { } number
                    ? byId.GetValueOrDefault(Invariant($"{number}"))
                    : null
            );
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

    /// <summary>The list that <see cref="Only"/> reads back as these cases.</summary>
    public static string ListOf(IEnumerable<ReferenceCase> cases) =>
        string.Join(',', cases.Select(c => c.Id.Contains(',', StringComparison.Ordinal) ? $"\"{c.Id}\"" : c.Id));

    /// <summary>The cases in a list such as "1,7-10", in the order of the set.</summary>
    public List<ReferenceCase> Only(string list, bool forgivesUnknown = false)
    {
        HashSet<string> chosen = [];
        foreach (string item in byId.ContainsKey(list) ? [list] : Files.Rows.Split(list, ','))
        {
            IEnumerable<string> names =
                Find(item) is null
                && item.Split('-') is [var from, var to]
                && Whole(from) is { } first
                && Whole(to) is { } last
                && first <= last
                && last - first <= Files.Table.MostRows
                    ? Enumerable.Range(first, last - first + 1).Select(number => Invariant($"{number}"))
                    : [item];
            chosen.UnionWith(
                names.Where(name => !forgivesUnknown || Find(name) is not null).Select(name => Required(name).Id)
            );
        }

        return [.. cases.Where(c => chosen.Contains(c.Id))];
    }

    private ReferenceCase Required(string name) =>
        Find(name) ?? throw Require.Unknown("case", name, cases.Select(c => c.Id));

    private static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
