using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>Finds cases by the names that people give them.</summary>
internal sealed class CaseSelection(IReadOnlyList<ReferenceCase> cases)
{
    private readonly Dictionary<string, ReferenceCase> byId = cases.ToDictionary(
        c => c.Id,
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Empty unless sets were combined.</summary>
    private List<NamedSet> Sets =>
        field ??= [
            .. cases.Where(c => c.Set is not null).GroupBy(c => c.Set!.Name).Select(set => new NamedSet([.. set])),
        ];

    /// <summary>The list that <see cref="Only"/> reads as these cases.</summary>
    public static string ListOf(IEnumerable<ReferenceCase> chosen)
    {
        static string Quoted(string id) => $"\"{id.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        return string.Join(',', chosen.Select(c => c.Id.AsSpan().ContainsAny(',', '"') ? Quoted(c.Id) : c.Id));
    }

    /// <summary>By its id, or as "Case_07", "07" or "7.0" for case 7. Its set's name may come first.</summary>
    public ReferenceCase? Find(string name)
    {
        const string Prefix = "case";
        bool hasPrefix = name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);
        string bare = hasPrefix ? name[Prefix.Length..].TrimStart(' ', '_', '-') : name;
        if (byId.TryGetValue(name, out ReferenceCase? found) || byId.TryGetValue(bare, out found))
            return found;

        string digits = bare.EndsWith(".0", StringComparison.Ordinal) ? bare[..^2] : bare;
        if (Names.WholeNumber(digits) is { } number)
            return byId.GetValueOrDefault(Invariant($"{number}"));
        return Sets.Select(set => set.Find(name) ?? set.Find(bare)).FirstOrDefault(c => c is not null);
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

    /// <inheritdoc cref="RefuseFormerIds"/>
    public void CheckIds(string table, IEnumerable<string> ids, IReadOnlyList<ReferenceCase> chosen) =>
        RefuseFormerIds(table, ids, chosen, (selection, id) => selection.Find(id));

    /// <inheritdoc cref="RefuseFormerIds"/>
    public void CheckFiles(string folder, IEnumerable<string> paths, IReadOnlyList<ReferenceCase> chosen) =>
        RefuseFormerIds(folder, paths, chosen, (selection, path) => selection.FindByFile(path));

    /// <summary>
    /// Refuses rows or files that seem to have been named for a set before its ids were changed, since they would be
    /// taken for another set's. Names that include one of the new ids were written with the change in mind.
    /// </summary>
    private void RefuseFormerIds(
        string place,
        IEnumerable<string> names,
        IReadOnlyList<ReferenceCase> chosen,
        Func<CaseSelection, string, ReferenceCase?> find
    )
    {
        foreach (NamedSet set in Sets.Where(set => set.Cases[0].IsRenamed && chosen.Any(set.Has)))
        {
            if (names.Any(name => find(this, name) is { } c && set.Has(c)))
                continue;
            if (names.Select(name => find(set.Alone, name)).FirstOrDefault(c => c is not null) is not { } former)
                continue;
            string[] meanings =
            [
                .. Sets.Where(each => each.Alone.Find(former.Id) is not null).Select(each => each.Prefix + former.Id),
            ];
            throw new InputException(
                $"{place} names case {former.Id} without its set, and the sets of this run share ids. "
                    + $"Put the set's name before each id, as in {string.Join(" or ", meanings)}."
            );
        }
    }

    private IEnumerable<string> NamesIn(string list) =>
        byId.ContainsKey(list) ? [list] : Rows.Split(list, ',').SelectMany(Expanded);

    /// <summary>A range such as "7-10" or a set stands for its members, unless a case has that very name.</summary>
    private IEnumerable<string> Expanded(string item)
    {
        if (Find(item) is not null)
            return [item];
        if (Sets.Find(set => set.Name.Equals(item, StringComparison.OrdinalIgnoreCase)) is { } named)
            return named.Cases.Select(c => c.Id);
        if (Sets.Where(set => set.Begins(item)).MaxBy(set => set.Name.Length) is { } prefixed)
            return Range(item[prefixed.Prefix.Length..]).Select(id => prefixed.Prefix + id);
        return Range(item);
    }

    private static IEnumerable<string> Range(string item)
    {
        int?[] ends = [.. item.Split('-').Select(Names.WholeNumber)];
        if (ends is not [{ } first, { } last])
            return [item];
        if (first > last || last - first > InputTable.MostRows)
            return [item];
        return Enumerable.Range(first, last - first + 1).Select(number => Invariant($"{number}"));
    }

    private ReferenceCase Required(string name) =>
        Find(name)
        ?? throw Require.Unknown("case", name, [.. Sets.Select(set => set.Name), .. cases.Select(c => c.Id)]);

    /// <summary>The cases of one of several sets.</summary>
    private sealed record NamedSet(IReadOnlyList<ReferenceCase> Cases)
    {
        private readonly Dictionary<string, ReferenceCase> byOwnId = Cases.ToDictionary(c => c.Set!.OwnId);

        public string Name => Cases[0].Set!.Name;

        public string Prefix => Cases[0].Set!.Prefix;

        /// <summary>Under the ids that they have within the set.</summary>
        public CaseSelection Alone { get; } = new([.. Cases.Select(c => c.Alone)]);

        public bool Has(ReferenceCase c) => c.Set?.Name == Name;

        public bool Begins(string name) => name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

        public ReferenceCase? Find(string name) =>
            Begins(name) && Alone.Find(name[Prefix.Length..]) is { } c ? byOwnId[c.Id] : null;
    }
}
