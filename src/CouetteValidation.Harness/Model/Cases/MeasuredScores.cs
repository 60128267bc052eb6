namespace CouetteValidation.Harness;

/// <summary>Which scores a case counts in.</summary>
internal static class MeasuredScores
{
    /// <summary>True if a case has measured something that the score counts in its flow.</summary>
    public static bool IsMeasuredIn(this ScoreKind kind, ReferenceCase c) =>
        Observables.CountedBy(kind, c.Conditions).Any(each => c.Measurements[each] is not null);
}
