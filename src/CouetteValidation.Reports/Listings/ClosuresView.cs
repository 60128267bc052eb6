using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

/// <summary>Closures and heat closures, with their sources and coefficients.</summary>
internal sealed class ClosuresView : IView
{
    private readonly Entry[] closures;
    private readonly Entry[] heatClosures;

    private ClosuresView(IEnumerable<Entry> closures, IEnumerable<Entry> heatClosures)
    {
        this.closures = [.. closures];
        this.heatClosures = [.. heatClosures];
    }

    private Entry[] Entries => [.. closures, .. heatClosures];

    public static ClosuresView Of(IReadOnlyList<TurbulenceModel> models)
    {
        IEnumerable<TurbulenceModel> paired = models.Where(model => model.Heat is not null);
        return new(models.Select(EntryOf), paired.Select(model => EntryOf(model.Heat!, HeatCoefficientsOf(model))));
    }

    public static ClosuresView OfHeat(IReadOnlyList<HeatModel> models) =>
        new(closures: [], models.Select(model => EntryOf(model, model.Coefficients)));

    public IEnumerable<Block> Summary()
    {
        foreach (Entry entry in Entries)
        {
            yield return new Heading($"{entry.Id}: {entry.Title}", 2);
            yield return new Display(Description(entry));
        }
    }

    public Json ToJson()
    {
        var members = new Json { ["closures"] = closures.Select(ToJson) };
        if (heatClosures.Length > 0)
            members["heatClosures"] = heatClosures.Select(ToJson);
        return Json.Document(members);
    }

    public Sheet ToSheet()
    {
        List<Row> rows = [];
        foreach (Entry entry in Entries)
        {
            if (entry.Coefficients.Count == 0)
                rows.Add(new Row(entry, Coefficient: null));
            foreach (Coefficient coefficient in entry.Coefficients)
                rows.Add(new Row(entry, coefficient));
        }

        var sheet = new SheetBuilder<Row>(rows);
        sheet.Add("id", row => row.Entry.Id);
        sheet.Add("coefficient", row => row.Coefficient?.Name);
        sheet.Add("value", row => row.Coefficient?.Value);
        sheet.Add("citation", row => row.Entry.Citation);
        return sheet.Build();
    }

    private static Coefficient[] HeatCoefficientsOf(TurbulenceModel model) =>
        [.. model.Heat?.Coefficients.Select(c => model.Coefficient(c.Name)) ?? []];

    private static Entry EntryOf(TurbulenceModel model)
    {
        Closure closure = model.Closure;
        Coefficient[] own = [.. model.Coefficients.Except(HeatCoefficientsOf(model))];
        return new Entry(model.Id, closure.Title, closure.Citation, closure.Equations, own) { Fields = closure.Fields };
    }

    private static Entry EntryOf(HeatModel model, IReadOnlyList<Coefficient> coefficients)
    {
        HeatClosure closure = model.Closure;
        return new Entry(model.Id, closure.Title, closure.Citation, closure.Equations, coefficients);
    }

    private static Json ToJson(Entry entry) =>
        new()
        {
            ["id"] = entry.Id,
            ["title"] = entry.Title,
            ["citation"] = entry.Citation,
            ["fields"] = entry.Fields.Select(field => field.Name),
            ["coefficients"] = Json.Of(entry.Coefficients, c => c.Name, c => c.Value),
        };

    private string Description(Entry entry)
    {
        string values =
            entry.Coefficients.Count > 0 ? MethodSection.Values(entry.Coefficients).ToString() : "No coefficients.";
        // A user's closure may have no citation.
        string description = $"{entry.Citation}\n{values}".TrimStart('\n');

        // A heat closure's equations are one line, so even a list shows them.
        bool showsEquations = closures.Length <= 1 && entry.Equations.Length > 0;
        return showsEquations ? $"{description}\n\n{entry.Equations}" : description;
    }

    private sealed record Entry(
        string Id,
        string Title,
        string Citation,
        string Equations,
        IReadOnlyList<Coefficient> Coefficients
    )
    {
        public IReadOnlyList<Field> Fields { get; init; } = [];
    }

    private sealed record Row(Entry Entry, Coefficient? Coefficient);
}
