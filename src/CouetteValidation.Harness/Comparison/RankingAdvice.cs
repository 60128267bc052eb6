namespace CouetteValidation.Harness;

/// <summary>What a ranking comes to, in sentences.</summary>
internal static class RankingAdvice
{
    // From here on, a score reads better with an exponent.
    private const double LargestPlainScore = 1e6;

    public static List<string> Recommendations(IReadOnlyList<RankingGroup> groups)
    {
        List<string> sentences = [];
        foreach (RankingGroup group in groups)
        {
            RankingGroup overall = groups.First(other => other.Source == group.Source);
            bool repeatsOverall = group != overall && group.CaseCount == overall.CaseCount;
            if (group.Best.Count > 0 && !repeatsOverall)
                sentences.Add(Recommendation(group));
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

    private static string Recommendation(RankingGroup group)
    {
        string regime = Regimes.Name(group.Regime);
        string capitalised = char.ToUpperInvariant(regime[0]) + regime[1..];
        string scope = $"{capitalised}, {group.SourceName} ({Phrases.Count(group.CaseCount, "case")})";
        string score = InWords(group.Standings[0].Score!.Value);
        return $"{scope}: {group.Best[0]} scores best, {score}{HowSure(group)}.";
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

        List<string> level = [.. group.Best.Skip(1)];
        List<string> behind = [.. scored.Except(group.Best)];
        if (level.Count == 0)
            return ", and is clearly ahead";
        if (behind.Count == 0)
            return ", but these cases prove no lead";

        // Those behind are named only if that makes a much shorter list.
        if (2 * behind.Count < level.Count)
            return $", but only {Phrases.List(behind)} can be told from it";
        return $"; {Phrases.List(level)} cannot be told from it";
    }
}
