namespace CouetteValidation.Harness;

/// <summary>
/// A closure with wall functions takes cells, and any other takes points, stretching and extrapolation.
/// </summary>
internal static class GridOptions
{
    /// <summary>
    /// An option that fits one of the closures is ignored by the rest. Null stands for outside results.
    /// </summary>
    /// <exception cref="InputException">A grid is given that none of them takes.</exception>
    public static void RequireEffect(IEnumerable<Predictor?> predictors)
    {
        List<Predictor> solved = [.. predictors.OfType<Predictor>()];
        if (solved.Count == 0)
            return;

        if (solved.TrueForAll(each => each.Model.HasWallFunctions))
        {
            if (solved.Find(each => OfPoints(each.Options).Count > 0) is { } misled)
                throw new InputException(
                    $"{misled.Model.Id} has wall functions and equal cells, so {OfPoints(misled.Options)[0]} would "
                        + $"have no effect. Choose its grid with {Member("SolverOptions.Cells")}."
                );
        }
        else if (!solved.Exists(each => each.Model.HasWallFunctions) && solved.Exists(each => each.Options.Cells > 0))
        {
            string subject = solved.Count == 1 ? $"{solved[0].Model.Id} has none" : "none of these has any";
            throw new InputException(
                $"{Member("SolverOptions.Cells")} is for a closure with wall functions, and {subject}. "
                    + $"Choose the grid with {Member("SolverOptions.Points")}."
            );
        }
    }

    /// <summary>
    /// A warning of the options that a closure with wall functions passes over. Null if there are none.
    /// </summary>
    public static Phrase? PassedOver(Predictor predictor)
    {
        List<Phrase> given = OfPoints(predictor.Options);
        if (predictor.Options.Extrapolate)
            given.Add(Member("SolverOptions.Extrapolate"));
        if (!predictor.Model.HasWallFunctions || given.Count == 0)
            return null;
        return $"With wall functions the cells are part of the model, so it is solved on its own cells, "
            + $"without {Phrases.List(given)}.";
    }

    /// <summary>The options that are given, of those that choose a grid of points.</summary>
    public static List<Phrase> OfPoints(SolverOptions options)
    {
        List<Phrase> given = [];
        if (options.Points is not null)
            given.Add(Member("SolverOptions.Points"));
        if (options.Stretching is not null)
            given.Add(Member("SolverOptions.Stretching"));
        return given;
    }
}
