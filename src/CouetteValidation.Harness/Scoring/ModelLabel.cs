namespace CouetteValidation.Harness;

/// <summary>A model's name for a reader. A changed model never goes by the name of the published one.</summary>
internal static class ModelLabel
{
    /// <summary>As in "mixing-length (a-plus = 28)", or with a heat closure "sst-2003 + kays".</summary>
    public static string Of(TurbulenceModel model)
    {
        IEnumerable<Coefficient> changed = model.Coefficients.Where(c => c.Value != c.Published);
        return Of(Paired(model.Id, model.Heat), changed.Select(c => KeyValuePair.Create(c.Name, c.Value)));
    }

    /// <summary>The same, from a name and the coefficients that were set.</summary>
    public static string Of(string name, IEnumerable<KeyValuePair<string, double>> set)
    {
        string[] changes = [.. set.Select(c => Invariant($"{c.Key} = {c.Value:G6}"))];
        return changes.Length == 0 ? name : $"{name} ({string.Join(", ", changes)})";
    }

    public static string Paired(string closure, HeatModel? heat) => OfPair(closure, heat?.Id);

    public static string OfPair(string closure, string? heat) => heat is null ? closure : $"{closure} + {heat}";

    /// <summary>A contender's name without that of its heat closure.</summary>
    public static string Unpaired(Contender contender) =>
        contender.Model?.Heat is { } heat
            ? contender.Name.Replace(Paired("", heat), "", StringComparison.Ordinal)
            : contender.Name;

    public static bool IsBuiltIn(this Closure closure) => closure.GetType().Assembly == typeof(Closure).Assembly;

    public static bool IsBuiltIn(this HeatClosure closure) => closure.GetType().Assembly == typeof(Closure).Assembly;

    /// <summary>As in "sst-2003 at zero cell size", or "k-epsilon-wall-functions with 20 cells".</summary>
    public static string Of(Assessment assessment)
    {
        string name = NameOf(assessment);
        if (assessment.Scaling is { } scaling)
            name += $" in {Names.Of(scaling)} form";
        if (assessment.Contender.GivenCells is { } cells)
            return $"{name} with {Phrases.Count(cells, "cell")}";
        return assessment.Contender.Extrapolates ? $"{name} at zero cell size" : name;
    }

    public static string NameOf(Assessment assessment) => NameOf(assessment.Contender);

    /// <summary>One under another name than its closure's or its program's was labelled by whoever named it.</summary>
    public static string NameOf(Contender contender)
    {
        if (contender.Model is { } model && model.Id == contender.Name)
            return Of(model);
        bool hasProgramsName = contender.Source.Call?.Command.Name == contender.Name;
        return hasProgramsName ? Of(contender.Name, contender.Coefficients) : contender.Name;
    }
}
