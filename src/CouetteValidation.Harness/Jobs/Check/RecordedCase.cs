namespace CouetteValidation.Harness;

/// <summary>One case as a baseline holds it.</summary>
/// <param name="Case">Its conditions and measurements, and nothing else.</param>
/// <param name="Computed">The model's values.</param>
/// <param name="StressRatio">The computed τ2/τ1. The files of release 1.0 lack it.</param>
/// <param name="Profile">
/// U at the baseline's stations, if the prediction had a profile. A station inside a wall function's cell has none.
/// </param>
internal sealed record RecordedCase(
    ReferenceCase Case,
    Readings Computed,
    double? StressRatio,
    IReadOnlyList<double?>? Profile
)
{
    /// <summary>The other profiles at those stations. Format version 1 has none.</summary>
    public RecordedStatistics Statistics { get; init; } = RecordedStatistics.None;

    /// <summary>The turbulence model, if the results were those of an outside run whose files name it.</summary>
    public OutsideModel? Model { get; init; }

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
        bool IsKept(Observable observable) => observable.IsLandmark || observables.Contains(observable);
        var computed = Readings.From(each => IsKept(each) ? result.Prediction.Readings[each] : null);
        return new RecordedCase(bare, computed, result.Prediction.StressRatio, ProfileOf(result, stations))
        {
            Statistics = RecordedStatistics.Of(result, stations),
            Model = result.Prediction.OutsideModel,
        };
    }

    /// <summary>U at fractions of the gap. Null if the prediction has no profile.</summary>
    public static IReadOnlyList<double?>? ProfileOf(CaseResult result, IReadOnlyList<double> stations)
    {
        if (result.Prediction.Curve() is not { } curve)
            return null;
        double? At(double y) => curve.IsHiddenAt(y) ? null : curve.At(y);
        return [.. stations.Select(station => At(station * result.Case.Gap))];
    }

    /// <summary>The score of the recorded values against the recorded measurements.</summary>
    public static double? ScoreOf(IEnumerable<RecordedCase> cases, ScoreKind kind) =>
        Scoring.Of(cases.Select(recorded => recorded.ToResult(Driving.Pressure)), kind);

    /// <summary>Any profile at the baseline's stations, U included.</summary>
    public IReadOnlyList<double?>? AtStations(ProfileQuantity quantity) =>
        quantity == ProfileQuantity.U ? Profile : Statistics[quantity];

    /// <summary>A statistic's wall unit, at the wall with more friction. Null if none was recorded.</summary>
    public double? WallUnit(ProfileQuantity quantity)
    {
        double uTau = Max(Computed[Observables.Utau1] ?? 0, Computed[Observables.Utau2] ?? 0);
        return uTau > 0 ? quantity.WallUnit(uTau, Case.Nu) : null;
    }

    public CaseResult ToResult(Driving driving) => new(Case, Prediction.Of(Computed), driving);

    public FlowType? ComputedType(Driving driving)
    {
        if (StressRatio is { } ratio)
            return StressSign.OfRatio(ratio);
        return StressSign.Implied(Quantities.Of(Computed), Case, driving);
    }
}
