namespace CouetteValidation.Harness;

/// <summary>The conclusions of a ranking, in sentences.</summary>
internal static class RankingAdvice
{
    // From here on, a score reads better with an exponent.
    private const double LargestFixedScore = 1e6;

    // More models than this are counted, and not named, as ruled out.
    private const int MostNamedAsWorse = 3;

    /// <summary>For the chosen ones among a ranking's groups.</summary>
    public static List<Phrase> Recommendations(Ranking ranking, Func<RankingGroup, bool> isChosen) =>
        [.. Informative(ranking.ShownGroups).Where(isChosen).Select(group => Recommendation(group, ranking.RankBy))];

    /// <summary>A sentence for each regime among groups that go by the mean flow.</summary>
    public static IEnumerable<Phrase> OnMeanFlow(IReadOnlyList<RankingGroup> groups)
    {
        bool namesSource = groups.DistinctBy(group => group.Source).Count() > 1;
        return Informative(groups)
            .Where(group => group.Part is not null)
            .Select(group => ForPurpose(ScoreKind.MeanFlow, flow: null, group, namesSource));
    }

    public static List<Phrase> Failures(IReadOnlyList<RankedModel> models)
    {
        List<Phrase> sentences = [];
        foreach (RankedModel model in models.Where(model => model.Unconverged.Count > 0))
        {
            CaseResult first = model.Unconverged[0];
            sentences.Add(
                $"{model.Name} has no answer in {model.Unconverged.InWords()}. "
                    + $"Case {first.Case.Id} {first.Prediction.ExplainedFailure}"
            );
        }

        return sentences;
    }

    /// <summary>One sentence for each reason. By the four quantities, <see cref="Failures"/> says it already.</summary>
    public static List<Phrase> Unranked(IReadOnlyList<RankedModel> models, ScoreKind by)
    {
        if (by == ScoreKind.Score)
            return [];
        List<Phrase> sentences = [];
        foreach (var alike in models.Where(model => model.Place is null).GroupBy(model => model.WhyUnrankedPhrase))
        {
            string names = Phrases.List([.. alike.Select(model => model.Name)]);
            sentences.Add($"Not ranked by {by.Topic()}, with {alike.Key}: {names}.");
        }

        return sentences;
    }

    public static Phrase ForPurpose(ScoreKind by, FlowFamily? flow, RankingGroup group, bool namesSource)
    {
        string part = group.Part is null ? "" : $", {group.Part.Name}";
        string source = namesSource ? $", {group.SourceName}" : "";
        string scope = $"For {Purpose(by, flow)}{part}{source} ({Size(group)})";
        bool hasNoRival = group.Standings.Count(each => each.Score is not null) == 1;
        if (hasNoRival)
            return $"{scope}: only {group.Best[0]} has a score, {InWords(group.Standings[0].Score!.Value)}.";
        return $"{scope}: {Verdict(group, by)}.";
    }

    /// <summary>Those that have a best model, except a regime that has all the cases of its source.</summary>
    private static IEnumerable<RankingGroup> Informative(IReadOnlyList<RankingGroup> groups)
    {
        foreach (RankingGroup group in groups)
        {
            RankingGroup overall = groups.First(other => other.Source == group.Source);
            bool repeatsOverall = group != overall && group.CaseCount == overall.CaseCount;
            if (group.Best.Count > 0 && !repeatsOverall)
                yield return group;
        }
    }

    private static string Purpose(ScoreKind by, FlowFamily? flow)
    {
        string subject = by.Definition().Subject;
        return flow switch
        {
            FlowFamily.Channel => $"{subject} in channels",
            FlowFamily.Couette => $"{subject} in Couette flow",
            FlowFamily.Mixed => $"{subject} where both a wall and a pressure gradient drive it",
            FlowFamily.Pipe => $"{subject} in pipes",
            FlowFamily.Rotating => $"{subject} in rotating channels",
            _ => subject,
        };
    }

    private static Phrase Recommendation(RankingGroup group, ScoreKind by)
    {
        string regime = group.Part?.Name ?? "overall";
        string capitalised = char.ToUpperInvariant(regime[0]) + regime[1..];
        string scope = $"{capitalised}, {group.SourceName} ({Size(group)})";
        string measure = by == ScoreKind.Score ? "" : $", by {by.Topic()}";
        return $"{scope}{measure}: {Verdict(group, by)}.";
    }

    private static string Size(RankingGroup group)
    {
        string cases = Phrases.Count(group.CaseCount, "case");
        return group.FlowCount < group.CaseCount ? $"{cases}, {Phrases.Count(group.FlowCount, "flow")}" : cases;
    }

    private static Phrase Verdict(RankingGroup group, ScoreKind by)
    {
        Phrase score = InWords(group.Standings[0].Score!.Value);
        IReadOnlyList<string> leaders = group.Leaders;
        if (leaders.Count == 1)
            return $"{leaders[0]} scores best, {score}{HowSure(group, by)}";
        if (leaders.Count == group.Standings.Count(each => each.Score is not null))
            return $"the {Phrases.Count(leaders.Count, "model")} with a score are equal, at {score}";
        return $"{Phrases.List(leaders)} are equal best, at {score}{HowSure(group, by)}";
    }

    private static Phrase InWords(double score) =>
        score < LargestFixedScore ? $"{Round(score, 2):F2}" : SignificantDigits.Of(score, 2);

    private static string HowSure(RankingGroup group, ScoreKind by)
    {
        List<string> scored = [.. group.Standings.Where(each => each.Score is not null).Select(each => each.Name)];
        if (scored.Count == 1)
            return "";
        if (!group.IsTested)
            return ", but there are too few flows to rule out any model";

        List<string> rivals = [.. group.Candidates.Except(group.Leaders)];
        List<string> worse = [.. scored.Except(group.Candidates)];
        if (!group.Leaders.Intersect(group.Candidates).Any())
            return ", but only through repeated flows; "
                + $"with each counted once, the best is {string.Join(" or ", rivals)}";
        if (worse.Count == 0)
            return $", but {(rivals.Count == 1 ? rivals[0] : "any of the others")} could also be the best";
        if (rivals.Count == 0)
            return $"; {Subject(worse)} significantly worse";

        // The names of pairs are too long for a list, and their table marks those that could be the best.
        if (by == ScoreKind.Heat && rivals.Count > MostNamedAsWorse && worse.Count > MostNamedAsWorse)
            return Invariant($", but {rivals.Count} others could also be the best; {Subject(worse)} ruled out");

        // Those that are ruled out are named instead if that makes a much shorter list, or the only whole one.
        if (2 * worse.Count < rivals.Count || rivals.Count > Phrases.MostNamed)
            return $", but any ranked model except {Phrases.List(worse)} could be the best";
        return $", but {Phrases.List(rivals)} could also be the best; {Subject(worse)} ruled out";
    }

    private static string Subject(List<string> worse)
    {
        if (worse.Count > MostNamedAsWorse)
            return Invariant($"the other {worse.Count} are");
        return $"{Phrases.List(worse)} {(worse.Count == 1 ? "is" : "are")}";
    }
}
