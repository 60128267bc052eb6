namespace CouetteValidation.Harness;

/// <summary>
/// Everything that a prediction can be compared with. An observable is defined once, here or with its score: case
/// files, errors, uncertainty, baselines, fits, tables and figures all loop over this list.
/// </summary>
public static class Observables
{
    private const string Velocities = "Peak and bulk velocity";
    private const string Frictions = "Friction velocities";

    // The root of a stress needs, near zero, the root of the solver's 1e-10 for a floor.
    private static readonly Tolerance RootOfStress = new(Relative: 1e-5, Absolute: 1e-5);

    private static readonly List<Observable> Defined = [];

    /// <summary>The largest velocity, walls included.</summary>
    public static Observable Umax { get; } =
        Define(
            new Observable("umax", Symbols.Umax, PhysicalUnit.Speed, flow => flow.Umax)
            {
                CountsIn = ScoreKind.Score,
                Topic = Velocities,
                Spellings = ["maxvelocity"],
                IsFixedBy = imposed => imposed.IsMonotonic,
                AssumedLimit = (data, value) => data.Accuracy.Velocity.Of(value),
            }
        );

    /// <summary>The mean velocity over the cross-section.</summary>
    public static Observable Uavg { get; } =
        Define(
            new Observable("uavg", Symbols.Uavg, PhysicalUnit.Speed, flow => flow.Uavg)
            {
                CountsIn = ScoreKind.Score,
                Topic = Velocities,
                Spellings = ["uave", "uav", "umean", "ubulk", "bulkvelocity", "meanvelocity"],
                IsFixedBy = imposed => imposed.ImposesBulk || imposed.IsCouette,
                AssumedLimit = (data, value) => data.Accuracy.Velocity.Of(value),
                ShowsBias = true,
            }
        );

    /// <summary>The friction velocity at wall 1, which is at rest.</summary>
    public static Observable Utau1 { get; } =
        Define(
            new Observable("utau1", Symbols.UTau1, PhysicalUnit.Speed, flow => flow.UTau1)
            {
                CountsIn = ScoreKind.Score,
                Kind = MeasurementKind.Friction,
                Topic = Frictions,
                Spellings = ["ut1", "ustar1"],
                IsMagnitude = true,
                IsFixedBy = imposed => imposed.IsChannelWithGradient,
                AssumedLimit = (data, value) => data.Accuracy.Friction.Of(value),
                ShowsBias = true,
            }
        );

    /// <summary>The friction velocity at wall 2. It can be near zero, so its error is taken over Uτ1.</summary>
    public static Observable Utau2 { get; } =
        Define(
            new Observable("utau2", Symbols.UTau2, PhysicalUnit.Speed, flow => flow.UTau2)
            {
                CountsIn = ScoreKind.Score,
                Kind = MeasurementKind.Friction,
                Topic = Frictions,
                Spellings = ["ut2", "ustar2"],
                IsMagnitude = true,
                ScaledBy = Utau1,
                Form = new SignedStress("tau2", Symbols.Tau2),
                IsFixedBy = imposed => imposed.IsChannelWithGradient,
                AssumedLimit = (data, _) => LimitOfStress(data, Utau1),
                Tolerance = RootOfStress,
            }
        );

    /// <summary>The four quantities, in the order of <see cref="Quantity"/>.</summary>
    public static IReadOnlyList<Observable> Scored { get; } = [Umax, Uavg, Utau1, Utau2];

    /// <summary>The landmarks, which are single values from profiles, such as "u_30" and "k_peak".</summary>
    public static IReadOnlyList<Observable> Landmarks { get; } =
    [
        .. Scores.All.SelectMany(kind => kind.Definition().DefineLandmarks()).Select(Define),
        .. new RotationLandmarks().DefineLandmarks().Select(Define),
    ];

    /// <summary>All of them, in the order of tables. Later releases add to it.</summary>
    public static IReadOnlyList<Observable> All { get; } = Defined.AsReadOnly();

    private static ILookup<ScoreKind?, Observable> ByScore { get; } = Defined.ToLookup(each => each.CountsIn);

    /// <summary>The observable with this key.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Observable Named(string key) =>
        Defined.Find(observable => observable.Key == key)
        ?? throw Require.Unknown("observable", key, Defined.Select(observable => observable.Key));

    internal static IEnumerable<Observable> CountedBy(ScoreKind kind) => ByScore[kind];

    internal static IEnumerable<Observable> CountedBy(ScoreKind kind, FlowConditions flow) =>
        All.Where(each => each.ScoreIn(flow) == kind);

    /// <summary>The landmarks for which one of the readings has a value.</summary>
    internal static Observable[] LandmarksIn(IEnumerable<Readings> readings) =>
        [.. Landmarks.Where(landmark => readings.Any(each => each[landmark] is not null))];

    internal static Observable FrictionAt(Wall wall) => wall == Wall.Lower ? Utau1 : Utau2;

    /// <summary>The scored four, and any other but a landmark for which one of the readings has a value.</summary>
    internal static Observable[] ShownFor(IEnumerable<Readings> readings) =>
        [
            .. All.Except(Landmarks)
                .Where(observable => observable.IsScored || readings.Any(each => each[observable] is not null)),
        ];

    /// <summary>Those whose errors have an uncertainty budget. Other landmarks have the data's scatter alone.</summary>
    internal static Observable[] BudgetedIn(Readings measurements) =>
        measurements[HeatScore.Nusselt] is null
            ? ShownFor([measurements])
            : [.. ShownFor([measurements]), HeatScore.Nusselt];

    /// <summary>The absolute limit of the stress whose root is <paramref name="friction"/>.</summary>
    private static Limit? LimitOfStress(MeasuredData data, Observable friction)
    {
        if (data.LimitOf(friction) is not { } limit)
            return null;
        return new Limit(2 * data.Values[friction]!.Value * limit.Value, IsAssumed: true);
    }

    private static Observable Define(Observable observable)
    {
        observable.Place = Defined.Count;
        Defined.Add(observable);
        return observable;
    }
}
