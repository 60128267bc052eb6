using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Compare;

internal sealed class RankingView(Ranking ranking) : IView
{
    private const string AheadTitle = "significant\nlead?";

    private const string LandmarkRule =
        "A landmark is a single value from a profile. Mean flow, energy and anisotropy are the mean errors, in %, of "
        + "the landmarks of U⁺, of k⁺ and of the shares, which are the normal stresses over 2k. A closure without k has only the first.";

    private const string HeatRule =
        "The heat score is the mean error, in %, of Nu and the landmarks of θ⁺, and with variable properties of U⁺.";

    private static readonly NumberFormat ErrorFormat = NumberFormat.Decimals(1);

    private readonly PairTables pairs = new(ranking);
    private readonly DuctView ducts = new(ranking.Cases);

    /// <summary>The end of a title: the closures' form, and any score but that of the four quantities.</summary>
    private string RankedBy
    {
        get
        {
            string score = IsByLandmarks ? $", ranked by {ranking.RankBy.Topic()}" : "";
            return Scaling is { } scaling ? $"{score}, in {Names.Of(scaling)} form" : score;
        }
    }

    /// <summary>That of the closures with variable properties, if they all have the same.</summary>
    public PropertyScaling? Scaling
    {
        get
        {
            PropertyScaling[] forms =
            [
                .. ranking.Models.Select(model => model.Assessment.Scaling).OfType<PropertyScaling>().Distinct(),
            ];
            return forms.Length == 1 ? forms[0] : null;
        }
    }

    private bool IsByLandmarks => ranking.RankBy != ScoreKind.Score;

    private Phrase LandmarkScores
    {
        get
        {
            List<Phrase> rules = [];
            if (ranking.JudgedByLandmarks is [ScoreKind.MeanFlow] && ducts is { HasPlain: false, HasPipes: false })
                rules.Add("Mean flow is the mean error, in %, of its landmarks.");
            else if (ranking.JudgedByLandmarks.Any(kind => kind != ScoreKind.Heat))
                rules.Add(LandmarkRule);
            if (ducts.HasRotation)
                rules.Add(LandmarkSection.OfRotation);
            if (ranking.JudgedScores.Contains(ScoreKind.Heat))
                rules.Add(HeatRule);
            if (ranking.Models.Any(model => model.Assessment.Contender.HasWallFunctions))
                rules.Add("A closure with wall functions has no score or profile error that needs the inner layer.");
            return Joined(" ", rules);
        }
    }

    /// <summary>False where a table by regime would only repeat the scores, as it would of heat, pipes or rotation.</summary>
    public bool HasRegimes => HasSigns || ranking.ShownGroups.Any(group => group.CaseCount < ranking.RankedCaseCount);

    /// <summary>Those that are shown in detail: all, unless they are the many pairs of a ranking by heat.</summary>
    private IReadOnlyList<RankedModel> Leaders => ranking.IsByHeat ? pairs.Leaders : ranking.Models;

    /// <summary>Only a moving wall can turn the sign of the stress on it.</summary>
    private bool HasSigns => !ranking.IsByHeat && ducts.HasPlain;

    private bool HasFailures => ranking.FailurePhrases.Count > 0;

    public Table Overview() => Overview(ranking.Models);

    private Table Overview(IReadOnlyList<RankedModel> models)
    {
        var table = new TableBuilder<RankedModel>(models);
        table.AddNumber("#", model => model.Place, NumberFormat.Count);
        table.AddName("Model", model => model.Name);
        if (ranking.IsByHeat)
        {
            pairs.AddErrors(table);
        }
        else if (IsByLandmarks)
        {
            AddScores(table, ranking.JudgedByLandmarks.OrderBy(kind => kind != ranking.RankBy).Append(ScoreKind.Score));
        }
        else
        {
            AddScores(table, [ScoreKind.Score]);
            foreach (Observable each in ranking.Observables)
                table.AddNumber(each.Notation, model => model.MeanErrors[each], ErrorFormat);
        }

        table.AddNumber("won", model => model.Wins, NumberFormat.Count);
        if (HasSigns)
            table.AddNumber("wrong\nsign", model => model.WrongSigns, NumberFormat.Count);
        if (models.Any(model => model.Unconverged.Count > 0))
            table.AddNumber("failed", model => model.Unconverged.Count, NumberFormat.Count);
        if (!ranking.IsMixed && (!ranking.IsByHeat || ranking.Groups[0].IsTested))
            table.AddProse(AheadTitle, model => Ahead(model.LeadOverNext, model.EqualsNext));
        if (ranking.Models.Any(model => model.ResolvedErrors is not null))
            table.AddNumber("resolved\nerrors", model => model.ResolvedErrors, NumberFormat.Count);
        return table.Build();
    }

