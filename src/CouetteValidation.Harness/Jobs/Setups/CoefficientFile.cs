using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>Coefficient values for one closure, as a calibration saves them.</summary>
public sealed class CoefficientFile
{
    // A file has the lowest version that holds it, so that as many releases as possible read it.
    private const int PlainVersion = 1;
    private const int VersionWithDraws = 2;
    private const int VersionWithHeat = 3;

    // Each tail of a 95 % band then holds one.
    private const int FewestDraws = 40;

    // Of the draws' whole spread. A best fit at a bound lies just outside them.
    private const double SlackOfDraws = 0.25;

    private CoefficientFile(string path, string closure, IReadOnlyDictionary<string, double> values)
    {
        Path = path;
        Closure = closure;
        Values = values;
    }

    /// <summary>Where it was read from.</summary>
    public string Path { get; }

    /// <summary>The id of the closure that they belong to.</summary>
    public string Closure { get; }

    /// <summary>The id of the heat closure that it was paired with. Null if there was none.</summary>
    public string? HeatClosure { get; private init; }

    /// <summary>The form that the closure had for variable properties. Null without a heat closure.</summary>
    public PropertyScaling? Scaling { get; private init; }

    /// <summary>Those that differ from the published ones, by name.</summary>
    public IReadOnlyDictionary<string, double> Values { get; }

    /// <summary>Those of a posterior. Empty if it has none.</summary>
    public IReadOnlyList<PosteriorDraw> Draws { get; private init; } = [];

    /// <summary>False if a value lies well outside its draws, as when it was edited after the calibration.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool DrawsFitValues => Values.All(each => LiesAmongDraws(each.Key, each.Value));

    /// <summary>Null if it has no heat closure, or a user's, whose code a file never loads.</summary>
    internal HeatModel? BuiltInHeatClosure =>
        HeatModel.BuiltInIds.Contains(HeatClosure) ? HeatModel.BuiltIn(HeatClosure!) : null;

    /// <summary>Reads a file of this or an earlier release.</summary>
    /// <exception cref="InputException">It is no such file.</exception>
    public static CoefficientFile Read(string path) =>
        StoredJson.Read(path, "coefficients", VersionWithHeat, Member("CoefficientFile.Write"), root =>
            Read(path, root)
        );

    /// <summary>Saves a model's changed coefficients, whole or not at all. It replaces only such a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="model">The model.</param>
    /// <param name="fittedTo">How they were found, for a reader of the file.</param>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, TurbulenceModel model, string fittedTo) => Write(path, model, fittedTo, []);

    /// <summary>The same, with the draws of a posterior.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, TurbulenceModel model, string fittedTo, IReadOnlyList<PosteriorDraw> draws)
    {
        var members = new Json
        {
            ["kind"] = "couette-coefficients",
            ["closure"] = model.Id,
            ["fittedTo"] = fittedTo,
            ["coefficients"] = Json.Of(
                model.Coefficients.Where(c => c.Value != c.Published),
                c => c.Name,
                c => c.Value
            ),
        };
        if (model.Heat is { } heat)
        {
            members["heatClosure"] = heat.Id;
            members["scaling"] = model.Scaling;
        }

        if (draws.Count > 0)
            members["draws"] = draws.Select(ToJson);
        int versionWithoutHeat = draws.Count > 0 ? VersionWithDraws : PlainVersion;
        Json document = Json.Document(members, model.Heat is null ? versionWithoutHeat : VersionWithHeat);
        OutputFile.Write(path, document.ToBytes(), StoredJson.KindOf("coefficients"));
    }

    /// <summary>True if the model is its closure, and has no other heat closure than its own.</summary>
    internal bool IsFor(TurbulenceModel model) =>
        model.Id == Closure && (HeatClosure is null || HeatClosure == (model.Heat ?? BuiltInHeatClosure)?.Id);

    /// <summary>The model that takes its values: this one, with the file's heat closure if it has none yet.</summary>
    /// <exception cref="InputException">The file belongs to another model.</exception>
    internal TurbulenceModel Matched(TurbulenceModel model)
    {
        if (model.Id != Closure)
            throw new InputException(
                $"{Path} holds coefficients of {Closure}, not of {model.Id}. "
                    + $"Choose that closure with {Member("RunSetup.Closure")}."
            );
        if (!IsFor(model))
            throw new InputException(
                $"{Path} was fitted with the heat closure {HeatClosure}, and this run has {model.Heat?.Id ?? "none"}. "
                    + $"Choose that one with {Member("RunSetup.HeatClosure")}."
            );
        if (model.Heat is null && BuiltInHeatClosure is { } heat)
            model = model.WithHeat(heat);
        CheckDraws(model);
        return model;
    }

    private void CheckDraws(TurbulenceModel model)
    {
        foreach (var (place, draw) in Draws.Index())
        {
            try
            {
                _ = model.With(draw.Coefficients);
            }
            catch (InputException refusal)
            {
                throw new InputException($"{Path}, draws[{place}]: {refusal.Phrase}");
            }
        }
    }

    private static CoefficientFile Read(string path, StoredJson root)
    {
        PosteriorDraw[] draws = [.. root.Optional("draws")?.Items.Select(DrawOf) ?? []];
        if (draws.Length is > 0 and < FewestDraws)
            throw new InputException(
                $"{path} has {Phrases.Count(draws.Length, "draw")}, and an uncertainty band needs at least 40. "
                    + "Calibrate again, or delete them."
            );
        return new CoefficientFile(path, root["closure"].Text, root["coefficients"].NamedNumbers.ToDictionary())
        {
            Draws = draws,
            HeatClosure = root.Optional("heatClosure")?.Text,
            Scaling = root.Optional("scaling")?.Choice<PropertyScaling>(),
        };
    }

    private static PosteriorDraw DrawOf(StoredJson draw)
    {
        Dictionary<MeasurementKind, double> discrepancy = [];
        foreach (var (name, value) in draw["discrepancy"].NamedNumbers)
        {
            if (value < 0)
                throw new InputException($"{draw.File}: {draw.Where} has a negative discrepancy. Calibrate again.");
            discrepancy[Choices.Parse<MeasurementKind>(name, $"kind of measurement in {draw.File}")] = value;
        }

        return new PosteriorDraw(draw["coefficients"].NamedNumbers.ToDictionary(), discrepancy);
    }

    private bool LiesAmongDraws(string name, double value)
    {
        double[] drawn =
        [
            .. Draws.SelectMany(draw => draw.Coefficients).Where(c => c.Key == name).Select(c => c.Value),
        ];
        if (drawn.Length == 0)
            return true;
        double slack = SlackOfDraws * (drawn.Max() - drawn.Min());
        return value >= drawn.Min() - slack && value <= drawn.Max() + slack;
    }

    private static Json ToJson(PosteriorDraw draw) =>
        new()
        {
            ["coefficients"] = Json.Of(draw.Coefficients, each => each.Key, each => each.Value),
            ["discrepancy"] = Json.Of(draw.Discrepancy, each => Choices.NameOf(each.Key), each => each.Value),
        };
}
