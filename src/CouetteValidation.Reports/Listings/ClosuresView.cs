using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

/// <summary>Closures with their sources and coefficients.</summary>
internal sealed class ClosuresView(IReadOnlyList<TurbulenceModel> models) : IView
{
    public IEnumerable<Block> Summary()
    {
        foreach (TurbulenceModel model in models)
        {
            yield return new Heading($"{model.Id}: {model.Closure.Title}", 2);
            yield return new Display(Description(model));
        }
    }

    public Json ToJson() => Json.Document(new Json { ["closures"] = models.Select(ClosureJson) });

    public Sheet ToSheet()
    {
        List<Row> rows = [];
        foreach (TurbulenceModel model in models)
        {
            if (model.Coefficients.Count == 0)
                rows.Add(new Row(model, Coefficient: null));
            foreach (Coefficient coefficient in model.Coefficients)
                rows.Add(new Row(model, coefficient));
        }

        var sheet = new SheetBuilder<Row>(rows);
        sheet.Add("id", row => row.Model.Id);
        sheet.Add("coefficient", row => row.Coefficient?.Name);
        sheet.Add("value", row => row.Coefficient?.Value);
        sheet.Add("citation", row => row.Model.Closure.Citation);
        return sheet.Build();
    }

    private static Json ClosureJson(TurbulenceModel model) =>
        new()
        {
            ["id"] = model.Id,
            ["title"] = model.Closure.Title,
            ["citation"] = model.Closure.Citation,
            ["fields"] = model.Closure.Fields.Select(field => field.Name),
            ["coefficients"] = Json.Coefficients(model),
        };

    private string Description(TurbulenceModel model)
    {
        string values =
            model.Coefficients.Count > 0 ? MethodSection.Values(model.Coefficients).ToString() : "No coefficients.";
        // A user's closure may have no citation.
        string description = $"{model.Closure.Citation}\n{values}".TrimStart('\n');
        bool showsEquations = models.Count == 1 && model.Closure.Equations.Length > 0;
        return showsEquations ? $"{description}\n\n{model.Closure.Equations}" : description;
    }

    private sealed record Row(TurbulenceModel Model, Coefficient? Coefficient);
}