    public Paragraph Legend()
    {
        List<Assessment> assessments = [.. ranking.Models.Select(model => model.Assessment)];
        Phrase[] ofGrids = [.. GridLimitView.Largest(assessments), .. WallCellView.Grids(assessments)];
        return new Paragraph(Joined(" ", LegendSentences().Concat(ofGrids)) + ducts.Legend, IsNote: true);
    }

    /// <summary>The three scores, unless the overview has them, and the mean profile errors.</summary>
    public IEnumerable<Block> Details()
    {
        IReadOnlyList<RankedModel> models = Leaders;
        if (ranking.IsByHeat && ranking.JudgedScores.Count > 1)
        {
            var others = new TableBuilder<RankedModel>(models);
            others.AddName("Other scores", model => model.Name);
            AddScores(others, ranking.JudgedScores.Except([ScoreKind.Heat]));
            yield return others.Build();
        }

        if (ranking.Landmarks.Count > 0 && !IsByLandmarks)
        {
            var scores = new TableBuilder<RankedModel>(models);
            scores.AddName("Scores of\nthe landmarks", model => model.Name);
            AddScores(scores, ranking.JudgedByLandmarks);
            yield return scores.Build();
            yield return new Paragraph(LandmarkScores, IsNote: true);
        }

        if (ranking.Profiles.Count > 0)
        {
            var errors = new TableBuilder<RankedModel>(models);
            errors.AddName("Mean profile\nerror, %", model => model.Name);
            foreach (ProfileQuantity each in ranking.Profiles)
                errors.AddNumber(each.Symbol, model => 100 * model.MeanProfileError(each), ErrorFormat);
            yield return errors.Build();
        }
    }

    /// <summary>The one answer, by the score that was asked for, and the models that it leaves out.</summary>
    public IEnumerable<Block> Answer()
    {
        string by = IsByLandmarks ? ranking.RankBy.Topic() : "the score of the four quantities";
        IEnumerable<Phrase> leftOut = ranking.LeftOut.Select(refused => Phrased(refused.Reason));
        return
        [
            new Heading($"Which closure to use, by {by}", 2),
            new Bullets([
                .. ranking.Answers,
                .. OnFewCases(),
                .. ranking.Unranked,
                .. Failures(),
                .. leftOut,
                .. OnRotation(),
            ]),
            .. new PartialScoresTable(ranking).Blocks(),
        ];
    }

    /// <summary>The tables, and the best in each regime.</summary>
    public IEnumerable<Block> ByRegime()
    {
        if (!HasRegimes)
            yield break;
        foreach (IGrouping<SourceKind, RankingGroup> groups in ranking.ShownGroups.GroupBy(group => group.Source))
            yield return RegimeTable([.. groups]);
        if (ranking.ByRegime.Count > 0)
            yield return new Bullets(ranking.ByRegime);
    }

    /// <summary>The advice that <see cref="Answer"/> does not give. Nothing unless the cases have landmarks.</summary>
    public IEnumerable<Block> OtherAdvice()
    {
        IReadOnlyList<Phrase> texts = ranking.ForOtherPurposes;
        return texts.Count == 0 ? [] : [new Heading("The best for other purposes", 2), new Bullets(texts)];
    }

    public IEnumerable<Block> Summary()
    {
        string title = $"{Count(ranking.Models.Count, "model")} on {Count(ranking.Cases.Count, "case")}{RankedBy}";
        return
        [
            new Heading(title),
            .. ByClosure(),
            Overview(Leaders),
            Legend(),
            .. ByRegime(),
            .. Details(),
            .. OtherAdvice(),
            .. Answer(),
        ];
    }

    public IEnumerable<Block> ByClosure() => ranking.IsByHeat ? pairs.ByClosure() : [];

    public Json ToJson() => new RankingData(ranking).ToJson();

    public Sheet ToSheet() => new RankingData(ranking).ToSheet();

    private static void AddScores(TableBuilder<RankedModel> table, IEnumerable<ScoreKind> kinds) =>
        ScoreColumns.Add(table, kinds, (model, kind) => model.ScoreOf(kind));

    private static string Ahead(ScoreLead? lead, bool isEqual)
    {
        if (isEqual)
            return "equal";
        return lead switch
        {
            null => "",
            { IsResolved: true } => "yes",
            { IsSignificant: true } => "too small",
            _ => "no",
        };
    }

