using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Compare;

internal sealed class RankingView(Ranking ranking) : IView
{
    private const string AheadTitle = "ahead of\nthe next?";

    private static readonly NumberFormat ScoreFormat = NumberFormat.Decimals(2);

    private bool HasFailures => ranking.Failures.Count > 0;

    public Table Overview()
    {
        var table = new TableBuilder<RankedModel>(ranking.Models);
        table.AddNumber("#", model => model.Place, NumberFormat.Count);
        table.AddName("Model", model => model.Name);
        table.AddNumber("score", model => model.Score, ScoreFormat, "%", UnitPlace.Elsewhere);
        foreach (Observable each in ranking.Observables)
            table.AddNumber(
                each.Symbol,
                model => model.MeanErrors[each],
                NumberFormat.Decimals(1),
                "%",
                UnitPlace.Elsewhere
            );
        table.AddNumber("won", model => model.Wins, NumberFormat.Count);
        table.AddNumber("wrong\nsign", model => model.WrongSigns, NumberFormat.Count);
        if (HasFailures)
            table.AddNumber("failed", model => model.Unconverged.Count, NumberFormat.Count);
        if (!ranking.IsMixed)
            table.AddProse(AheadTitle, model => Ahead(model.LeadOverNext));
        if (ranking.Models.Any(model => model.ResolvedErrors is not null))
            table.AddNumber("resolved\nerrors", model => model.ResolvedErrors, NumberFormat.Count);
        return table.Build();
    }

    public Paragraph Legend() => new(string.Join(' ', LegendSentences()), IsNote: true);

    /// <summary>One table for each kind of source, in the order of its own overall score.</summary>
    public IEnumerable<Table> RegimeTables() =>
        ranking.Groups.GroupBy(group => group.Source).Select(groups => RegimeTable([.. groups]));

    public IEnumerable<Block> Summary()
    {
        string title = $"{Count(ranking.Models.Count, "model")} on {Count(ranking.Cases.Count, "case")}";
        List<Block> blocks = [new Heading(title), Overview(), Legend()];
        blocks.AddRange(RegimeTables());
        blocks.Add(new Bullets([.. ranking.Recommendations, .. ranking.Failures]));
        return blocks;
    }

    public Json ToJson()
    {
        var members = new Json
        {
            ["ranking"] = ranking.Models.Select(ToJson),
            ["valuesLeftOut"] = ranking.ValuesLeftOut,
            ["groups"] = ranking.Groups.Select(ToJson),
        };
        return Json.Document(members);
    }

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<RankedModel>(ranking.Models);
        void AddMeanErrors(IEnumerable<Observable> observables)
        {
            foreach (Observable observable in observables)
                sheet.Add($"{observable.Key}_mean_error", model => model.MeanErrors[observable] / 100);
        }

        sheet.Add("id", model => model.Name);
        sheet.Add("score", model => model.Score);
        AddMeanErrors(Observables.Scored);
        sheet.Add("cases_won", model => model.Wins);
        sheet.Add("cases_unconverged", model => model.Unconverged.Count);
        sheet.Add("differs_from_next", model => model.LeadOverNext?.IsResolved);
        sheet.Add("wrong_signs", model => model.WrongSigns);

        // At the end, so that the released columns keep their places.
        AddMeanErrors(ranking.Observables.Except(Observables.Scored));
        return sheet.Build();
    }

    private static string Ahead(ScoreLead? lead)
    {
        if (lead is null)
            return "";
        return lead.IsResolved ? "clearly" : "not clearly";
    }

    private static Json? ToJson(ScoreLead? lead)
    {
        if (lead is null)
            return null;
        return new Json
        {
            ["difference"] = lead.Value,
            ["low"] = lead.Low,
            ["high"] = lead.High,
            ["differs"] = lead.IsResolved,
        };
    }

    private static Json ToJson(GroupStanding standing) =>
        new()
        {
            ["id"] = standing.Name,
            ["score"] = standing.Score,
            ["toNext"] = ToJson(standing.LeadOverNext),
        };

    private Json ToJson(RankedModel model) =>
        new()
        {
            ["id"] = model.Name,
            ["score"] = model.Score,
            ["closure"] = model.Assessment.Contender.Model?.Id,
            ["coefficients"] = Json.Coefficients(model.Assessment.Contender.Model),
            ["meanErrors"] = Json.Of(ranking.Observables, each => each.Key, each => model.MeanErrors[each] / 100),
            ["casesWon"] = model.Wins,
            ["unconverged"] = model.Unconverged.Select(c => c.Case.Id),
            ["resolvedErrors"] = model.ResolvedErrors,
            ["toNext"] = ToJson(model.LeadOverNext),
            ["wrongSigns"] = model.WrongSigns,
        };

    private Json ToJson(RankingGroup group) =>
        new()
        {
            ["source"] = group.SourceName.ToLowerInvariant(),
            ["regime"] = group.Regime,
            ["cases"] = group.CaseCount,
            ["best"] = group.Best,
            ["scores"] = Json.Of(ranking.Models, model => model.Name, model => group.ScoreOf(model.Name)),
            ["ranking"] = group.Standings.Select(ToJson),
        };

    private Table RegimeTable(List<RankingGroup> groups)
    {
        RankingGroup overall = groups[0];
        var table = new TableBuilder<GroupStanding>(overall.Standings);
        table.AddName($"Score on\n{overall.SourceName}", standing => standing.Name);
        foreach (RankingGroup group in groups)
        {
            string regime = Regimes.Name(group.Regime).Replace(' ', '\n');
            string title = $"{regime}\n{Count(group.CaseCount, "case")}";
            table.AddNumber(title, standing => group.ScoreOf(standing.Name), ScoreFormat, "%", UnitPlace.Elsewhere);
        }

        if (ranking.IsMixed)
            table.AddProse(AheadTitle, standing => Ahead(standing.LeadOverNext));
        return table.Build();
    }

    private IEnumerable<string> LegendSentences()
    {
        IEnumerable<string> scales = ranking
            .Observables.Where(observable => !observable.HasOwnScale)
            .Select(observable => $"; {observable}'s is over {observable.ScaledBy}");
        yield return $"Scores and mean errors are in %, and lower is better{string.Concat(scales)}.";
        yield return "\"Wrong sign\" counts the cases with the wrong sign of τ2, which the score cannot see.";
        if (ranking.IsMixed)
            yield return "Experiments and DNS disagree, so leads are judged for each apart, below.";
        if (ranking.Groups.Any(group => group.IsTested))
        {
            yield return "\"Clearly\" means that a paired t test over the cases puts the lead above zero at 95 %, "
                + "and that it is at least 0.1. The verdicts on the best allow for the number of pairs.";
        }
        else
        {
            yield return "There are too few cases to say whether neighbours really differ.";
        }

        if (HasFailures)
            yield return "A model with a failed case is not ranked.";
        if (ranking.ValuesLeftOut > 0)
        {
            string values = Count(ranking.ValuesLeftOut, "value");
            yield return $"All models are scored without {values} that some outside results lack.";
        }
    }
}
