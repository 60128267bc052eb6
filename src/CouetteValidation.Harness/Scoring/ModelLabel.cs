namespace CouetteValidation.Harness;

/// <summary>A model's name for a reader. A changed model never goes by the name of the published one.</summary>
internal static class ModelLabel
{
    /// <summary>As in "mixing-length (a-plus = 28)".</summary>
    public static string Of(TurbulenceModel model)
    {
        string[] changes =
        [
            .. model.Coefficients.Where(c => c.Value != c.Published).Select(c => Invariant($"{c.Name} = {c.Value:G6}")),
        ];
        return changes.Length == 0 ? model.Id : $"{model.Id} ({string.Join(", ", changes)})";
    }

    public static bool IsBuiltIn(this Closure closure) => closure.GetType().Assembly == typeof(Closure).Assembly;

    /// <summary>As in "sst-2003 at zero cell size", or "k-epsilon-wall-functions with 20 cells".</summary>
    public static string Of(Assessment assessment)
    {
        string name = NameOf(assessment);
        if (assessment.Contender.GivenCells is { } cells)
            return $"{name} with {Phrases.Count(cells, "cell")}";
        return assessment.Contender.Extrapolates ? $"{name} at zero cell size" : name;
    }

    /// <summary>An assessment under another name than its closure's id was labelled by whoever named it.</summary>
    public static string NameOf(Assessment assessment) =>
        assessment.Predictor is { Model: { } model } && model.Id == assessment.Name ? Of(model) : assessment.Name;
}
