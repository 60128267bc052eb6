using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>The page of a validation report that stands alone: what was compared, the scores and the findings.</summary>
internal sealed class FirstPage(Assessment assessment, int detailedCases, List<CaseResult> plotted)
{
    private const int MostWarnings = 3;

    // A longer table would leave the first page no room for its plots.
    private const int MostLandmarks = 8;

    private const string Resolved =
        "An error is resolved if it exceeds the validation uncertainty, which combines those of the data, the inputs "
        + "and the grid. An independent test is a value that neither the boundary conditions nor another value fixes.";

    // In points, for a row of plots. The ids of cases take much of it.
    private const double LowestPlot = 100;
    private const double LowestOverIds = 130;
    private const double HighestPlot = 170;
    private const double HighestExample = 220;

    private readonly bool hasRatios =
        plotted.Exists(c => c.Case.StressRatio is not null) && plotted.TrueForAll(c => c.Case.IsPlain);
    private readonly DuctView ducts = new(assessment);
    private readonly Introduction introduction = new([.. assessment.Cases.Select(c => c.Case)]);

    /// <summary>True if a verdict or a plan takes the first page, and the findings follow.</summary>
    private bool HasOwnPage => assessment.Acceptance is not null || assessment.Plan is not null;

    public List<Block> Blocks(Provenance provenance)
    {
        List<Phrase> cautions = [.. assessment.Cautions.Take(MostWarnings).Select(each => each.Message), .. Caveats()];
        List<Block> opening = Opening(provenance);
        if (HasOwnPage)
        {
            // Whoever signs must see the cautions, so they come before the lines to sign.
            opening.Add(new Bullets(cautions));
            opening.AddRange(TitleBlock.LinesToSign(assessment.Plan));
            opening.Add(new Heading("Findings", StartsPage: true));
            cautions = [];
        }

        if (assessment.Landmarks.Count == 0)
            return [.. opening, .. Quantities([.. assessment.FindingPhrases, .. cautions])];

        // The landmarks say more, so they take the first page and the four quantities come later.
        var findings = new Findings(assessment);
        List<Phrase> verdicts = [.. findings.OnFailures(), .. new LandmarkFindings(assessment).All()];
        if (assessment.OfFlow.Cases.Count == 0)
            verdicts.AddRange([.. findings.OnUncertainty()]);
        verdicts.AddRange(cautions);
        opening.AddRange([new Bullets(verdicts), .. OnRegimes()]);
        if (HasOwnPage || LandmarkSummary.Of(assessment).Count <= MostLandmarks)
            return [.. opening, .. LandmarkOverview(), .. Example()];
        return
        [
            .. opening,
            .. Example(),
            new Heading("The landmarks over all cases", StartsPage: true),
            .. LandmarkOverview(),
        ];
    }

    /// <summary>What the landmarks have pushed off the first page.</summary>
    public List<Block> Displaced()
    {
        if (assessment.Landmarks.Count == 0)
            return [];
        return
        [
            new Heading("The four quantities", StartsPage: LandmarkSection.FillsPages(assessment)),
            .. Quantities(new Findings(assessment).OnQuantities()),
        ];
    }

    private List<Block> Opening(Provenance provenance)
    {
        Acceptance? acceptance = assessment.Acceptance;
        ValidationPlan? plan = assessment.Plan;
        string label = ModelLabel.Of(assessment);
        List<Block> blocks = [new Heading(plan?.Title ?? $"Validation of {label}", 0)];
        if (acceptance is not null)
            blocks.Add(AcceptanceView.Banner(acceptance));
        blocks.AddRange(TitleBlock.Of(plan, provenance));
        blocks.Add(new Paragraph(Scope(label)));
        blocks.Add(Headlines());
        blocks.AddRange(
            introduction.Scores(assessment.Landmarks.Count > 0 ? assessment.JudgedScores : [ScoreKind.Score])
        );
        blocks.AddRange(new SetsView(assessment).Blocks());
        blocks.AddRange(AcceptanceView.Blocks(acceptance));
        if (plan is not null && acceptance is null)
            blocks.Add(new Paragraph("The plan sets no acceptance limits, so this report has no verdict."));
        return blocks;
    }

