using CouetteValidation.Harness.Files;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

internal sealed class ClosuresView(IReadOnlyList<TurbulenceModel> models) : IView
{
    public IEnumerable<Block> Summary() =>
        models.SelectMany(model =>
            (Block[])
                [
                    new Heading($"{model.Id}: {model.Closure.Title}", 2),
                    new Display(
                        $"{model.Closure.Citation}\n{(model.Coefficients.Count > 0 ? MethodSection.Values(model.Coefficients) : "No coefficients.")}".TrimStart(
                            '\n'
                        )
                            + (
                                models.Count == 1 && model.Closure.Equations.Length > 0
                                    ? $"\n\n{model.Closure.Equations}"
                                    : ""
                            )
                    ),
                ]
        );

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["closures"] = models.Select(model => new Json
                {
                    ["id"] = model.Id,
                    ["title"] = model.Closure.Title,
                    ["citation"] = model.Closure.Citation,
                    ["fields"] = model.Closure.Fields.Select(field => field.Name),
                    ["coefficients"] = Json.Coefficients(model),
                }),
            }
        );

    public Sheet ToSheet() =>
        new(
            ["id", "coefficient", "value", "citation"],
            models.SelectMany(model =>
                model
                    .Coefficients.Select(Coefficient? (c) => c)
                    .DefaultIfEmpty()
                    .Select(c => new object?[] { model.Id, c?.Name, c?.Value, model.Closure.Citation })
            )
        );
}
