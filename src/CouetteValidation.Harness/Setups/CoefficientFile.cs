using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>Coefficient values for one closure, as a calibration saves them.</summary>
public sealed class CoefficientFile
{
    private const int Version = 1;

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

    /// <summary>Those that differ from the published ones, by name.</summary>
    public IReadOnlyDictionary<string, double> Values { get; }

    /// <summary>Reads a file of this or an earlier release.</summary>
    /// <exception cref="InputException">It is no such file.</exception>
    public static CoefficientFile Read(string path) =>
        StoredJson.Read(path, "coefficients", Version, "CoefficientFile.Write", root => new CoefficientFile(
            path,
            root["closure"].Text,
            root["coefficients"].NamedNumbers.ToDictionary()
        ));

    /// <summary>Saves a model's changed coefficients, whole or not at all.</summary>
    /// <param name="path">The file.</param>
    /// <param name="model">The model.</param>
    /// <param name="fittedTo">How they were found, for a reader of the file.</param>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, TurbulenceModel model, string fittedTo)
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
        OutputFile.Write(path, Json.Document(members, Version).ToBytes());
    }

    internal void CheckIsFor(TurbulenceModel model)
    {
        if (model.Id != Closure)
            throw new InputException(
                $"{Path} holds coefficients of {Closure}, not of {model.Id}. Choose that closure with RunSetup.Closure."
            );
    }
}
