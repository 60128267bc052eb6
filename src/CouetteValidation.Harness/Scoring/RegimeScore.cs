namespace CouetteValidation.Harness;

/// <summary>A score on the cases of one regime.</summary>
internal sealed record RegimeScore(CaseGroup Group, double Score, int Cases)
{
    public Phrase InWords => $"{Score:0.00} for {Group.Name}";

    /// <summary>For each regime that has that score.</summary>
    public static List<RegimeScore> Of(IReadOnlyList<CaseResult> cases, ScoreKind kind)
    {
        List<RegimeScore> scores = [];
        foreach (CaseGroup group in CaseGroup.All)
        {
            CaseResult[] members = [.. cases.Where(c => CaseGroup.Of(c.Case) == group)];
            if (Scoring.Of(members, kind) is { } score)
                scores.Add(new RegimeScore(group, score, members.Length));
        }

        return scores;
    }
}
