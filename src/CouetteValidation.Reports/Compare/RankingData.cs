namespace CouetteValidation.Reports.Compare;

/// <summary>A ranking for programs: as JSON and as a sheet.</summary>
internal sealed class RankingData(Ranking ranking)
{
    public Json ToJson()
    {
        var members = new Json
        {
            ["ranking"] = ranking.Models.Select(ToJson),
            ["valuesLeftOut"] = ranking.ValuesLeftOut,
            ["groups"] = ranking.Groups.Select(ToJson),
            ["rankBy"] = ranking.RankBy,
            ["advice"] = ranking.Advice.Select(ToJson),
        };
        if (ranking.Scope.HasHeat)
            members["leftOut"] = ranking.LeftOut.Select(ToJson);
        new Validate.DuctView(ranking.Cases).AddTrust(members);
        return Json.Document(members);
    }

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<RankedModel>(ranking.Models);

        sheet.Add("id", model => model.Name);
        sheet.Add("score", model => model.Score);
        foreach (Observable each in ranking.Observables)
            sheet.For(each).Add($"{each.Key}_mean_error", model => model.MeanErrors[each] / 100);
        sheet.Add("cases_won", model => model.Wins);
        sheet.Add("cases_unconverged", model => model.Unconverged.Count);
        sheet.Add("differs_from_next", model => model.LeadOverNext?.IsResolved);
        sheet.Add("wrong_signs", model => model.WrongSigns);

        if (ranking.Landmarks.Count > 0)
        {
            foreach (ScoreKind kind in ranking.Scope.LandmarkScores)
                sheet.For(kind).Add(ColumnOf(kind), model => model.ScoreOf(kind));
            sheet.Add("place", model => model.Place);
            sheet.Add("why_unranked", model => model.WhyUnrankedPhrase);
        }

        foreach (ProfileQuantity quantity in ranking.Profiles)
            sheet.For(quantity).Add($"{quantity.Key}_profile_error", model => model.MeanProfileError(quantity));
        if (ranking.Models.Any(model => model.Assessment.Contender.Extrapolates))
            sheet.Add("extrapolated", model => model.Assessment.Contender.Extrapolates);
        if (ranking.Models.Any(model => model.Assessment.Contender.GivenCells is not null))
            sheet.Add("cells", model => model.Assessment.Contender.GivenCells);
        sheet.Add("could_be_best", model => model.CouldBeBest);
        if (ranking.Models.Any(model => model.Partial is not null))
        {
            sheet.Add("partial_cases", model => model.Partial?.Cases.Count);
            foreach (ScoreKind kind in ranking.Scope.Scores)
                sheet.For(kind).Add($"partial_{ColumnOf(kind)}", model => model.Partial?.ScoreOf(kind));
        }

        if (ranking.Scope.HasHeat)
            AddHeatColumns(sheet.For(ScoreKind.Heat));
        return sheet.Build();
    }

    private static void AddHeatColumns(SheetBuilder<RankedModel> sheet)
    {
        sheet.Add("nusselt_mean_error", model => model.LandmarkErrors[HeatScore.Nusselt] / 100);
        sheet.Add("closure", model => model.Assessment.Contender.Model?.Id);
        sheet.Add("heat_closure", model => model.Assessment.Contender.Model?.Heat?.Id);
        sheet.Add("scaling", model => model.Assessment.Scaling);
    }

    private static Json ToJson(RefusedPairs refused) =>
        new()
        {
            ["closures"] = refused.Closures,
            ["heatClosures"] = refused.HeatClosures,
            ["reason"] = refused.Reason,
        };

    private static string ColumnOf(ScoreKind kind) => kind.InWords().Replace(' ', '_');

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
            ["gridError"] = lead.GridError,
        };
    }

    private static Json ToJson(GroupStanding standing) =>
        new()
        {
            ["id"] = standing.Name,
            ["score"] = standing.Score,
            ["toNext"] = ToJson(standing.LeadOverNext),
            ["place"] = standing.Place,
        };

    private static Json ToJson(ClosureAdvice advice) =>
        new()
        {
            ["by"] = advice.By,
            ["flow"] = advice.Flow,
            ["source"] = advice.Group.SourceName.ToLowerInvariant(),
            ["cases"] = advice.Group.CaseCount,
            ["best"] = advice.Group.Best,
            ["score"] = advice.Group.Standings[0].Score,
            ["tested"] = advice.Group.IsTested,
            ["text"] = advice.Phrase,
            ["candidates"] = advice.Candidates,
            ["flows"] = advice.Group.FlowCount,
        };

    private Json ToJson(RankedModel model)
    {
        var json = new Json
        {
            ["id"] = model.Name,
            ["score"] = model.Score,
            ["closure"] = model.Assessment.Contender.Model?.Id,
            ["coefficients"] = JsonParts.Coefficients(model.Assessment.Contender),
            ["meanErrors"] = JsonParts.ByObservable(ranking.Observables, each => model.MeanErrors[each] / 100),
            ["casesWon"] = model.Wins,
            ["unconverged"] = model.Unconverged.Select(c => c.Case.Id),
            ["resolvedErrors"] = model.ResolvedErrors,
            ["toNext"] = ToJson(model.LeadOverNext),
            ["wrongSigns"] = model.WrongSigns,
            ["scores"] = JsonParts.LandmarkScores(ranking.Scope, model.ScoreOf),
            ["profileErrors"] = JsonParts.ByProfile(ranking.Scope, model.MeanProfileError),
            ["intervals"] = JsonParts.Intervals(ranking.Scope, model.IntervalOf),
            ["place"] = model.Place,
            ["whyUnranked"] = model.WhyUnrankedPhrase,
            ["extrapolated"] = model.Assessment.Contender.Extrapolates,
            ["cells"] = model.Assessment.Contender.GivenCells,
            ["partial"] = JsonParts.Partial(ranking.Scope, model.Partial),
        };
        if (ranking.Scope.HasHeat)
            json["nusseltError"] = model.LandmarkErrors[HeatScore.Nusselt] / 100;
        return JsonParts.WithHeatModel(json, model.Assessment);
    }

    private Json ToJson(RankingGroup group) =>
        new()
        {
            ["source"] = group.SourceName.ToLowerInvariant(),
            ["regime"] = group.Regime,
            ["cases"] = group.CaseCount,
            ["best"] = group.Best,
            ["scores"] = Json.Of(ranking.Models, model => model.Name, model => group.ScoreOf(model.Name)),
            ["ranking"] = group.Standings.Select(ToJson),
            ["candidates"] = group.Candidates,
            ["flows"] = group.FlowCount,
        };
}