    private IEnumerable<Phrase> OnFewCases()
    {
        if (ranking.IsByHeat && ranking.Models.Count > 1 && !ranking.Groups.Any(group => group.IsTested))
            yield return $"{Count(ranking.RankedCaseCount, "case")} cannot establish a ranking, which takes at least five "
                + "distinct flows. Read the order as a description of these cases alone.";
    }

    private List<Phrase> OnRotation()
    {
        List<Phrase> sentences = ducts.Trust;
        if (!IsByLandmarks && ranking.Landmarks.Contains(RotationLandmarks.Bulk))
            sentences.Add(
                $"{Symbols.Umax} and {Symbols.Uavg} have half the weight in this score, so a closure that is blind to "
                    + $"rotation can score well. The score of the mean flow also judges the shape of the profile. "
                    + $"Choose it with {Member("ComparisonOptions.RankBy")}."
            );
        return sentences;
    }

    /// <summary>A closure's pairs tend to fail alike, and the sentences on the unranked have named them all.</summary>
    private IEnumerable<Phrase> Failures()
    {
        if (!ranking.IsByHeat)
            return ranking.FailurePhrases;
        IEnumerable<RankedModel> failed = ranking.Models.Where(model => model.Unconverged.Count > 0);
        return RankingAdvice.Failures([.. failed.DistinctBy(model => ModelLabel.Unpaired(model.Assessment.Contender))]);
    }

    private Table RegimeTable(List<RankingGroup> groups)
    {
        RankingGroup overall = groups[0];
        var table = new TableBuilder<GroupStanding>(overall.Standings);
        table.AddName($"{Sentence(ranking.RankBy.InWords())} on\n{overall.SourceName}", standing => standing.Name);
        foreach (RankingGroup group in groups)
        {
            string regime = (group.Part?.Name ?? "overall").Replace(' ', '\n');
            string title = $"{regime}\n{Count(group.CaseCount, "case")}";
            table.AddNumber(title, standing => group.ScoreOf(standing.Name), ScoreColumns.Format);
        }

        if (ranking.IsMixed)
            table.AddProse(AheadTitle, standing => Ahead(standing.LeadOverNext, standing.EqualsNext));
        return table.Build();
    }

    private IEnumerable<Phrase> LegendSentences()
    {
        IEnumerable<Phrase> scales = ranking
            .Observables.Where(observable => !observable.HasOwnScale)
            .Select(observable =>
                Phrased($" The error of {observable.Notation} is in % of {observable.ScaledBy.Notation}.")
            );
        if (ranking.IsByHeat)
            yield return $"{HeatRule} The columns beside it are mean errors too. Lower is better.";
        else if (IsByLandmarks)
            yield return $"{LandmarkScores} The score is that of {Symbols.Umax}, {Symbols.Uavg}, "
                + $"{Symbols.UTau1} and {Symbols.UTau2}. Lower is better.";
        else
            yield return $"Scores and mean errors are in %, and lower is better.{Joined("", scales)}";
        yield return "\"Won\" counts the cases in which no model scores lower.";
        if (ranking.RankedCaseCount < ranking.Cases.Count)
            yield return $"The ranking rests on the {Count(ranking.RankedCaseCount, "case")} with such landmarks.";
        if (HasSigns)
            yield return $"\"Wrong sign\" counts the cases with the wrong sign of {Symbols.Tau2}, "
                + $"which the score cannot see.";
        if (ranking.IsMixed)
            yield return "Experiments and DNS disagree, so leads are judged separately for each, below.";
        if (ranking.Groups.Any(group => group.IsTested))
        {
            yield return "A lead over the next model is significant if its 95 % interval, by a paired t test over the "
                + "flows, lies above zero. It is \"too small\" unless it also exceeds 0.1 and the grid errors of the "
                + "two scores. The models that could be the best come from one-sided tests of every pair, and include "
                + "the best with a probability of at least 95 %.";
        }
        else if (!ranking.IsByHeat)
        {
            yield return "A significant lead needs at least five distinct flows.";
        }

        if (HasFailures && !IsByLandmarks)
            yield return "A model with a failed case is not ranked.";
        if (ranking.ValuesLeftOut > 0)
        {
            string values = Count(ranking.ValuesLeftOut, "value");
            string subject = IsByLandmarks ? "The score of the four quantities is" : "All models are scored";
            yield return $"{subject} without {values} that some outside results lack.";
        }
    }
}
