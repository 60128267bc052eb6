namespace CouetteValidation.Harness;

/// <summary>How one landmark fares over the cases that have both its values.</summary>
internal sealed class LandmarkSummary(Observable landmark, ErrorSummary errors)
{
    // An error that symmetry makes zero has no sign.
    private const double RoundOff = 1e-9;

    public Observable Landmark => landmark;

    public ErrorSummary Errors => errors;

    public int Cases => errors.Values.Count;

    public int WithinScatter => errors.Values.Count(value => value.IsWithinScatter == true);

    public int TooHigh => errors.Values.Count(value => value.Error > RoundOff);

    public int TooLow => errors.Values.Count(value => value.Error < -RoundOff);

    /// <summary>The mean of the simulations' scatter, scaled as the errors are.</summary>
    public double? Limit => errors.Values.Average(ScaledScatter);

    /// <summary>For each landmark that has an error.</summary>
    /// <param name="assessment">The results.</param>
    /// <param name="kind">Narrows each landmark to the cases in which this score counts it.</param>
    public static List<LandmarkSummary> Of(Assessment assessment, ScoreKind? kind = null)
    {
        List<LandmarkSummary> summaries = [];
        foreach (Observable landmark in assessment.Landmarks)
        {
            CaseResult[] cases =
            [
                .. assessment.Cases.Where(c => kind is null || landmark.ScoreIn(c.Case.Conditions) == kind),
            ];
            if (ErrorSummary.Of(cases, landmark) is { } errors)
                summaries.Add(new LandmarkSummary(landmark, errors));
        }

        return summaries;
    }

    public static double? ScaledScatter(QuantityError value) =>
        value.Scale is { } scale and not 0 ? value.Scatter / Abs(scale) : null;
}
