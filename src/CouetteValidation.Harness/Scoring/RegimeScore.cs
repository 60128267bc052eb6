namespace CouetteValidation.Harness;

/// <summary>A score on the cases of one regime.</summary>
internal sealed record RegimeScore(Regime Regime, double Score, int Cases)
{
    public Phrase InWords => $"{Score:0.00} for {Regimes.Name(Regime)}";

    /// <summary>For each regime that has that score.</summary>
    public static List<RegimeScore> Of(IReadOnlyList<CaseResult> cases, ScoreKind kind)
    {
        List<RegimeScore> scores = [];
        foreach (Regime regime in Enum.GetValues<Regime>())
        {
            CaseResult[] members = [.. cases.Where(c => Regimes.Of(c.Case) == regime)];
            if (Scoring.Of(members, kind) is { } score)
                scores.Add(new RegimeScore(regime, score, members.Length));
        }

        return scores;
    }
}
