namespace CouetteValidation.Reports.Listings;

/// <summary>Which cases have their published profiles in the data folder.</summary>
internal sealed class StoreView(IReadOnlyList<StoredProfiles> all, bool listsEverySet) : IView
{
    // Scripts expect a store of these two alone to be listed as it always was.
    private static readonly string[] AlwaysListed = [Names.Of(Suite.Experiments), Names.Of(Suite.Benchmark)];

    private readonly StoredProfiles[] sets =
    [
        .. all.Where(set =>
            listsEverySet || AlwaysListed.Contains(set.Name) || set.Cases.Any(c => c.State != StoredState.Missing)
        ),
    ];

    public IEnumerable<Block> Summary()
    {
        foreach (StoredProfiles set in sets)
        {
            int stored = set.Cases.Count(c => c.State == StoredState.Stored);
            var table = new TableBuilder<StoredCase>(set.Cases);
            table.AddName("Case", c => c.Id);
            table.AddName("State", c => Names.Of(c.State));
            table.AddProse("Files", c => string.Join(", ", c.FileNames));
            yield return new Paragraph(
                Invariant($"The {set.Title}: {stored} of {set.Cases.Count} cases stored in {set.Folder}")
            );
            yield return table.Build();
            yield return new Paragraph(set.Credit, IsNote: true);
        }

        string[] absent = [.. all.Except(sets).Select(set => $"the {set.Title}")];
        if (absent.Length > 0)
            yield return new Paragraph(
                $"Nothing is stored of {AnyOf(absent)}. "
                    + $"{Member("StoreReport.OfEverySet")} lists the files that are missing."
            );
        if (all.Any(set => set.State != StoredState.Stored))
            yield return new Paragraph(
                $"Get what is missing or damaged with {Member("ProfileStore.Fetch")} or "
                    + $"{Member("ProfileStore.Import")}."
            );
    }

    public Json ToJson() => Json.Document(new Json { ["sets"] = sets.Select(JsonOf) });

    public Sheet ToSheet()
    {
        Row[] rows = [.. sets.SelectMany(set => set.Cases.Select(c => new Row(set.Name, c)))];
        var sheet = new SheetBuilder<Row>(rows);
        sheet.Add("set", row => row.Set);
        sheet.Add("id", row => row.Case.Id);
        sheet.Add("state", row => row.Case.State);
        sheet.Add("files", row => string.Join(' ', row.Case.FileNames));
        return sheet.Build();
    }

    private static string AnyOf(string[] names) =>
        names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} or {names[^1]}";

    private static Json JsonOf(StoredProfiles set) =>
        new()
        {
            ["name"] = set.Name,
            ["folder"] = set.Folder,
            ["state"] = set.State,
            ["credit"] = set.Credit,
            ["cases"] = set.Cases.Select(JsonOf),
        };

    private static Json JsonOf(StoredCase c) =>
        new()
        {
            ["id"] = c.Id,
            ["state"] = c.State,
            ["files"] = c.FileNames,
        };

    private sealed record Row(string Set, StoredCase Case);
}
