namespace CouetteValidation.Harness;

/// <summary>What exported OpenFOAM cases are to run.</summary>
public sealed record OpenFoamOptions
{
    /// <summary>The RAS model: one of <see cref="OpenFoamExport.Models"/>, or the name of your own.</summary>
    public required string Model { get; init; }

    /// <summary>For your own model, the one of those whose fields and wall conditions it uses.</summary>
    public string? Like { get; init; }

    /// <summary>Libraries for OpenFOAM to load, by file name or path.</summary>
    public IReadOnlyList<string> Libraries { get; init; } = [];

    /// <summary>Changes to the model's coefficients, under OpenFOAM's names.</summary>
    public IReadOnlyDictionary<string, double> Coefficients { get; init; } = new Dictionary<string, double>();

    /// <summary>What is imposed on each case.</summary>
    public Driving Driving { get; init; }

    /// <summary>
    /// Allows a folder that is not empty. These cases' folders in it are replaced, results and all. The rest is kept.
    /// </summary>
    public bool Overwrite { get; init; }
}
