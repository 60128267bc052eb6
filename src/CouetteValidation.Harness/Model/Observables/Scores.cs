namespace CouetteValidation.Harness;

/// <summary>The scores, in the order of tables. Baselines, rankings, JSON and tables all loop over this list.</summary>
internal static class Scores
{
    public static IReadOnlyList<ScoreKind> All { get; } = Enum.GetValues<ScoreKind>();

    /// <summary>The scores that are made of landmarks.</summary>
    public static IReadOnlyList<ScoreKind> OfLandmarks { get; } = [.. All.Where(kind => kind != ScoreKind.Score)];
}
