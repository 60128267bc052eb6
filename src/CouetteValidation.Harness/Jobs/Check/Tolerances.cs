namespace CouetteValidation.Harness;

/// <summary>How far each observable and each profile may move and still be unchanged. Immutable.</summary>
public sealed class Tolerances
{
    internal const string ProfileKey = "profile";
    internal const string LandmarksKey = "landmarks";
    internal const string StatisticsKey = "statistics";

    private const string AllKey = "all";
    private const double LargestFloor = 1e30;

    // Near a wall U is small, so its floor is above that of the observables.
    private static readonly Tolerance DefaultOfProfile = new(Relative: 1e-5, Absolute: 1e-7);

    // In wall units, since in SI a slow flow's whole k or ε can lie below a fast flow's round-off.
    private static readonly Tolerance DefaultOfStatistic = new(Relative: 1e-5, Absolute: 1e-7);

    private readonly Dictionary<string, Tolerance> byKey;

    private Tolerances(Dictionary<string, Tolerance> byKey) => this.byKey = byKey;

    /// <summary>Far above round-off, and far below what a change of 0.1 in A⁺ does.</summary>
    public static Tolerances Default { get; } = From(_ => null);

    /// <summary>The tolerance of U at each recorded station.</summary>
    public Tolerance Profile => byKey[ProfileKey];

    internal static IEnumerable<string> Keys => KeysOf(Observables.All, RecordedCase.BesideU);

    /// <summary>The tolerance of one observable.</summary>
    public Tolerance this[Observable observable] => byKey[observable.Key];

    /// <summary>
    /// The tolerance of a profile at each recorded station. The floor of U is in m/s, and the others are in wall units.
    /// </summary>
    public Tolerance OfProfile(ProfileQuantity quantity) => byKey[KeyOf(quantity)];

    /// <summary>A copy with one tolerance changed, or a group of them.</summary>
    /// <param name="key">
    /// An <see cref="Observable.Key"/>, "profile" for that of U, the <see cref="ProfileQuantity.Key"/> of another
    /// profile, or one of the groups "landmarks", "statistics" and "all".
    /// </param>
    /// <param name="relative">The fraction.</param>
    /// <param name="absolute">
    /// The floor, in the value's own unit or, for a statistic, in wall units. By default it stays. With "all" it is in
    /// m/s, and so is given to the velocities alone.
    /// </param>
    /// <exception cref="InputException">The key is unknown, or a number is out of range.</exception>
    public Tolerances With(string key, double relative, double? absolute = null)
    {
        IEnumerable<string> chosen = KeysNamedBy(key);
        bool isFraction = relative is >= 0 and < 1;
        bool isFloor = absolute is null or (>= 0 and <= LargestFloor);
        if (!isFraction || !isFloor)
            throw new InputException(
                $"{Member("Tolerances.With")} must be a fraction from 0 to below 1, "
                    + $"with an absolute tolerance that is not negative, "
                    + $"as in utau2={Numeral("1e-3")},{Numeral("1e-4")}."
            );

        Dictionary<string, Tolerance> changed = new(byKey);
        foreach (string each in chosen)
        {
            double? floor = key != AllKey || IsOfSpeed(each) ? absolute : null;
            changed[each] = new Tolerance(relative, floor ?? byKey[each].Absolute);
        }

        return new Tolerances(changed);
    }

    /// <summary>Asks for each key in turn. One without an answer gets its default.</summary>
    internal static Tolerances From(Func<string, Tolerance?> given) =>
        new(Keys.ToDictionary(key => key, key => given(key) ?? DefaultOf(key)));

    /// <summary>Those that a run can have a use for.</summary>
    internal static IEnumerable<string> KeysIn(RunScope scope)
    {
        bool IsInScope(Observable each) => each.CountsIn is not { } kind || scope.Scores.Contains(kind);
        return KeysOf(Observables.All.Where(IsInScope), RecordedCase.BesideU.Intersect(scope.Profiles));
    }

    /// <summary>Those of the observables, of U's profile, and of the statistics.</summary>
    internal static IEnumerable<string> KeysOf(
        IEnumerable<Observable> observables,
        IEnumerable<ProfileQuantity> statistics
    ) => observables.Select(observable => observable.Key).Append(ProfileKey).Concat(statistics.Select(KeyOf));

    internal static string KeyOf(ProfileQuantity quantity) => quantity == ProfileQuantity.U ? ProfileKey : quantity.Key;

    /// <summary>The group that a key belongs to or, without one, the key itself.</summary>
    internal static string GroupOf(string key)
    {
        if (ObservableOf(key) is { IsLandmark: true })
            return LandmarksKey;
        return ProfileQuantity.Statistics.Any(quantity => quantity.Key == key) ? StatisticsKey : key;
    }

    internal static List<string> KeysNamedBy(string name)
    {
        List<string> keys = [.. Keys.Where(key => name == AllKey || name == key || name == GroupOf(key))];
        if (keys.Count == 0)
            throw Require.Unknown(
                $"quantity in {Member("Tolerances.With")}",
                name,
                [.. Keys, LandmarksKey, StatisticsKey]
            );
        return keys;
    }

    internal Tolerance Of(string key) => byKey[key];

    /// <summary>A value that is within these is within both.</summary>
    internal Tolerances NarrowedTo(Tolerances other) =>
        From(key => new Tolerance(
            Min(Of(key).Relative, other.Of(key).Relative),
            Min(Of(key).Absolute, other.Of(key).Absolute)
        ));

    private static Observable? ObservableOf(string key) => Observables.All.FirstOrDefault(each => each.Key == key);

    private static bool IsOfSpeed(string key) =>
        key == ProfileKey || ObservableOf(key)?.PhysicalUnit == PhysicalUnit.Speed;

    private static Tolerance DefaultOf(string key) =>
        key == ProfileKey ? DefaultOfProfile : ObservableOf(key)?.Tolerance ?? DefaultOfStatistic;
}
