namespace CouetteValidation.Reports.Validate;

/// <summary>An assessment on standard output, and as the JSON and CSV beside its report.</summary>
internal sealed class ValidationView(Assessment assessment) : IView
{
    public const string StressRatioColumn = "stress_ratio";

    private const int MostFailures = 20;

    // Simulations keep to one screen.
    private const int MostFailuresOfSimulations = 2;

    private readonly LandmarkView landmarks = new(assessment);

    private readonly HeatView heat = new(assessment);
    private readonly DuctView ducts = new(assessment);
    private readonly Assessment flow = assessment.OfFlow;

    private SimulationTable Simulations => field ??= new SimulationTable(flow);

    public IEnumerable<Block> Summary()
    {
        Acceptance? acceptance = assessment.Acceptance;
        string title = $"{ModelLabel.Of(assessment)} on {Count(assessment.Cases.Count, "case")}";
        List<Block> blocks = [new Heading(acceptance is null ? title : $"{acceptance.Word}: {title}")];
        blocks.AddRange(TablesOfFlow());
        blocks.AddRange(heat.InTerminal());
        blocks.AddRange(new SetsView(assessment).Blocks());

        List<Phrase> notes = [.. Failures(), .. ProfileErrors()];
        notes.AddRange(new LandmarkFindings(assessment).Main());
        notes.AddRange(GridLimitView.Largest([assessment]));
        notes.AddRange(ducts.Trust);
        if (notes.Count > 0)
            blocks.Add(new Bullets(notes));
        blocks.AddRange(landmarks.Verdict());

        Phrase verdict = assessment.Score is { } score
            ? Phrased($"Score {Fixed(score)} (mean error in %; lower is better)")
            : $"No score: {assessment.WhyNoScore}";
        if (assessment.JudgedScores.Contains(ScoreKind.Score))
            blocks.Add(new Heading(verdict, 2));
        blocks.AddRange(heat.Verdict());
        blocks.AddRange(new Findings(assessment).OnAnsweredCases().Select(scores => new Paragraph(scores)));
        blocks.AddRange(AcceptanceView.Blocks(acceptance));
        if (acceptance is not null)
            blocks.Add(new Heading(acceptance.Verdict, 2));
        return blocks;
    }

    public Json ToJson()
    {
        var summary = new Json
        {
            ["score"] = assessment.Score,
            ["cases"] = assessment.Cases.Count,
            ["unconverged"] = assessment.Cases.Count(c => !c.Converged),
            ["resolvedErrors"] = assessment.HasUncertainty ? assessment.Count(ErrorVerdict.Resolved) : null,
            ["quantities"] = JsonParts.ByObservable(assessment.Observables, SummaryJson),
            ["scores"] = JsonParts.LandmarkScores(assessment.Scope, assessment.ScoreOf),
            ["whyNoScores"] = landmarks.WhyNoScoresJson(),
            ["landmarks"] = landmarks.SummaryJson(),
            ["profileErrors"] = JsonParts.ByProfile(assessment.Scope, assessment.MeanProfileError),
            ["intervals"] = JsonParts.Intervals(assessment.Scope, assessment.IntervalOf),
            ["partial"] = JsonParts.Partial(assessment.Scope, assessment.Partial),
        };
        new SetsView(assessment).AddTo(summary);
        ducts.AddTrust(summary);
        return Json.Document(
            new Json
            {
                ["closure"] = JsonParts.Closure(assessment),
                ["extrapolated"] = assessment.Contender.Extrapolates,
                ["summary"] = summary,
                ["cases"] = assessment.Cases.Select(CaseJson),
                ["acceptance"] = AcceptanceView.ToJson(assessment.Acceptance),
            }
        );
    }

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<CaseResult>(assessment.Cases);
        sheet.Add("id", c => c.Case.Id);
        sheet.Add("converged", c => c.Converged);
        sheet.Add("iterations", c => c.Prediction.Facts?.Iterations);
        sheet.Add("points", c => c.Prediction.Facts?.Points);
        sheet.Add(StressRatioColumn, c => c.Prediction.StressRatio);
        bool hasUncertainty = assessment.HasUncertainty;
        foreach (Observable observable in assessment.Observables)
            AddColumns(sheet.For(observable), observable, hasUncertainty);
        sheet.Add("profile_rms_m_s", c => c.ProfileRms);
        sheet.Add("uncertainty_assumed", c => c.Uncertainty?.IsAssumed);
        string label = ModelLabel.Of(assessment);
        sheet.Add("model", _ => label);

