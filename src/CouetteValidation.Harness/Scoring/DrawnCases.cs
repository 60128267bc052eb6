namespace CouetteValidation.Harness;

/// <summary>
/// Chooses the cases whose profiles a report draws. A run of very many cases has no room for the curves of all, so its
/// job solves these few again, last of all, and keeps theirs.
/// </summary>
internal static class DrawnCases
{
    /// <summary>More would make a list that nobody reads.</summary>
    public const int Most = 60;

    /// <summary>So many get a page or a figure each on paper.</summary>
    public const int MostDetailed = 30;

    // A model's own worst cases and its example, and those of a comparison or a check.
    private const int MostKept = 2 * Most + 1;

    // Modellers know the simulation at this Reτ best, and heat transfer in air.
    private const double FamiliarReynolds = 590;
    private const double FamiliarPrandtl = 0.71;

    /// <summary>The places of the cases that failed, and then of those with the largest errors.</summary>
    public static List<int> WorstFirst(Assessment assessment, int most = Most)
    {
        double Badness(int place)
        {
            CaseResult result = assessment.Cases[place];
            return result.Converged ? result.Score ?? result.ScoreOf(ScoreKind.Heat) ?? -1 : double.PositiveInfinity;
        }

        return [.. Enumerable.Range(0, assessment.Cases.Count).OrderByDescending(Badness).Take(most)];
    }

    /// <summary>All the cases of a small set, and the worst of a large one, in the set's order.</summary>
    public static List<CaseResult> Worst(Assessment assessment, int most = MostDetailed) =>
        [.. WorstFirst(assessment, most).Order().Select(place => assessment.Cases[place])];

    /// <summary>The simulation that stands for the others. Null if none has an answer.</summary>
    public static CaseResult? Example(Assessment assessment) =>
        assessment
            .Cases.Where(c => c.Converged && c.Case.FrictionReynolds > 0 && LandmarkFindings.HasLandmarks(c))
            .OrderBy(c => Abs(Log(c.Case.FrictionReynolds!.Value / FamiliarReynolds)))
            .ThenBy(c => Abs(Log((c.Case.Heating?.Prandtl ?? FamiliarPrandtl) / FamiliarPrandtl)))
            .FirstOrDefault();

    /// <summary>For the report of this one model.</summary>
    public static void KeepCurves(Assessment assessment, JobControl control)
    {
        if (!assessment.Cases.Any(LacksCurves))
            return;
        List<int> drawn = WorstFirst(assessment);
        if (Example(assessment) is { } example)
            drawn.Add(assessment.Cases.Index().First(each => each.Item == example).Index);
        KeepCurves(assessment, drawn, control);
    }

    /// <summary>For a report that chooses its cases in another way. They are <see cref="Most"/> at most.</summary>
    public static void KeepCurves(Assessment assessment, IEnumerable<int> places, JobControl control)
    {
        List<CaseResult> lacking = [.. places.Distinct().Select(place => assessment.Cases[place]).Where(LacksCurves)];
        if (lacking.Count == 0 || assessment.Predictor is not { } predictor)
            return;

        KeptSolve? Again(CaseResult result) =>
            KeptSolve.Of(predictor.LastSolve(result.Case, control.Cancellation), MostKept);

        KeptSolve?[] solves = control.ForGrid(predictor.GivenSize).Map("Solving for the figures", lacking, Again);
        foreach (var (result, solve) in lacking.Zip(solves))
            result.Kept = solve;
    }

    private static bool LacksCurves(CaseResult result) => result.Prediction.Facts is not null && result.Kept is null;
}
