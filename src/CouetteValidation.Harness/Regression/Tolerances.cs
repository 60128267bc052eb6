namespace CouetteValidation.Harness;

/// <summary>How far each observable, and the velocity profile, may move and still be unchanged. Immutable.</summary>
public sealed class Tolerances
{
    internal const string ProfileKey = "profile";

    private const string AllKey = "all";
    private const double LargestFloor = 1e30;

    // Near a wall U is small, so its floor is above that of the observables.
    private static readonly Tolerance DefaultOfProfile = new(Relative: 1e-5, Absolute: 1e-7);

    private readonly Dictionary<string, Tolerance> byKey;

    private Tolerances(Dictionary<string, Tolerance> byKey) => this.byKey = byKey;

    /// <summary>Far above round-off, and far below what a change of 0.1 in A⁺ does.</summary>
    public static Tolerances Default { get; } = Defaults();

    /// <summary>That of U at each recorded station.</summary>
    public Tolerance Profile => byKey[ProfileKey];

    internal static IEnumerable<string> Keys => KeysOf(Observables.All);

    /// <summary>That of one observable.</summary>
    public Tolerance this[Observable observable] => byKey[observable.Key];

    /// <summary>A copy with one tolerance changed, or all of them.</summary>
    /// <param name="key">An <see cref="Observable.Key"/>, "profile" or "all".</param>
    /// <param name="relative">The fraction.</param>
    /// <param name="absolute">The floor, in the value's own unit. By default it stays.</param>
    /// <exception cref="InputException">The key is unknown, or a number is out of range.</exception>
    public Tolerances With(string key, double relative, double? absolute = null)
    {
        if (key != AllKey && !byKey.ContainsKey(key))
            throw InputException.Unknown("quantity in Tolerances.With", key, Keys);
        bool isFraction = relative is >= 0 and < 1;
        bool isFloor = absolute is null or (>= 0 and <= LargestFloor);
        if (!isFraction || !isFloor)
            throw new InputException(
                "Tolerances.With must be a fraction from 0 to below 1, with a floor that is not negative, "
                    + "as in utau2=1e-3,1e-4."
            );

        Dictionary<string, Tolerance> changed = new(byKey);
        foreach (string chosen in Keys.Where(each => key == AllKey || key == each))
            changed[chosen] = new Tolerance(relative, absolute ?? byKey[chosen].Absolute);
        return new Tolerances(changed);
    }

    /// <summary>Asks for each key in turn. One without an answer gets its default.</summary>
    internal static Tolerances From(Func<string, Tolerance?> given) =>
        new(Keys.ToDictionary(key => key, key => given(key) ?? Default.Of(key)));

    internal static IEnumerable<string> KeysOf(IEnumerable<Observable> observables) =>
        observables.Select(observable => observable.Key).Append(ProfileKey);

    internal Tolerance Of(string key) => byKey[key];

    private static Tolerances Defaults()
    {
        Dictionary<string, Tolerance> byKey = Observables.All.ToDictionary(each => each.Key, each => each.Tolerance);
        byKey.Add(ProfileKey, DefaultOfProfile);
        return new Tolerances(byKey);
    }
}
