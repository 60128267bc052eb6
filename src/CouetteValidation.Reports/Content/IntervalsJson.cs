namespace CouetteValidation.Reports.Content;

/// <summary>The 95 % intervals of a model's four scores.</summary>
internal static class IntervalsJson
{
    public static Json Of(Func<ScoreKind, ScoreInterval?> intervalOf) =>
        new()
        {
            ["score"] = Of(intervalOf(ScoreKind.Score)),
            ["meanFlow"] = Of(intervalOf(ScoreKind.MeanFlow)),
            ["energy"] = Of(intervalOf(ScoreKind.Energy)),
            ["anisotropy"] = Of(intervalOf(ScoreKind.Anisotropy)),
        };

    private static Json? Of(ScoreInterval? interval) =>
        interval is null ? null : new Json { ["low"] = interval.Low, ["high"] = interval.High };
}
