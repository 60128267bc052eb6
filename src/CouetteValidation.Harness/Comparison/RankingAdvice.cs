namespace CouetteValidation.Harness;

/// <summary>What a ranking comes to, in sentences.</summary>
internal static class RankingAdvice
{
    // From here on, a score reads better with an exponent.
    private const double LargestPlainScore = 1e6;

    public static List<string> Recommendations(IReadOnlyList<RankingGroup> groups, ScoreKind by)
    {
        List<string> sentences = [];
        foreach (RankingGroup group in groups)
        {
            RankingGroup overall = groups.First(other => other.Source == group.Source);
            bool repeatsOverall = group != overall && group.CaseCount == overall.CaseCount;
            if (group.Best.Count > 0 && !repeatsOverall)
                sentences.Add(Recommendation(group, by));
        }

        return sentences;
    }

    public static List<string> Failures(IReadOnlyList<RankedModel> models)
    {
        List<string> sentences = [];
        foreach (RankedModel model in models.Where(model => model.Unconverged.Count > 0))
        {
            CaseResult first = model.Unconverged[0];
            sentences.Add(
                $"{model.Name} has no answer in {model.Unconverged.InWords()}. "
                    + $"Case {first.Case.Id} {first.Prediction.Failure}."
            );
        }

        return sentences;
    }

    /// <summary>One sentence for each reason. By the four quantities, <see cref="Failures"/> says it already.</summary>
    public static List<string> Unranked(IReadOnlyList<RankedModel> models, ScoreKind by)
    {
        if (by == ScoreKind.Score)
            return [];
        List<string> sentences = [];
        foreach (var alike in models.Where(model => model.Place is null).GroupBy(model => model.WhyUnranked))
        {
            string names = Phrases.List([.. alike.Select(model => model.Name)]);
            sentences.Add($"Not ranked by {by.InWords()}, with {alike.Key}: {names}.");
        }

        return sentences;
    }

    public static string ForPurpose(ScoreKind by, FlowFamily? flow, RankingGroup group, bool namesSource)
    {
        string source = namesSource ? $", {group.SourceName}" : "";
        string scope = $"For {Purpose(by, flow)}{source} ({Phrases.Count(group.CaseCount, "case")})";
        bool hasNoRival = group.Standings.Count(each => each.Score is not null) == 1;
        if (hasNoRival)
            return $"{scope}: only {group.Best[0]} has a score, {InWords(group.Standings[0].Score!.Value)}.";
        return $"{scope}: {Verdict(group)}.";
    }

    private static string Purpose(ScoreKind by, FlowFamily? flow)
    {
        string subject = by switch
        {
            ScoreKind.Energy => "the turbulence's energy",
            ScoreKind.Anisotropy => "the turbulence's anisotropy",
            _ => "the mean flow",
        };
        return flow switch
        {
            FlowFamily.Channel => $"{subject} in channels",
            FlowFamily.Couette => $"{subject} in Couette flow",
            FlowFamily.Mixed => $"{subject} in mixed or near-zero-stress flow",
            _ => subject,
        };
    }

    private static string Recommendation(RankingGroup group, ScoreKind by)
    {
        string regime = Regimes.Name(group.Regime);
        string capitalised = char.ToUpperInvariant(regime[0]) + regime[1..];
        string scope = $"{capitalised}, {group.SourceName} ({Phrases.Count(group.CaseCount, "case")})";
        string measure = by == ScoreKind.Score ? "" : $", by {by.InWords()}";
        return $"{scope}{measure}: {Verdict(group)}.";
    }

    private static string Verdict(RankingGroup group)
    {
        string score = InWords(group.Standings[0].Score!.Value);
        IReadOnlyList<string> leaders = group.Leaders;
        if (leaders.Count == 1)
            return $"{leaders[0]} scores best, {score}{HowSure(group)}";
        if (leaders.Count == group.Standings.Count(each => each.Score is not null))
            return $"the {Phrases.Count(leaders.Count, "model")} with a score are equal, at {score}";
        return $"{Phrases.List(leaders)} are equal best, at {score}{HowSure(group)}";
    }

    private static string InWords(double score) =>
        score < LargestPlainScore ? Invariant($"{Round(score, 2):F2}") : SignificantDigits.Of(score, 2);

    private static string HowSure(RankingGroup group)
    {
        List<string> scored = [.. group.Standings.Where(each => each.Score is not null).Select(each => each.Name)];
        if (scored.Count == 1)
            return "";
        if (!group.IsTested)
            return ", on too few cases to be sure";

        List<string> level = [.. group.Best.Except(group.Leaders)];
        List<string> behind = [.. scored.Except(group.Best)];
        bool isShared = group.Leaders.Count > 1;
        string leader = isShared ? "them" : "it";
        if (level.Count == 0)
            return isShared ? ", and are clearly ahead" : ", and is clearly ahead";
        if (behind.Count == 0)
            return ", but these cases prove no lead";

        // Those behind are named only if that makes a much shorter list.
        if (2 * behind.Count < level.Count)
            return $", but only {Phrases.List(behind)} can be told from {leader}";
        return $"; {Phrases.List(level)} cannot be told from {leader}";
    }
}