        // The u_val of an observable that is weighed in another form is not in the unit of the columns beside it.
        foreach (Observable each in assessment.Observables.Where(each => hasUncertainty && each.Form.IsSigned))
        {
            sheet.Add($"{each.Key}_u_val_unit", _ => each.Form.Unit.Ascii);
            sheet.Add(each.Form.Unit.Suffixed($"{each.Form.Key}_error"), c => c[each].Uncertainty?.Error);
        }

        landmarks.AddColumns(sheet);
        if (assessment.Contender.Extrapolates)
            GridLimitView.AddColumns(sheet);
        if (assessment.Contender.HasWallFunctions)
            WallCellView.AddColumns(sheet);
        new SetsView(assessment).AddColumn(sheet);
        heat.AddColumns(sheet);
        foreach (Condition each in ducts.Conditions)
            sheet.For(each).Add(each.ColumnName, c => each.WrittenIn(c.Case.Conditions));
        return sheet.Build();
    }

    private static void AddColumns(SheetBuilder<CaseResult> sheet, Observable observable, bool hasUncertainty)
    {
        string key = observable.Key;
        PhysicalUnit unit = observable.PhysicalUnit;
        sheet.Add(unit.Suffixed(key), c => c[observable].Computed);
        sheet.Add(unit.Suffixed($"{key}_measured"), c => c[observable].Measured);
        sheet.Add(unit.Suffixed($"{key}_error"), c => c[observable].Error);
        sheet.Add($"{key}_relative_error", c => c[observable].RelativeError);
        if (!hasUncertainty)
            return;
        sheet.Add($"{key}_u_val", c => c[observable].Uncertainty?.Validation);
        sheet.Add($"{key}_verdict", c => c[observable].Uncertainty?.Verdict);
    }

    private static Json ErrorJson(QuantityError value, ComparedForm form) =>
        new()
        {
            ["computed"] = value.Computed,
            ["measured"] = value.Measured,
            ["error"] = value.Error,
            ["relativeError"] = value.RelativeError,
            ["scaledError"] = value.ScaledError,
            ["free"] = value.IsFree,
            ["uncertainty"] = value.Uncertainty is { } budget ? BudgetJson(budget, form) : null,
        };

    public static Json BudgetJson(UncertaintyBudget budget, ComparedForm form) =>
        new()
        {
            ["of"] = form.Key,
            ["error"] = budget.Error,
            ["numerical"] = budget.Numerical,
            ["input"] = budget.Input,
            ["data"] = budget.Data,
            ["validation"] = budget.Validation,
            ["inputAssumed"] = budget.IsInputAssumed,
            ["dataAssumed"] = budget.IsDataAssumed,
            ["verdict"] = budget.Verdict,
            ["unit"] = form.Unit.Ascii,
        };

    private List<Block> TablesOfFlow()
    {
        if (flow.Cases.Count == 0)
            return [];
        var ofFlow = new LandmarkView(flow);
        IEnumerable<Block> bands = BandsView.OfCases(flow, DrawnCases.Worst(flow));
        if (Simulations.AreAll)
            return [Simulations.Table(), .. ofFlow.After(Simulations.Legend()), .. bands];

        List<CaseResult> experiments = [.. flow.Cases.Except(Simulations.Cases)];
        List<Block> blocks = [.. ValidationTables.Brief(flow, experiments)];
        if (Simulations.Cases.Count == 0)
            blocks.Add(new Paragraph(ValidationTables.Legend(flow)));
        else
            blocks.AddRange([Simulations.Table(), new Paragraph(Simulations.Legend())]);
        return [.. blocks, ValidationTables.Overview(flow), .. bands, .. ofFlow.Tables()];
    }

    private IEnumerable<Phrase> Failures()
    {
        int most = Simulations.AreAll ? MostFailuresOfSimulations : MostFailures;

        // A program that cannot run at all fails every case with one long message, which is given once.
        bool isProgram = assessment.Contender.Source.Call is not null;
        IEnumerable<CaseResult> failed = assessment.Cases.Where(c => !c.Converged);
        List<CaseResult[]> groups =
        [
            .. failed.GroupBy(c => isProgram ? c.Prediction.Failure : c.Case.Id).Select(alike => alike.ToArray()),
        ];
        foreach (CaseResult[] alike in groups.Take(most))
        {
            string others = alike.Length > 1 ? $" The same happened in {alike.Skip(1).InWords()}." : "";
            yield return $"Case {alike[0].Case.Id} {alike[0].Prediction.FailurePhrase}.{others}";
        }

        if (groups.Skip(most).Sum(alike => alike.Length) is > 0 and int more)
            yield return Invariant($"The JSON says why {more} more gave no answer.");
    }

    private IEnumerable<Phrase> ProfileErrors()
    {
        bool listsEach = Simulations.AreAll || assessment.JudgesHeat;
        if (listsEach && LandmarkTables.OnProfiles(assessment.Cases) is { } errors)
            return [errors];

        // With wall functions the error needs a long caveat, and so is left to the report.
        return Simulations.AreAll && assessment.Contender.HasWallFunctions ? [] : new Findings(assessment).OnProfiles();
    }

    private Json? SummaryJson(Observable observable)
    {
        if (assessment.Summary(observable) is not { } summary)
            return null;
        return new Json
        {
            ["meanError"] = summary.Mean,
            ["worstError"] = summary.Worst[observable].ScaledError,
            ["worstCase"] = summary.Worst.Case.Id,
            ["bias"] = summary.Bias,
            ["scatter"] = summary.Scatter,
        };
    }

    private Json CaseJson(CaseResult c)
    {
        var json = new Json
        {
            ["id"] = c.Case.Id,
            ["converged"] = c.Converged,
            ["failure"] = c.Prediction.FailurePhrase,
            ["diagnosis"] = JsonParts.Diagnosis(c.Prediction.Diagnosis),
            ["iterations"] = c.Prediction.Facts?.Iterations,
            ["points"] = c.Prediction.Facts?.Points,
            ["stretching"] = c.Prediction.Facts?.Stretching,
            ["firstYPlus"] = c.Prediction.Facts?.FirstYPlus,
            ["collapsedToLaminar"] = c.Prediction.Facts?.IsCollapsed,
            ["stressRatio"] = c.Prediction.StressRatio,
            ["measuredStressRatio"] = c.Case.StressRatio,
            ["profileRmsError"] = c.ProfileRms,
            ["notes"] = c.Prediction.NotePhrases,
            ["quantities"] = JsonParts.ByObservable(assessment.Observables, each => ErrorJson(c[each], each.Form)),
            ["bands"] = BandsView.ToJson(BandsView.Of(assessment, c)),
            ["scores"] = JsonParts.LandmarkScores(assessment.Scope, c.ScoreOf),
            ["landmarks"] = landmarks.CaseJson(c),
            ["profileErrors"] = JsonParts.ByProfile(assessment.Scope, c.ProfileError),
            ["gridUncertainty"] = GridLimitView.ToJson(c.Prediction.GridUncertainty),
            ["cells"] = c.Prediction.Facts?.Cells,
            ["yStar"] = WallCellView.ToJson(c.Prediction.Facts?.WallCells),
        };
        heat.AddTo(json, c);
        foreach (Condition each in ducts.Conditions)
            json[each.Key] = each.WrittenIn(c.Case.Conditions);
        return json;
    }
}
