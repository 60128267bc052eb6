using System.Globalization;

namespace CouetteValidation.Harness;

/// <summary>One case as a baseline holds it.</summary>
/// <param name="Case">Its conditions and measurements, and nothing else.</param>
/// <param name="Computed">The model's values.</param>
/// <param name="StressRatio">The computed τ2/τ1. The files of release 1.0 lack it.</param>
/// <param name="Profile">
/// U at the baseline's stations, if the prediction had a profile. A station inside a wall function's cell, or
/// beyond a pipe's axis, has none.
/// </param>
internal sealed record RecordedCase(
    ReferenceCase Case,
    Readings Computed,
    double? StressRatio,
    IReadOnlyList<double?>? Profile
)
{
    // Eight digits are a hundred times finer than the default tolerance, and keep round-off out of a file's diff.
    private const string DigitsOfStatistics = "E7";

    /// <summary>The profiles that are guarded beside that of U: those of the turbulence, and θ.</summary>
    public static IReadOnlyList<ProfileQuantity> BesideU { get; } =
    [.. ProfileQuantity.All.Except([ProfileQuantity.U])];

    /// <summary>The other profiles at those stations, in SI. Format version 1 has none.</summary>
    public OrderedDictionary<ProfileQuantity, IReadOnlyList<double?>> Statistics { get; init; } = [];

    /// <summary>The turbulence model, if the results were those of an outside run whose files name it.</summary>
    public OutsideModel? Model { get; init; }

    /// <summary>Keeps just what a file keeps, so that a baseline is the same before and after it is stored.</summary>
    public static RecordedCase Of(
        CaseResult result,
        IReadOnlyList<Observable> observables,
        IReadOnlyList<double> stations
    )
    {
        var bare = ReferenceCase.Of(result.Case.Id, result.Case.Conditions, result.Case.Measurements);
        bool IsKept(Observable observable) => observable.IsLandmark || observables.Contains(observable);
        var computed = Readings.From(each => IsKept(each) ? result.Prediction.Readings[each] : null);
        return new RecordedCase(bare, computed, result.Prediction.StressRatio, ProfileOf(result, stations))
        {
            Statistics = StatisticsOf(result, stations),
            Model = result.Prediction.OutsideModel,
        };
    }

    /// <summary>U at fractions of the gap. Null if the prediction has no profile.</summary>
    private static double?[]? ProfileOf(CaseResult result, IReadOnlyList<double> stations) =>
        result.Prediction.Curve() is { } curve ? Sampled(curve, curve.At, stations, result.Case.Conditions) : null;

    /// <summary>The other profiles there, as far as the prediction has them.</summary>
    private static OrderedDictionary<ProfileQuantity, IReadOnlyList<double?>> StatisticsOf(
        CaseResult result,
        IReadOnlyList<double> stations
    )
    {
        OrderedDictionary<ProfileQuantity, IReadOnlyList<double?>> statistics = [];
        ProfileSet profiles = result.Prediction.Profiles();

        // A closure without statistics still has uv, but the momentum balance makes that a copy of U.
        bool isSolved = result.Prediction.Facts is not null;
        bool lacksStatistics = isSolved && profiles[ProfileQuantity.K] is null;
        foreach (ProfileQuantity quantity in BesideU.Except(lacksStatistics ? ProfileQuantity.Statistics : []))
        {
            if (profiles[quantity] is { } curve)
                statistics[quantity] = Sampled(curve, y => Rounded(curve.Within(y)), stations, result.Case.Conditions);
        }

        return statistics;
    }

    /// <summary>The score of the recorded values against the recorded measurements.</summary>
    public static double? ScoreOf(IEnumerable<RecordedCase> cases, ScoreKind kind) =>
        Scoring.Of(cases.Select(recorded => recorded.ToResult(Driving.Pressure)), kind);

    /// <summary>Any profile at the baseline's stations, U included.</summary>
    public IReadOnlyList<double?>? AtStations(ProfileQuantity quantity) =>
        quantity == ProfileQuantity.U ? Profile : Statistics.GetValueOrDefault(quantity);

    /// <summary>A copy with each of its profiles changed.</summary>
    public RecordedCase WithProfiles(Func<ProfileQuantity, IReadOnlyList<double?>, IReadOnlyList<double?>> change) =>
        this with
        {
            Profile = Profile is null ? null : change(ProfileQuantity.U, Profile),
            Statistics = new(Statistics.Select(each => KeyValuePair.Create(each.Key, change(each.Key, each.Value)))),
        };

    /// <summary>The largest magnitude in one of its profiles.</summary>
    public double Peak(ProfileQuantity quantity) => AtStations(quantity)!.Max(value => Abs(value ?? 0));

    /// <summary>
    /// That of one of its profiles. A statistic's floor is in the units of the wall with more friction. Where no
    /// friction was recorded, the peak stands in for the wall unit.
    /// </summary>
    public Tolerance ToleranceInSI(ProfileQuantity quantity, Tolerances tolerances)
    {
        Tolerance given = tolerances.OfProfile(quantity);
        if (quantity == ProfileQuantity.U)
            return given;
        double uTau = Enum.GetValues<Wall>().Max(wall => Computed[Observables.FrictionAt(wall)] ?? 0);
        double unit = uTau > 0 ? quantity.WallUnit(uTau, Case.Nu) : Peak(quantity);
        return given with { Absolute = given.Absolute * unit };
    }

    public CaseResult ToResult(Driving driving) => new(Case, Prediction.Of(Computed), driving);

    public FlowType? ComputedType(Driving driving) =>
        (Prediction.Of(Computed) with { StressRatio = StressRatio }).TypeIn(Case, driving);

    private static double?[] Sampled(
        Curve curve,
        Func<double, double> valueAt,
        IEnumerable<double> stations,
        FlowConditions flow
    )
    {
        double? At(double y) => y > flow.Span || curve.IsHiddenAt(y) ? null : valueAt(y);
        return [.. stations.Select(station => At(station * flow.Gap))];
    }

    private static double Rounded(double value) =>
        double.Parse(value.ToString(DigitsOfStatistics, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
