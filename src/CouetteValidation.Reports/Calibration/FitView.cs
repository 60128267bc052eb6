namespace CouetteValidation.Reports.Calibration;

/// <summary>A calibration that converged.</summary>
internal sealed class FitView(Assessment before, BestFit fit, PosteriorView? posterior) : IView
{
    public IEnumerable<Block> Summary()
    {
        var tables = new FitTables(before, fit);
        yield return new Heading($"{ModelLabel.Of(before)} fitted to {Count(before.Cases.Count, "case")}");
        yield return tables.Estimates();
        yield return tables.Sensitivities();
        if (fit.Coefficients.Count > 1)
            yield return tables.Correlations();
        yield return tables.Discrepancies();
        yield return tables.Scores();
        yield return tables.Remarks();
        foreach (Block block in posterior?.Summary() ?? [])
            yield return block;
        foreach (Block block in tables.Verdict())
            yield return block;
    }

    public Json ToJson()
    {
        var members = new Json
        {
            ["closure"] = before.Name,
            ["coefficients"] = Json.Of(fit.Coefficients, c => c.Name, CoefficientJson),
            ["score"] = ScoreJson(ScoreKind.Score),
            ["scores"] = Json.Of(before.Scope.LandmarkScores, Json.KeyOf, ScoreJson),
            ["start"] = Json.Coefficients(before.Contender.Model),
            ["folds"] = fit.Folds,
            ["heldOut"] = fit.HeldOut.Select(SuiteJson),
            ["reducedChiSquare"] = fit.ReducedChiSquare,
            ["measurements"] = Json.Of(fit.Measurements, each => Json.KeyOf(each.Key), each => each.Value),
            ["discrepancy"] = Json.Of(fit.Discrepancy, each => Json.KeyOf(each.Key), each => each.Value),
            ["posterior"] = posterior?.ToJson(),
            ["warnings"] = fit.Cautions.Select(warning => warning.Message),
            ["extrapolated"] = before.Contender.Extrapolates,
            ["cells"] = before.Contender.GivenCells,
            ["verdict"] = VerdictJson(fit.Verdict),
        };
        return Json.Document(JsonParts.WithHeatModel(members, before));
    }

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<FittedCoefficient>(fit.Coefficients);
        sheet.Add("coefficient", c => c.Name);
        sheet.Add("published", c => c.Published);
        sheet.Add("value", c => c.Value);
        sheet.Add("standard_error", c => c.StandardError);
        sheet.Add("lower", c => c.Range.Lower);
        sheet.Add("upper", c => c.Range.Upper);
        sheet.Add("at_bound", c => c.IsAtBound);
        sheet.Add("determined", c => c.IsDetermined);
        return sheet.Build();
    }

    private static Json SuiteJson(HeldOutSuite suite) =>
        new()
        {
            ["suite"] = suite.Name,
            ["before"] = suite.ScoreBefore,
            ["after"] = suite.ScoreAfter,
            ["changes"] = suite.Changes.Select(ChangeJson),
        };

    private static Json VerdictJson(FitVerdict verdict) =>
        new()
        {
            ["useFitted"] = verdict.UseFitted,
            ["outcome"] = verdict.Outcome,
            ["text"] = verdict.Phrase,
            ["worse"] = verdict.Worse.Select(ChangeJson),
        };

    private static Json ChangeJson(ScoreChange change) =>
        new()
        {
            ["score"] = change.Kind,
            ["suite"] = change.Suite,
            ["before"] = change.Before,
            ["after"] = change.After,
        };

    private Json ScoreJson(ScoreKind kind) =>
        new()
        {
            ["before"] = before.ScoreOf(kind),
            ["after"] = fit.After.ScoreOf(kind),
            ["crossValidated"] = fit.CrossValidatedScoreOf(kind),
        };

    private Json CoefficientJson(FittedCoefficient c) =>
        new()
        {
            ["value"] = c.Value,
            ["standardError"] = c.StandardError,
            ["published"] = c.Published,
            ["lower"] = c.Range.Lower,
            ["upper"] = c.Range.Upper,
            ["atBound"] = c.IsAtBound,
            ["determined"] = c.IsDetermined,
            ["sensitivities"] = JsonParts.ByObservable(FitEstimates.ResultsOf(before), each => c.Sensitivities[each]),
            ["correlations"] = Json.Of(fit.Coefficients, other => other.Name, other => c.Correlations[other.Name]),
        };
}
