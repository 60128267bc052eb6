namespace CouetteValidation.Harness;

/// <summary>Warnings about answers that converged, but should be read with care.</summary>
internal static class Advice
{
    private const int MostNamed = 12;

    public static List<string> For(Assessment assessment, CancellationToken cancellation = default)
    {
        List<string> advice = [];
        List<CaseResult> coarse = [.. assessment.Cases.Where(c => c.Prediction.Facts?.FirstYPlus > 1)];
        if (coarse.Count > 0 && assessment.Predictor is { } predictor && coarse.MaxBy(c => c.Prediction.Facts!.FirstYPlus) is { } worst)
        {
            Solution solution = worst.Prediction.Solve!().Solution!;
            advice.Add(
                (coarse.Count > 1 ? $"The grid is too coarse at the wall in {Cases(coarse)}. " : "")
                    + $"In case {worst.Case.Id}, {CoarseGrid(solution, predictor.Model, cancellation)}"
            );
        }

        List<CaseResult> collapsed = [.. assessment.Cases.Where(c => c.Prediction.Facts?.IsCollapsed == true)];
        if (collapsed.Count > 0)
            advice.Add($"In {Cases(collapsed)}, {Collapsed(assessment.Name)}");
        foreach (string note in assessment.Cases.SelectMany(c => c.Prediction.Notes).Distinct().Take(MostNamed))
            advice.Add($"In {Cases(assessment.Cases.Where(c => c.Prediction.Notes.Contains(note)))}: {note}");
        List<CaseResult> unscored = [.. assessment.Cases.Where(c => c[Quantity.Utau2] is { Error: not null, ScaledError: null })];
        if (unscored.Count > 0)
            advice.Add($"In {Cases(unscored)}, Uτ2 is not scored, because there is no measured Uτ1 to scale its error by.");
        return advice;
    }

    /// <summary>What a first point above y⁺ = 1 costs, found by solving again on the default grid.</summary>
    public static string CoarseGrid(Solution coarse, TurbulenceModel model, CancellationToken cancellation)
    {
        string cost = SteadySolver.Solve(coarse.Flow, model, null, cancellation).Solution is { } fine
            ? Invariant(
                $", which costs {Off(Max(coarse.UTau1, coarse.UTau2), Max(fine.UTau1, fine.UTau2)):0.00} % in Uτ and {Off(coarse.Uavg, fine.Uavg):0.00} % in Uavg against the default grid"
            )
            : "";
        return Invariant(
            $"the first point is at y⁺ = {coarse.FirstYPlus:0.0}, above 1{cost}. Use more --points or --stretching, or leave both out."
        );

        static double Off(double value, double right) => value == right ? 0 : 100 * Abs(value - right) / Max(Abs(right), 1e-9 * Abs(value));
    }

    public static string Collapsed(string closure) => $"the turbulence of {closure} died out, and the answer is laminar flow.";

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
            > MostNamed => Invariant($"{string.Join(", ", names.Take(MostNamed - 1))} and {names.Count - MostNamed + 1} more"),
            _ => $"{string.Join(", ", names.SkipLast(1))} and {names[^1]}",
        };
}
