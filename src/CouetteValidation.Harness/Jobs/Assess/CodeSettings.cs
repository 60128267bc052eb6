using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>Sorts the settings of another code's model into those that our closure can take, and the rest.</summary>
internal sealed class CodeSettings
{
    // These do not change a converged answer in a plane flow.
    private static readonly string[] Inert =
    [
        "printCoeffs",
        "turbulence",
        "kMin",
        "epsilonMin",
        "omegaMin",
        "v2Min",
        "fMin",
        "C3",
        "Ceps3",
        "kInf",
        "omegaInf",
        "Cs",
        "Cstability",
    ];

    private static readonly string[] Off = ["false", "off", "no", "none"];

    /// <param name="model">The model that they belong to.</param>
    /// <param name="settings">Each as "name value".</param>
    public CodeSettings(CodeModel model, IEnumerable<string> settings)
    {
        foreach (string setting in settings)
        {
            string[] parts = setting.Split(' ', 2, StringSplitOptions.TrimEntries);
            string name = parts[0];
            string text = parts[^1];
            bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
            if (isNumber && model.CoefficientNames.TryGetValue(name, out string? ours))
                Coefficients[ours] = model.Doubled.Contains(name) ? value / 2 : value;
            else if (!Inert.Contains(name) && !Off.Contains(text) && !model.Implied.Contains(setting))
                Ignored.Add(setting);
        }
    }

    /// <summary>By our names.</summary>
    public Dictionary<string, double> Coefficients { get; } = [];

    /// <summary>As the run spells them.</summary>
    public List<string> Ignored { get; } = [];
}
