namespace CouetteValidation.Harness;

/// <summary>Gathers the cases' warnings, so that each is given once.</summary>
internal static class AssessmentWarnings
{
    public static List<string> Of(Assessment assessment, CancellationToken cancellation)
    {
        List<string> warnings = [];
        void WarnOf(Func<CaseResult, bool> applies, Func<string, string> warning)
        {
            List<CaseResult> cases = [.. assessment.Cases.Where(applies)];
            if (cases.Count > 0)
                warnings.Add(warning(cases.InWords()));
        }

        if (OfNormalStresses(assessment) is { } impossible)
            warnings.Add(impossible);
        if (assessment.Predictor is { } predictor && OfGrid(assessment, predictor, cancellation) is { } grid)
            warnings.Add(grid);
        if (assessment.Predictor is { } solver && GridOptions.PassedOver(solver) is { } passedOver)
            warnings.Add(passedOver);
        warnings.AddRange(OfWallCells(assessment.Cases));
        WarnOf(
            c => c.Prediction.Facts?.IsCollapsed == true,
            cases => $"In {cases}, {SolveAdvice.Collapsed(assessment.Name)}"
        );
        WarnOf(
            c => c.Prediction.Facts?.NeedsFloor == true,
            cases => $"In {cases}, {SolveAdvice.Floored(assessment.Name)}"
        );
        foreach (string note in assessment.Cases.SelectMany(c => c.Prediction.Notes).Distinct().Take(Phrases.MostNamed))
            WarnOf(c => c.Prediction.Notes.Contains(note), cases => $"In {cases}: {note}");
        foreach (Observable observable in assessment.Observables.Where(observable => !observable.HasOwnScale))
            WarnOf(
                c => c[observable] is { Error: not null, ScaledError: null },
                cases =>
                    $"In {cases}, {observable} is not scored, "
                    + $"because there is no measured {observable.ScaledBy} to scale its error by."
            );
        return warnings;
    }

    private static IEnumerable<string> OfWallCells(IReadOnlyList<CaseResult> cases)
    {
        static WallCells? Of(CaseResult c) => c.Prediction.Facts?.WallCells;

        List<CaseResult> near = [.. cases.Where(c => Of(c)?.IsTooNear == true)];
        if (near.Min(c => Of(c)?.Lowest) is { } lowest)
            yield return $"In {near.InWords()}, {WallCells.TooNear("a wall", lowest)}";
        IEnumerable<CaseResult> far = cases.Where(c => Of(c)?.IsTooFar == true);
        foreach (IGrouping<bool, CaseResult> alike in far.GroupBy(c => Of(c)!.HasRoomForMore))
            yield return $"In {alike.InWords()}, {alike.Select(Of).MinBy(cells => cells!.Count)!.TooFar()}";
    }

    /// <summary>Looks at one case, which may have to be solved again: one that lost its score, if any did.</summary>
    private static string? OfNormalStresses(Assessment assessment)
    {
        static bool LacksScore(CaseResult c) =>
            Observables.Landmarks.Any(each =>
                each.CountsIn == ScoreKind.Anisotropy && c[each] is { Measured: not null, Computed: null }
            );

        List<CaseResult> turbulent =
        [
            .. assessment.Cases.Where(c => c.Converged && c.Prediction.Facts is { IsCollapsed: false }),
        ];
        CaseResult? sample = turbulent.Find(LacksScore) ?? turbulent.FirstOrDefault();
        if (sample?.Prediction.Solve?.Invoke().Solution is not { } solution)
            return null;
        string? advice = SolveAdvice.ImpossibleStresses(assessment.Name, solution);
        return advice is null ? null : $"In case {sample.Case.Id}, {advice}";
    }

    /// <summary>The cost is measured on the case whose first point lies furthest out.</summary>
    private static string? OfGrid(Assessment assessment, Predictor predictor, CancellationToken cancellation)
    {
        List<CaseResult> suspects =
        [
            .. assessment.Cases.Where(c => c.Converged && GridAdvice.IsSuspect(c.Prediction.Facts!, predictor)),
        ];
        if (suspects.MaxBy(c => c.Prediction.Facts!.FirstYPlus) is not { } worst)
            return null;
        if (GridAdvice.For(worst.Prediction.Solve!(), predictor, cancellation) is not { } cost)
            return null;

        List<CaseResult> coarse = suspects.FindAll(c => c.Prediction.Facts!.FirstYPlus > GridAdvice.HighestFirstYPlus);
        string scope = coarse.Count > 1 ? $"The grid is too coarse at the wall in {coarse.InWords()}. " : "";
        return $"{scope}In case {worst.Case.Id}, {cost}";
    }
}
