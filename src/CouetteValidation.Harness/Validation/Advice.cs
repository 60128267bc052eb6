namespace CouetteValidation.Harness;

/// <summary>Warnings about answers that converged, but should be read with care.</summary>
internal static class Advice
{
    private const int MostNamed = 12;
    private const double NotablePercent = 1;

    public static List<string> For(Assessment assessment, CancellationToken cancellation = default)
    {
        List<string> advice = [];
        if (assessment.Predictor is { } predictor && GridAdvice(assessment, predictor, cancellation) is { } grid)
            advice.Add(grid);

        List<CaseResult> collapsed = [.. assessment.Cases.Where(c => c.Prediction.Facts?.IsCollapsed == true)];
        if (collapsed.Count > 0)
            advice.Add($"In {Cases(collapsed)}, {Collapsed(assessment.Name)}");
        List<CaseResult> floored = [.. assessment.Cases.Where(c => c.Prediction.Facts?.NeedsFloor == true)];
        if (floored.Count > 0)
            advice.Add($"In {Cases(floored)}, {Floored(assessment.Name)}");
        foreach (string note in assessment.Cases.SelectMany(c => c.Prediction.Notes).Distinct().Take(MostNamed))
            advice.Add($"In {Cases(assessment.Cases.Where(c => c.Prediction.Notes.Contains(note)))}: {note}");
        List<CaseResult> unscored =
        [
            .. assessment.Cases.Where(c => c[Quantity.Utau2] is { Error: not null, ScaledError: null }),
        ];
        if (unscored.Count > 0)
            advice.Add(
                $"In {Cases(unscored)}, Uτ2 is not scored, because there is no measured Uτ1 to scale its error by."
            );
        return advice;
    }

    /// <summary>
    /// What a grid costs, found by solving again on the default one. Null if the first point is within y⁺ = 1 and the grid
    /// costs little. That test alone is not enough: ω needs a finer first cell, and the core needs points too.
    /// </summary>
    public static string? CoarseGrid(Solution coarse, Predictor predictor, CancellationToken cancellation)
    {
        if (!IsSuspect(coarse.FirstYPlus, coarse.Profile.Y.Count, predictor))
            return null;
        Solution? fine = SteadySolver.Solve(coarse.Flow, predictor.Model, null, cancellation).Solution;
        string first = Invariant($"the first point is at y⁺ = {coarse.FirstYPlus:G3}");
        if (fine is not { FirstYPlus: <= 1 })
            return coarse.FirstYPlus > 1
                ? $"{first}, above 1, and no finer solution is at hand to say what that costs."
                : null;

        double friction = Off(Max(coarse.UTau1, coarse.UTau2), Max(fine.UTau1, fine.UTau2));
        double bulk = Off(coarse.Uavg, fine.Uavg);
        string cost = Invariant($"costs {friction:0.00} % in Uτ and {bulk:0.00} % in Uavg against the default grid.");
        return coarse.FirstYPlus > 1
                ? $"{first}, above 1, which {cost} Use more SolverOptions.Points or SolverOptions.Stretching, or leave both out."
            : Max(friction, bulk) > NotablePercent
                ? $"this grid {cost} Use more SolverOptions.Points, or leave out SolverOptions.Points and SolverOptions.Stretching."
            : null;

        static double Off(double value, double right) =>
            value == right ? 0 : 100 * Abs(value - right) / Max(Abs(right), 1e-9 * Abs(value));
    }

    public static string Collapsed(string closure) =>
        $"the turbulence of {closure} died out, and the answer is laminar flow.";

    public static string Floored(string closure) =>
        $"{closure} converges only with a floor under its fields: its turbulence dies out next to the low-stress wall. "
        + "Another code may find another answer there, or none.";

    public static string Cases(IEnumerable<CaseResult> cases) => Cases([.. cases.Select(c => c.Case.Id)]);

    /// <summary>"case 3", or "cases 1-15 and 17".</summary>
    public static string Cases(IReadOnlyList<string> ids)
    {
        List<string> runs = [];
        for (int first = 0, last = 0; first < ids.Count; first = ++last)
        {
            while (
                last + 1 < ids.Count
                && int.TryParse(ids[last], System.Globalization.NumberStyles.None, null, out int number)
                && ids[last + 1] == Invariant($"{number + 1L}")
            )
                last++;
            runs.AddRange(last - first >= 3 ? [$"{ids[first]}-{ids[last]}"] : ids.Skip(first).Take(last - first + 1));
        }

        return (ids.Count == 1 ? "case " : "cases ") + List(runs);
    }

    public static string List(IReadOnlyList<string> names) =>
        names.Count switch
        {
            1 => names[0],
            > MostNamed => Invariant(
                $"{string.Join(", ", names.Take(MostNamed - 1))} and {names.Count - MostNamed + 1} more"
            ),
            _ => $"{string.Join(", ", names.SkipLast(1))} and {names[^1]}",
        };

    private static bool IsSuspect(double? firstYPlus, int points, Predictor predictor) =>
        firstYPlus > 1
        || (
            predictor.Options is not { Points: null, Stretching: null }
            && (points < 101 || (predictor.Model.Closure.Fields.Count > 0 && firstYPlus > 0.1))
        );

    private static string? GridAdvice(Assessment assessment, Predictor predictor, CancellationToken cancellation)
    {
        List<CaseResult> suspects =
        [
            .. assessment.Cases.Where(c =>
                c is { Converged: true, Prediction.Facts: { } facts }
                && IsSuspect(facts.FirstYPlus, facts.Points, predictor)
            ),
        ];
        if (suspects.Count == 0)
            return null;
        CaseResult worst = suspects.MaxBy(c => c.Prediction.Facts!.FirstYPlus)!;
        List<CaseResult> above = suspects.FindAll(c => c.Prediction.Facts!.FirstYPlus > 1);
        return CoarseGrid(worst.Prediction.Solve!().Solution!, predictor, cancellation) is { } cost
            ? (above.Count > 1 ? $"The grid is too coarse at the wall in {Cases(above)}. " : "")
                + $"In case {worst.Case.Id}, {cost}"
            : null;
    }
}