    private List<Block> Quantities(List<Phrase> findings)
    {
        Block[] overview =
        [
            ValidationTables.Overview(assessment.OfFlow),
            OnQuantities(),
            new Bullets(findings),
            .. OnRegimes(),
        ];
        return HasOwnPage ? [Errors(), .. overview] : [.. overview, Errors()];
    }

    private IEnumerable<Block> OnRegimes()
    {
        List<CaseGroup> groups = CaseGroup.In(assessment.OfFlow.Cases.Select(c => c.Case));
        return groups.Count > 1 && ducts.HasPlain ? [new Paragraph(CaseGroup.Rule, IsNote: true)] : [];
    }

    private Paragraph OnQuantities()
    {
        Phrase note =
            $"The mean is that of the errors' magnitudes, the bias is their signed mean, and the scatter is their "
            + $"standard deviation. The error of {Symbols.UTau2} is in per cent of {Symbols.UTau1}.";
        return new Paragraph(assessment.HasUncertainty ? Phrased($"{note} {Resolved}") : note, IsNote: true);
    }

    private IEnumerable<Block> LandmarkOverview()
    {
        if (LandmarkTables.Overview(assessment).SingleOrDefault() is not { } table)
            return [];
        string limit = assessment.KnowsScatter
            ? "An error within the scatter between independent simulations"
            : "An error within the data's limit, which is its uncertainty at 95 %,";
        Phrase note = $"The bias is the signed mean error. {limit} says nothing against the model.";
        if (LandmarkSummary.Of(assessment).Exists(each => each.Landmark.HasAbsoluteError))
            note += " An error without % is absolute.";
        if (assessment.OfFlow.Cases.Count == 0 && assessment.HasUncertainty)
            note += $" {Resolved}";
        return [table, new Paragraph(note, IsNote: true)];
    }

    private IEnumerable<Block> Example()
    {
        CaseResult? example = DrawnCases.Example(assessment);
        if (example is null || SimulationFigures.Of(example) is not { } drawn)
            return [];
        bool showsHeat = ScoreKind.Heat.IsMeasuredIn(example.Case);
        List<Figure> figures = showsHeat
            ? [.. new[] { drawn.Temperature(), drawn.TurbulentPrandtl() }.OfType<Figure>()]
            : drawn.OfFlow();
        Phrase legend = SimulationFigures.Legend(example.Case, showsVelocity: !showsHeat);
        if (example is { Case.Family: FlowFamily.Rotating, Curves.Velocity: { } velocity })
        {
            figures = [new CasePage(example, assessment).Velocity(velocity), .. RotationFigures.Of(assessment)];
            legend = "Open symbols are the data.";
        }

        if (figures.Count == 0)
            return [];

        Phrase caption =
            $"Case {Clipped(example.Case.Id, CasePage.LongestIdInCaption)} is shown as an example. " + legend;
        return [FigureGrid.Of(figures.Take(2), 2, HighestExample, caption) with { LeastHeight = LowestPlot }];
    }

    private Phrase Scope(string label)
    {
        Phrase scope = $"This report compares {Subject()} with {introduction.References}.";
        if (assessment.Contender.Model is { } model)
            scope += $" {InWords(model)}";
        if (assessment.Plan?.Title is not null)
            scope += $" The results are labelled {label}.";
        return $"{scope} {introduction.Flows()}";
    }

    private string Subject() =>
        assessment.Contender switch
        {
            { Source.Call: { } call } => $"the results of the program {call.Command.Text}",
            { Model: null } => "results that were computed elsewhere",
            _ => "the results of a turbulence model, or closure,",
        };

