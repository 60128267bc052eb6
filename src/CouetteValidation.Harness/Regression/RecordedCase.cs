namespace CouetteValidation.Harness;

/// <summary>One case as a baseline holds it.</summary>
/// <param name="Case">Its conditions and measurements, and nothing else.</param>
/// <param name="Computed">The model's values.</param>
/// <param name="StressRatio">The computed τ2/τ1. The files of release 1.0 lack it.</param>
/// <param name="Profile">U at the baseline's stations, if the prediction had a profile.</param>
internal sealed record RecordedCase(
    ReferenceCase Case,
    Readings Computed,
    double? StressRatio,
    IReadOnlyList<double>? Profile
)
{
    /// <summary>Keeps just what a file keeps, so that a baseline is the same before and after it is stored.</summary>
    public static RecordedCase Of(
        CaseResult result,
        IReadOnlyList<Observable> observables,
        IReadOnlyList<double> stations
    )
    {
        ReferenceCase c = result.Case;
        var bare = new ReferenceCase(c.Id, c.Gap, c.WallSpeed, c.Dpdx, c.Nu, c.Measured)
        {
            Measurements = c.Measurements,
        };
        var computed = Readings.From(each => observables.Contains(each) ? result.Prediction.Readings[each] : null);
        return new RecordedCase(bare, computed, result.Prediction.StressRatio, ProfileOf(result, stations));
    }

    /// <summary>U at fractions of the gap. Null if the prediction has no profile.</summary>
    public static IReadOnlyList<double>? ProfileOf(CaseResult result, IReadOnlyList<double> stations)
    {
        if (result.Prediction.Curve() is not { } curve)
            return null;
        return [.. stations.Select(station => curve.At(station * result.Case.Gap))];
    }

    /// <summary>The score of the recorded values against the recorded measurements.</summary>
    public static double? ScoreOf(IEnumerable<RecordedCase> cases) =>
        Scoring.Of(cases.Select(recorded => recorded.ToResult(Driving.Pressure)), Observables.Scored);

    public CaseResult ToResult(Driving driving) => new(Case, Prediction.Of(Computed), driving);

    public FlowType? ComputedType(Driving driving)
    {
        if (StressRatio is { } ratio)
            return StressSign.OfRatio(ratio);
        return StressSign.Implied(Quantities.Of(Computed), Case, driving);
    }
}
