using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Compare;

internal sealed class ComparisonDocument(Ranking ranking)
{
    private const string LandmarkRule =
        "A landmark is a single value from a profile, in the units of the flow's own wall 1. A score of landmarks is "
        + "100 × the mean, over the cases, of the mean magnitude of their errors. A model that lacks one of them has no "
        + "such score. A profile error is the RMS difference from the simulation, over the largest magnitude in its profile.";

    private const string CandidateRule =
        "A model could be the best if no other beats it significantly, in tests at the 95 % level that compare the "
        + "models case by case. Any other is ruled out. The tests need at least five distinct flows.";

    // The table of more models than this does not fit under their figure.
    private const int MostOnFirstPage = 6;

    private readonly RankingView view = new(ranking);
    private readonly DuctView ducts = new(ranking.Cases);
    private readonly ComparisonFigures figures = new(ranking);

    // The places of the cases in which the leader does worst.
    private readonly List<int> detailed =
    [
        .. DrawnCases.WorstFirst(ranking.Models[0].Assessment, DrawnCases.MostDetailed).Order(),
    ];

    public IEnumerable<Block> Blocks(Provenance provenance) =>
        [.. Results(), .. Profiles(), .. Method(), .. MethodSection.Sources(ranking.Cases, provenance)];

    /// <summary>All that stands before the cases' profiles.</summary>
    public IEnumerable<Block> Results() =>
        [
            .. Opening(),
            new Heading("The ranking in numbers", StartsPage: ranking.Models.Count > MostOnFirstPage),
            .. view.ByClosure(),
            view.Overview(),
            view.Legend(),
            .. Caveats(),
            .. new RankingFigures(ranking).OfLandmarks(),
            .. view.Details(),
            .. view.OtherAdvice(),
            .. ByRegime(),
            .. new LandmarkMaps(ranking).Blocks(),
            .. new ErrorMaps(ranking, detailed).OnPaper(),
            .. figures.AgainstStressRatio(),
            .. figures.FrictionOfPipes(),
            .. figures.AgainstRotation(),
        ];

    private static Phrase Attributed(Phrase warning, string name)
    {
        bool isNamed = warning.ToString().Split(' ', ',', ':').Contains(name);
        return isNamed ? warning : $"{name}: {warning}";
    }

    private static Phrase SourceOf(RankedModel ranked)
    {
        if (ranked.Assessment.Contender.Source.Call is { } call)
            return $"The results of the program {ModelLabel.Of(call.Command.Text, call.Options.Coefficients)}.";
        if (ranked.Assessment.Contender.Model is not { } model)
            return "These results were computed elsewhere.";
        IEnumerable<string> ofHeat = model.Heat?.Coefficients.Select(c => c.Name) ?? [];
        return $"{model.Closure.Citation} {MethodSection.Values(model.Coefficients.ExceptBy(ofHeat, c => c.Name))}";
    }

    private static Phrase SourceOf(HeatModel heat) =>
        $"{heat.Closure.Title}. {heat.Closure.Citation} {MethodSection.Values(heat.Coefficients)}";

    /// <summary>At their published coefficients. A pair's name gives any that were changed.</summary>
    private IEnumerable<Block> HeatClosures()
    {
        IEnumerable<HeatModel> all = ranking
            .Models.Select(model => model.Assessment.Contender.Model?.Heat)
            .OfType<HeatModel>();
        List<HeatModel> used = [.. all.DistinctBy(heat => heat.Id)];
        if (used.Count == 0)
            yield break;
        var table = new TableBuilder<HeatModel>(used);
        table.AddName("Heat closure", heat => heat.Id);
        table.AddProse("Source and published coefficients", SourceOf);
        yield return table.Build();
        foreach (HeatModel heat in used.Where(heat => heat.Closure.Equations.Length > 0))
            yield return new Display($"{heat.Id}:   {heat.Closure.Equations}")
            {
                IsMathematics = heat.Closure.IsBuiltIn(),
            };
    }

