using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness;

/// <summary>Coefficient values for one closure, as <c>calibrate --save</c> writes them.</summary>
internal sealed record CoefficientFile(string Path, string Closure, IReadOnlyList<KeyValuePair<string, double>> Values)
{
    private const int Version = 1;

    public static CoefficientFile Read(string path) =>
        StoredJson.Read(path, "coefficients", Version, "CoefficientFile.Write", root => new CoefficientFile(
            path,
            root["closure"].Text,
            root["coefficients"].NamedNumbers
        ));

    public byte[] ToBytes(string fittedTo) =>
        Json.Document(
                new Json
                {
                    ["kind"] = "couette-coefficients",
                    ["closure"] = Closure,
                    ["fittedTo"] = fittedTo,
                    ["coefficients"] = Json.Of(Values, value => value.Key, value => value.Value),
                },
                Version
            )
            .ToBytes();

    public TurbulenceModel ApplyTo(TurbulenceModel model) =>
        model.Id == Closure
            ? model.With(Values)
            : throw new InputException(
                $"{Path} holds coefficients of {Closure}, not of {model.Id}. Choose that closure with RunSetup.Closure."
            );
}
