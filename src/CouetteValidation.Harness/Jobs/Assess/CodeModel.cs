namespace CouetteValidation.Harness;

/// <summary>A turbulence model of other codes, and the built-in closure that stands for it.</summary>
/// <param name="Id">That closure.</param>
/// <param name="Names">What the codes call it, the most usual name first.</param>
internal sealed record CodeModel(string Id, params string[] Names)
{
    /// <summary>Where its constants are not the closure's published ones, by our names.</summary>
    public Dictionary<string, double> Constants { get; init; } = [];

    /// <summary>Our name of each coefficient, by OpenFOAM's.</summary>
    public Dictionary<string, string> CoefficientNames { get; init; } = [];

    /// <summary>Those of OpenFOAM's that multiply b = a/2, and so are twice ours.</summary>
    public string[] Doubled { get; init; } = [];

    /// <summary>Settings that the closure has built in.</summary>
    public string[] Implied { get; init; } = [];

    /// <summary>True if it adds terms that the closure lacks.</summary>
    public bool HasOtherTerms { get; init; }

    /// <summary>What else to know of the pair. It follows the model's name in a sentence.</summary>
    public string? Remark { get; init; }

    public TurbulenceModel ToModel() => TurbulenceModel.BuiltIn(Id).With(Constants);

    /// <summary>A sentence for each way in which it is not the closure as published.</summary>
    public List<Phrase> Differences(string name)
    {
        List<Phrase> differences = [];
        Phrase[] constants = [.. Constants.Select(each => Phrased($"{each.Key} = {each.Value}"))];
        if (constants.Length > 0)
            differences.Add($"{name} differs from {Id}: it has {Phrases.List(constants)}, which are used here.");
        if (HasOtherTerms)
            differences.Add(
                $"{name} adds terms that the built-in closure lacks. "
                    + $"Their effect is counted in the error of the mesh and code."
            );
        if (Remark is not null)
            differences.Add($"{name} {Remark}");
        return differences;
    }
}
