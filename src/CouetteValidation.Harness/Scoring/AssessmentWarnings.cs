namespace CouetteValidation.Harness;

/// <summary>Gathers the cases' warnings, so that each is given once.</summary>
internal static class AssessmentWarnings
{
    public static List<Diagnostic> Of(Assessment assessment, CancellationToken cancellation)
    {
        List<Diagnostic> warnings = [];
        void WarnOf(DiagnosticKind kind, Func<CaseResult, bool> applies, Phrase what, string separator = ",")
        {
            List<CaseResult> cases = [.. assessment.Cases.Where(applies)];
            if (cases.Count > 0)
                warnings.Add(In(cases, kind, what, separator));
        }

        if (OfNormalStresses(assessment) is { } impossible)
            warnings.Add(impossible);
        if (assessment.Predictor is { } predictor && OfGrid(assessment, predictor, cancellation) is { } grid)
            warnings.Add(grid);
        if (assessment.Predictor is { } solver && GridOptions.PassedOver(solver) is { } passedOver)
            warnings.Add(Codes.UnusedOption.With(passedOver));
        warnings.AddRange(OfWallCells(assessment.Cases));
        if (assessment.Contender.Source.Call is not null)
            warnings.AddRange(OfRepeatedProfiles(assessment.Cases));
        string name = assessment.Name;
        WarnOf(Codes.LaminarCollapse, c => c.Prediction.Facts?.IsCollapsed == true, SolveAdvice.Collapsed(name));
        WarnOf(Codes.FlooredFields, c => c.Prediction.Facts?.NeedsFloor == true, SolveAdvice.Floored(name));
        WarnOf(Codes.BlindToRotation, c => c.Prediction.IsBlindToRotation, SolveAdvice.Blind(name));
        WarnOf(Codes.StrongRotation, IsSolvedBeyondRotationData, SolveAdvice.BeyondRotationData);
        warnings.AddRange(OfDiagnoses(assessment.Cases));
        foreach (
            Phrase note in assessment.Cases.SelectMany(c => c.Prediction.NotePhrases).Distinct().Take(Phrases.MostNamed)
        )
            WarnOf(Codes.DoubtfulResult, c => c.Prediction.NotePhrases.Contains(note), note, separator: ":");
        foreach (Observable observable in assessment.Observables.Where(observable => !observable.HasOwnScale))
            WarnOf(
                Codes.NotScored,
                c => c[observable] is { Error: not null, ScaledError: null },
                $"{observable.Notation} is not scored, "
                    + $"because there is no measured {observable.ScaledBy.Notation} to scale its error by."
            );
        return warnings;
    }

    private static bool IsSolvedBeyondRotationData(CaseResult c) =>
        c.Prediction.Facts is not null && SolveAdvice.IsBeyondRotationData(c.Case.Rotation);

    private static Diagnostic In(
        IEnumerable<CaseResult> cases,
        DiagnosticKind kind,
        Phrase what,
        string separator = ","
    ) => kind.With($"In {cases.InWords()}{separator} {what}").About(cases.Select(c => c.Case.Id));

    /// <summary>One for each cause, in the words of its first case. A failed case is an error, not a warning.</summary>
    private static IEnumerable<Diagnostic> OfDiagnoses(IReadOnlyList<CaseResult> cases)
    {
        IEnumerable<CaseResult> doubtful = cases.Where(c => c.Converged && c.Prediction.Diagnosis is not null);
        foreach (IGrouping<SolveCause, CaseResult> alike in doubtful.GroupBy(c => c.Prediction.Diagnosis!.Cause))
        {
            CaseResult first = alike.First();
            string others = alike.Count() > 1 ? $" The same holds in {alike.Skip(1).InWords()}." : "";
            Phrase found = SolveAdvice.InFull(first.Prediction.Diagnosis!);
            yield return Codes
                .DoubtfulClosure.With($"Case {first.Case.Id}: {found}{others}")
                .About(alike.Select(c => c.Case.Id));
        }
    }

    private static IEnumerable<Diagnostic> OfWallCells(IReadOnlyList<CaseResult> cases)
    {
        static WallCells? Of(CaseResult c) => c.Prediction.Facts?.WallCells;

        List<CaseResult> near = [.. cases.Where(c => Of(c)?.IsTooNear == true)];
        if (near.Min(c => Of(c)?.Lowest) is { } lowest)
            yield return In(near, Codes.WallCellTooNear, WallCells.TooNear("a wall", lowest));
        IEnumerable<CaseResult> far = cases.Where(c => Of(c)?.IsTooFar == true);
        foreach (var alike in far.GroupBy(c => new { Of(c)!.HasRoomForMore, Of(c)!.IsPipe }))
            yield return In(alike, Codes.WallCellTooFar, alike.Select(Of).MinBy(cells => cells!.Count)!.TooFar());
    }

    /// <summary>The checks of one profile pass it for any flow that is near enough to its own.</summary>
    private static IEnumerable<Diagnostic> OfRepeatedProfiles(IReadOnlyList<CaseResult> cases)
    {
        const string Doubt =
            "the conditions differ, but the profile is the same. "
            + "Check that the program reads the conditions that it is given.";
        IEnumerable<CaseResult> given = cases.Where(c => c.Prediction.GivenCurve is not null);

        // A passive scalar leaves U as it is.
        static FlowConditions FlowOf(CaseResult c) =>
            c.Case.Conditions with
            {
                Heating = c.Case.Conditions.VariableProperties,
            };

        // Different profiles do not share a sum of squares to its last digit.
        return given
            .GroupBy(c => c.Prediction.GivenCurve!.Values.Sum(u => u * u))
            .Where(alike => alike.DistinctBy(FlowOf).Count() > 1)
            .Take(Phrases.MostNamed)
            .Select(alike => In(alike, Codes.DoubtfulResult, Doubt));
    }

    /// <summary>Looks at one case, which may have to be solved again: one that lost its score, if any did.</summary>
    private static Diagnostic? OfNormalStresses(Assessment assessment)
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
        Phrase? advice = SolveAdvice.ImpossibleStresses(assessment.Name, solution);
        return advice is null ? null : In([sample], Codes.ImpossibleStresses, advice);
    }

    /// <summary>The cost is measured on the case whose first point lies furthest out.</summary>
    private static Diagnostic? OfGrid(Assessment assessment, Predictor predictor, CancellationToken cancellation)
    {
        List<CaseResult> suspects =
        [
            .. assessment.Cases.Where(c => c.Converged && GridAdvice.IsSuspect(c.Prediction.Facts!, predictor)),
        ];
        if (GridAdvice.Worst(suspects, c => c.Prediction.Facts!) is not { } worst)
            return null;
        if (GridAdvice.For(worst.Prediction.Solve!(), predictor, cancellation) is not { } cost)
            return null;

        List<CaseResult> coarse = suspects.FindAll(c => c.Prediction.Facts!.FirstYPlus > GridAdvice.HighestFirstYPlus);
        string scope = coarse.Count > 1 ? $"The grid is too coarse at the wall in {coarse.InWords()}. " : "";
        List<CaseResult> forHeat = suspects.FindAll(c => c.Prediction.Facts!.UnresolvedHeat is not null);
        if (forHeat.Count > 1)
            scope += $"The heat transfer needs a finer grid in {forHeat.InWords()}. ";
        IEnumerable<string> ids = coarse.Concat(forHeat).Append(worst).Distinct().Select(c => c.Case.Id);
        return Codes.CoarseGrid.With($"{scope}In case {worst.Case.Id}, {cost}").About(ids);
    }
}
