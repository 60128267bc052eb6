namespace CouetteValidation.Reports.Validate;

/// <summary>The landmarks, their scores and the profile errors, on standard output and in the JSON and CSV.</summary>
internal sealed class LandmarkView(Assessment assessment)
{
    // With more cases than this, each landmark is summed up over them.
    private const int MostCasesInFull = 3;

    private static Phrase Hint =>
        $"Choose up to {MostCasesInFull} cases with {Member("CaseSet.Only")} to see their landmarks, which are single values from the profiles.";

    public static Phrase InWords(double? score) => score is null ? "none" : Fixed(score);

    public IEnumerable<Block> Tables()
    {
        if (!LandmarkTables.AreShownOfFlow(assessment))
            return [];
        List<Block> blocks = [.. LandmarkTables.ScoresWithLegend(assessment, assessment.Cases)];
        CaseResult[] simulations = [.. assessment.Cases.Where(LandmarkFindings.HasLandmarks)];
        if (simulations.Length <= MostCasesInFull)
            return [.. blocks, .. simulations.Select(LandmarkTables.InFull)];

        return [.. blocks, .. LandmarkTables.Overview(assessment), new Paragraph(Hint)];
    }

    /// <summary>The legend of a table of simulations, and what fits on one screen of their landmarks.</summary>
    public IEnumerable<Block> After(Phrase legend)
    {
        CaseResult[] cases = [.. assessment.Cases.Where(LandmarkFindings.HasLandmarks)];
        if (cases.Length == 0 || !LandmarkTables.AreShownOfFlow(assessment))
            return [new Paragraph(legend)];
        if (assessment.Cases.Count > MostCasesInFull)
            return [new Paragraph($"{legend} {Hint}")];
        return
        [
            new Paragraph(legend),
            cases.Length == 1 ? LandmarkTables.InFull(cases[0]) : LandmarkTables.ErrorsByCase(cases),
        ];
    }

    public IEnumerable<Block> Verdict()
    {
        ScoreKind[] kinds = [.. assessment.JudgedByLandmarks.Except([ScoreKind.Heat])];
        if (assessment.Landmarks.Count == 0 || kinds.Length == 0)
            return [];
        IEnumerable<Phrase> scores = kinds.Select(kind =>
            Phrased($"{kind.Label()} {InWords(assessment.ScoreOf(kind))}")
        );
        return [new Heading(Sentence(Joined(", ", scores)), 2)];
    }

    public Json WhyNoScoresJson() =>
        Json.Of(assessment.Scope.LandmarkScores, Json.KeyOf, new LandmarkFindings(assessment).WhyNoScore);

    public Json SummaryJson() => Json.Of(LandmarkSummary.Of(assessment), each => each.Landmark.Key, SummaryJson);

    public Json CaseJson(CaseResult c) =>
        JsonParts.ByObservable(assessment.Landmarks, each => ErrorJson(c[each], each));

    public void AddColumns(SheetBuilder<CaseResult> sheet)
    {
        if (!LandmarkTables.AreShown(assessment))
            return;
        foreach (ScoreKind kind in assessment.Scope.LandmarkScores)
            sheet.For(kind).Add($"{kind.Label().Replace(' ', '_')}_score", c => c.ScoreOf(kind));
        foreach (Observable landmark in assessment.Landmarks)
        {
            // The columns of heat come last, so that a script finds the others in their places.
            SheetBuilder<CaseResult> place = landmark.CountsIn == ScoreKind.Heat ? sheet.For(ScoreKind.Heat) : sheet;

            // The computed stress ratio is among the first columns of every sheet.
            if (landmark.Key != ValidationView.StressRatioColumn)
                place.Add(landmark.Key, c => c[landmark].Computed);
            place.Add($"{landmark.Key}_measured", c => c[landmark].Measured);
            place.Add($"{landmark.Key}_error", c => c[landmark].ScaledError);
            place.Add($"{landmark.Key}_difference", c => c[landmark].Error);
            place.Add($"{landmark.Key}_within_scatter", c => c[landmark].IsWithinScatter);
            if (landmark == HeatScore.Nusselt && assessment.HasUncertainty)
            {
                place.Add($"{landmark.Key}_u_val", c => c[landmark].Uncertainty?.Validation);
                place.Add($"{landmark.Key}_verdict", c => c[landmark].Uncertainty?.Verdict);
            }
        }

        foreach (ProfileQuantity quantity in assessment.Scope.Profiles)
            sheet.For(quantity).Add($"profile_error_{quantity.Key}", c => c.ProfileError(quantity));
    }

    private static Json ErrorJson(QuantityError value, Observable landmark)
    {
        var json = new Json
        {
            ["computed"] = value.Computed,
            ["measured"] = value.Measured,
            ["error"] = value.ScaledError,
            ["difference"] = value.Error,
            ["scatter"] = value.Scatter,
            ["withinScatter"] = value.IsWithinScatter,
        };
        if (landmark == HeatScore.Nusselt)
            json["uncertainty"] = value.Uncertainty is { } budget
                ? ValidationView.BudgetJson(budget, landmark.Form)
                : null;
        return json;
    }

    private static Json SummaryJson(LandmarkSummary summary) =>
        new()
        {
            ["meanError"] = summary.Errors.Mean,
            ["worstError"] = summary.Errors.Worst[summary.Landmark].ScaledError,
            ["worstCase"] = summary.Errors.Worst.Case.Id,
            ["bias"] = summary.Errors.Bias,
            ["cases"] = summary.Cases,
            ["casesWithinScatter"] = summary.WithinScatter,
        };
}
