namespace CouetteValidation.Harness;

/// <summary>How one landmark fares over the cases that have both its values.</summary>
internal sealed class LandmarkSummary
{
    private LandmarkSummary(Observable landmark, ErrorSummary errors, QuantityError[] values)
    {
        Landmark = landmark;
        Errors = errors;
        Cases = values.Length;
        WithinScatter = values.Count(value => value.IsWithinScatter == true);
        TooHigh = values.Count(value => value.Error > 0);
        TooLow = values.Count(value => value.Error < 0);
        Limit = values.Average(ScaledScatter);
    }

    public Observable Landmark { get; }

    public ErrorSummary Errors { get; }

    public int Cases { get; }

    public int WithinScatter { get; }

    public int TooHigh { get; }

    public int TooLow { get; }

    /// <summary>The mean of the simulations' scatter, scaled as the errors are.</summary>
    public double? Limit { get; }

    /// <summary>For each landmark that has an error.</summary>
    public static List<LandmarkSummary> Of(Assessment assessment)
    {
        List<LandmarkSummary> summaries = [];
        foreach (Observable landmark in assessment.Landmarks)
        {
            if (assessment.Summary(landmark) is not { } errors)
                continue;
            var values = assessment.Cases.Select(c => c[landmark]).Where(value => value.ScaledError is not null);
            summaries.Add(new LandmarkSummary(landmark, errors, [.. values]));
        }

        return summaries;
    }

    public static double? ScaledScatter(QuantityError value) =>
        value.Scale is { } scale and not 0 ? value.Scatter / Abs(scale) : null;
}