    /// <summary>Only the coefficients that were changed are given here. The method's page has them all.</summary>
    private Phrase InWords(TurbulenceModel model)
    {
        Phrase words = $"The closure is \"{model.Closure.Title}\"";
        if (assessment.Scaling is { } scaling)
            words += $" in {Names.Of(scaling)} form";
        if (model.HeatClosure is { } heat)
            words += $", and the heat closure is \"{heat.Title}\"";
        Coefficient[] changed = [.. model.Coefficients.Where(each => each.Value != each.Published)];
        return changed.Length == 0 ? Phrased($"{words}.") : $"{words}. It is run with {MethodSection.Values(changed)}.";
    }

    private Tiles Headlines()
    {
        string count = Invariant($"{assessment.Cases.Count(c => c.Converged)} of {assessment.Cases.Count}");
        var answered = new Tile(count, assessment.Contender.Model is null ? "cases have results" : "cases converged");
        Phrase score = LandmarkView.InWords(assessment.Score);
        if (assessment.Landmarks.Count > 0)
        {
            IEnumerable<ScoreKind> heatFirst = assessment
                .JudgedScores.OrderBy(kind => kind == ScoreKind.Score)
                .ThenBy(kind => kind != ScoreKind.Heat);
            return new Tiles([.. heatFirst.Select(ScoreTile), answered]);
        }

        List<Tile> tiles = [new(score, "score: the mean error in %; lower is better"), answered];
        List<UncertaintyBudget> tests = assessment.IndependentBudgets();
        string resolved = Invariant($"{tests.Count(test => test.Verdict == ErrorVerdict.Resolved)} of {tests.Count}");
        if (tests.Count > 0)
            tiles.Add(new Tile(resolved, "independent tests show an error beyond the uncertainty"));
        return new Tiles(tiles);
    }

    private Tile ScoreTile(ScoreKind kind)
    {
        string caption = kind switch
        {
            ScoreKind.Score => "score of the four quantities",
            ScoreKind.Heat => "heat score: mean error in %",
            _ => $"{kind.Label()}: mean error in %",
        };
        return new Tile(LandmarkView.InWords(assessment.ScoreOf(kind)), caption);
    }

    private IEnumerable<Phrase> Caveats()
    {
        foreach (Phrase trust in ducts.Trust)
            yield return trust;
        if (!assessment.Audit.Passed)
            yield return $"The reference data contradicts itself in {Phrases.Cases(assessment.Audit.FaultyCases)}, "
                + "so errors there may not be the model's. See the audit at the end.";
        if (RepeatedFlows.Warning(assessment.Audit.Cases) is { } repeats)
            yield return repeats;
        if (detailedCases < assessment.Cases.Count)
            yield return Invariant($"The tables and case pages show only the {detailedCases} worst cases, ")
                + Invariant($"and the plots {plotted.Count} evenly chosen ones. ")
                + "The score, the JSON and the CSV cover all.";
        if (assessment.Cases.All(c => c.Case.Profile is null))
            yield return "No measured profiles are drawn.";
    }

    private FigureGrid Errors()
    {
        Phrase caption = hasRatios
            ? "Each point is a case. The stress ratio runs from −1 in a channel to 1 in Couette flow."
            : "Each point is the error in one case.";
        if (assessment.HasUncertainty)
            caption += " A bar is the validation uncertainty at 95 %, and one that misses zero marks a resolved error.";
        return FigureGrid.Of(Observables.Scored.Select(ErrorFigure), 2, HighestPlot, caption) with
        {
            LeastHeight = hasRatios ? LowestPlot : LowestOverIds,
        };
    }

    private Figure ErrorFigure(Observable observable)
    {
        Axis across = hasRatios ? CaseFigures.StressRatio : CaseFigures.ByCase(plotted);
        Trace errors = CaseFigures.Errors(null, plotted, observable, hasRatios).Named(assessment.Name);
        return CaseFigures.OfErrors(observable.Notation, across, CaseFigures.ErrorAxis(observable), [errors]);
    }
}
