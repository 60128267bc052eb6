using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

/// <summary>The page of a validation report that stands alone: the score, the errors and the findings.</summary>
internal sealed class FirstPage(Assessment assessment, int detailedCases, List<CaseResult> plotted)
{
    private const int MostWarnings = 3;

    // The plots take what room the findings leave. All are in points, and for each of the two rows of plots.
    private const double RoomWithoutFindings = 235;
    private const double RoomOfLine = 6.5;
    private const double LettersInLine = 100;
    private const double LowestPlot = 110;
    private const double LowestOverIds = 150;
    private const double HighestPlot = 170;

    // The same for the one row of plots under the table of landmarks.
    private const double RoomBesideLandmarks = 530;
    private const double RoomOfLandmark = 13;
    private const double HighestExample = 260;

    private readonly bool hasRatios =
        plotted.Exists(c => c.Case.StressRatio is not null) && plotted.TrueForAll(c => c.Case.IsPlain);
    private readonly DuctView ducts = new(assessment);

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
        return [.. opening, new Bullets(verdicts), .. LandmarkTables.Overview(assessment), .. Example(verdicts)];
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
        Phrase subject = plan?.Title is null ? Subject() : $"Validation of {label}: {Subject()}";
        string cases = Count(assessment.Cases.Count, "case");
        string heated = assessment.Cases.All(c => c.Case.Heating is not null) ? " with heat transfer" : "";

        List<Block> blocks = [new Heading(plan?.Title ?? $"Validation of {label}", 0)];
        if (acceptance is not null)
            blocks.Add(AcceptanceView.Banner(acceptance));
        blocks.AddRange(TitleBlock.Of(plan, provenance));
        blocks.Add(new Paragraph($"{subject}, held against {cases} of {ducts.Flows}{heated}."));
        blocks.Add(Headlines());
        blocks.AddRange(new SetsView(assessment).Blocks());
        blocks.AddRange(AcceptanceView.Blocks(acceptance));
        if (plan is not null && acceptance is null)
            blocks.Add(new Paragraph("The plan sets no acceptance limits, so this report has no verdict."));
        return blocks;
    }

    private double RoomOf(List<Phrase> findings)
    {
        double ofSets = HasOwnPage ? 0 : new SetsView(assessment).Room / 2;
        return ofSets + findings.Sum(finding => 1 + RoomOfLine * Ceiling(finding.ToString().Length / LettersInLine));
    }

    private List<Block> Quantities(List<Phrase> findings) =>
        HasOwnPage
            ? [Errors(findings), ValidationTables.Overview(assessment.OfFlow), new Bullets(findings)]
            : [ValidationTables.Overview(assessment.OfFlow), new Bullets(findings), Errors(findings)];

    private IEnumerable<Block> Example(List<Phrase> findings)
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

        double table = RoomOfLandmark * LandmarkSummary.Of(assessment).Count;
        double height = Clamp(RoomBesideLandmarks - table - 2 * RoomOf(findings), LowestPlot, HighestExample);
        Phrase caption = $"Case {Clipped(example.Case.Id, CasePage.LongestIdInCaption)}, as an example. " + legend;
        return [FigureGrid.Of(figures.Take(2), 2, height, caption)];
    }

    private Phrase Subject()
    {
        if (assessment.Contender.Source.Call is { } call)
            return $"The results of the program {call.Command.Text}";
        if (assessment.Contender.Model is not { } model)
            return "Outside results";
        string title = model.Closure.Title;
        if (assessment.Scaling is { } scaling)
            title += $" in {Names.Of(scaling)} form";
        if (model.HeatClosure is { } heat)
            title += $", with the heat closure \"{heat.Title}\"";
        return model.Coefficients.Count == 0 ? title : Phrased($"{title} ({MethodSection.Values(model.Coefficients)})");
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

    private FigureGrid Errors(List<Phrase> findings)
    {
        double height = Clamp(
            RoomWithoutFindings - RoomOf(findings),
            hasRatios ? LowestPlot : LowestOverIds,
            HighestPlot
        );
        Phrase caption = hasRatios
            ? "Errors from pure Poiseuille flow (−1) to pure Couette flow (1)."
            : "Errors, case by case.";
        if (assessment.HasUncertainty)
            caption += $" A bar of ±2 {Symbols.UVal} that misses zero is a resolved model error.";
        return FigureGrid.Of(Observables.Scored.Select(ErrorFigure), 2, height, caption);
    }

    private Figure ErrorFigure(Observable observable)
    {
        Axis across = hasRatios ? CaseFigures.StressRatio : CaseFigures.ByCase(plotted);
        Trace errors = CaseFigures.Errors(null, plotted, observable, hasRatios).Named(assessment.Name);
        return CaseFigures.OfErrors(observable.Notation, across, CaseFigures.ErrorAxis(observable), [errors]);
    }
}
