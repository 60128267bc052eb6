namespace CouetteValidation.Reports.Content;

/// <summary>A model's scores on the cases that it answered.</summary>
internal static class PartialScoresJson
{
    public static Json? Of(PartialScores? partial)
    {
        if (partial is null)
            return null;
        return new Json
        {
            ["cases"] = partial.Cases.Count,
            ["score"] = partial.ScoreOf(ScoreKind.Score),
            ["scores"] = Json.Of(Scores.OfLandmarks, Json.KeyOf, kind => partial.ScoreOf(kind)),
        };
    }
}