    private IEnumerable<Block> Opening()
    {
        var introduction = new Introduction(ranking.Cases);
        string form = view.Scaling is { } scaling ? $" in {Names.Of(scaling)} form" : "";
        string models = ranking.IsByHeat ? "each a turbulence closure with a heat closure" : "or closures";
        Phrase scope =
            $"This report ranks {Count(ranking.Models.Count, "turbulence model")}{form}, {models}, by how well they "
            + $"agree with {introduction.References}. {introduction.Flows()}";
        if (detailed.Count < ranking.Cases.Count)
            scope +=
                $" The maps and profiles show only the {Whole(detailed.Count)} cases in which the leader does worst.";

        return
        [
            new Heading("Comparison of closures", 0),
            new Paragraph(scope),
            .. introduction.Scores(
                ranking.IsByHeat || ranking.RankBy == ScoreKind.Score ? [ranking.RankBy] : ranking.JudgedScores
            ),
            new Paragraph(CandidateRule),
            .. view.Answer(),
            .. new RankingFigures(ranking).Main(),
        ];
    }

    private IEnumerable<Block> Caveats()
    {
        IEnumerable<Phrase> FirstOf(RankedModel model) =>
            model
                .Assessment.Cautions.Where(each => !RotationWarnings.Replace(each))
                .Take(1)
                .Select(warning => Attributed(warning.Message, model.Name));
        List<Phrase> warnings =
        [
            .. ranking.SharedCautions.Select(each => each.Message),
            .. ranking.Models.SelectMany(FirstOf),
        ];
        if (RepeatedFlows.Warning(ranking.Cases) is { } repeats)
            warnings.Insert(0, repeats);
        return warnings.Count == 0 ? [] : [new Heading("Read with care", 2), new Bullets(warnings)];
    }

    private IEnumerable<Block> Profiles() =>
        [new Heading("Profiles"), new Paragraph(figures.Guide), .. detailed.SelectMany(figures.Profiles)];

    private IEnumerable<Block> ByRegime()
    {
        if (!view.HasRegimes)
            return [];
        Phrase rule = CaseGroup.Rule;
        if (ranking.IsMixed)
            rule += " Experiments and DNS disagree, so they are ranked separately.";
        return [new Heading("Scores by regime", 2), new Paragraph(rule), .. view.ByRegime()];
    }

    private IEnumerable<Block> Method()
    {
        static string ClosureOf(RankedModel model) => ModelLabel.Unpaired(model.Assessment.Contender);
        var table = new TableBuilder<RankedModel>(ranking.Models.DistinctBy(ClosureOf));
        table.AddName("Model", model => ClosureOf(model));
        table.AddProse("Source and coefficients", SourceOf);

        List<Phrase> rules = [];
        if (ranking.JudgedScores.Contains(ScoreKind.Score))
            rules.Add(MethodSection.ScoreRule);
        if (ranking.JudgedScores.Contains(ScoreKind.Heat))
            rules.Add(HeatMethod.ScoreRule);

        yield return new Heading("Method");
        yield return new Paragraph(
            $"{Joined(" ", rules)} A model wins a case if none has a lower score on it. "
                + $"Each closure is solved with these coefficients, on the grid chosen for it."
        );
        if (ranking.Models.Any(model => model.Assessment.Contender.Extrapolates))
            yield return new Paragraph(GridLimitView.Method);
        if (ranking.Landmarks.Count > 0)
            yield return new Paragraph(
                ducts.HasRotation ? Phrased($"{LandmarkRule} {LandmarkSection.OfRotation}") : LandmarkRule
            );
        yield return table.Build();
        if (view.Scaling is { } scaling)
            yield return new Paragraph(HeatMethod.InWords(scaling));
        IEnumerable<Block> ofDucts = ducts.Equations(ranking.Models.Select(model => model.Assessment.Contender));
        foreach (Block block in ofDucts.Concat(HeatMethod.Equations(ranking.Cases)).Concat(HeatClosures()))
            yield return block;
    }
}
