using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The columns of case files and result tables, as people head them.</summary>
internal static class Columns
{
    private const string LimitWords = "uncertainty unc u95";

    private static readonly Unit Percent = new("% pct percent", 1, UnitKind.Relative);
    private static readonly Unit[] Length =
    [
        new("m", 1),
        new("mm", 1e-3),
        new("cm", 1e-2),
        new("in inch", 0.0254),
        new("ft", 0.3048),
    ];
    private static readonly Unit[] Speed =
    [
        new("ms ms1 mpers msec", 1),
        new("mms mms1", 1e-3),
        new("cms cms1", 1e-2),
        new("fts", 0.3048),
        new("kmh", 1 / 3.6),
    ];
    private static readonly Unit[] Gradient =
    [
        new("ms2", 1),
        new("pam pam1 paperm nm3", 1, UnitKind.Dynamic),
        new("kpam", 1e3, UnitKind.Dynamic),
    ];
    private static readonly Unit[] Kinematic = [new("m2s m2s1", 1), new("mm2s cst", 1e-6), new("cm2s", 1e-4)];
    private static readonly Unit[] Dynamic =
    [
        new("pas kgms nsm2", 1, UnitKind.Dynamic),
        new("mpas cp", 1e-3, UnitKind.Dynamic),
    ];

    public static Column Id { get; } = new("id", "id case caseid casename caseno casenumber name run");

    public static Column Type { get; } = new("type", "type flowtype");

    public static Column Source { get; } = new("source", "source reference");

    public static Column SourceKind { get; } = new("source_kind", "sourcekind");

    public static Column Gap { get; } = new("gap_m", "gap h 2h height channelheight", Length);

    public static Column WallSpeed { get; } =
        new("wall_speed_m_s", "wallspeed uw uwall vw wallvelocity beltspeed", Speed);

    public static Column Dpdx { get; } = new("dpdx_m_s2", "dpdx g pressuregradient 1rhodpdx", Gradient);

    public static Column Nu { get; } = new("nu_m2_s", "nu kinematicviscosity viscosity", [.. Kinematic, .. Dynamic]);

    public static Column Mu { get; } = new("mu_pa_s", "mu dynamicviscosity", Dynamic);

    public static Column Density { get; } =
        new("density_kg_m3", "density rho", new Unit("kgm3", 1), new Unit("gcm3", 1e3));

    public static Column StressRatio => ValueOf(Observables.Named("stress_ratio"));

    public static Column Converged { get; } = new("converged", "converged");

    /// <summary>One for each observable.</summary>
    public static Column[] Values { get; } = [.. Observables.All.Select(ColumnOf)];

    public static Column[] ValueLimits { get; } =
    [.. Observables.All.Select(each => LimitOn(ValueOf(each), StemOf(each), UnitsOf(each)))];

    public static Column WallSpeedLimit { get; } = LimitOn(WallSpeed, "wall_speed", Speed);

    public static Column DpdxLimit { get; } = LimitOn(Dpdx, "dpdx", Gradient[..1]);

    public static Column NuLimit { get; } = LimitOn(Nu, "nu", Kinematic);

    public static Column Profile { get; } = new("profile", "profile profilefile");

    /// <summary>By the keys of <see cref="ProfileOptions.Parse"/>.</summary>
    public static IReadOnlyDictionary<string, Column> OfProfileOptions { get; } =
        new ProfileOptions().Spelled().ToDictionary(option => option.Key, option => ProfileColumn(option.Key));

    public static Column[] OfCases { get; } =
    [
        Id,
        Type,
        Gap,
        WallSpeed,
        Dpdx,
        Nu,
        .. Values,
        Source,
        SourceKind,
        Mu,
        Density,
        .. ValueLimits,
        WallSpeedLimit,
        DpdxLimit,
        NuLimit,
        Profile,
        .. OfProfileOptions.Values,
    ];

    /// <summary>The conditions are known too, so that a filled-in copy of the case table serves as results.</summary>
    public static Column[] OfResults { get; } = [.. OfCases, Converged];

    public static Column ValueOf(Observable observable) => Values[observable.Place];

    public static Column LimitOf(Observable observable) => ValueLimits[observable.Place];

    /// <summary>What the columns of an observable and of its limit start with.</summary>
    public static string StemOf(Observable observable) =>
        // People have long headed Uavg itself "u_avg".
        observable.Key == "u_avg"
            ? "u_avg_plus"
            : observable.Key;

    private static Column ColumnOf(Observable observable)
    {
        string stem = StemOf(observable);
        IEnumerable<string> spellings = [Names.Squash(stem), .. observable.Spellings, .. InWallUnits(observable)];
        return new Column(observable.PhysicalUnit.Suffixed(stem), string.Join(' ', spellings), UnitsOf(observable));
    }

    /// <summary>The spellings of a landmark of U or k with its plus sign: U+_30, u30+, k+ peak.</summary>
    private static IEnumerable<string> InWallUnits(Observable observable)
    {
        if (observable.Key.Split('_') is not ["u" or "k", _] parts)
            return [];
        string symbol = parts[0];
        string[] places = parts[1] switch
        {
            "peak" => ["peak", "max"],
            "mid" => ["mid", "centre", "center"],
            "avg" => ["avg", "bulk", "b"],
            _ => [parts[1]],
        };
        string[] marks = ["+", "plus"];
        IEnumerable<string> Spell(string place, string plus) =>
            [symbol + plus + place, symbol + place + plus, place + symbol + plus];
        return places.SelectMany(place => marks.SelectMany(plus => Spell(place, plus)));
    }

    private static Unit[] UnitsOf(Observable observable)
    {
        if (observable.PhysicalUnit == PhysicalUnit.Speed)
            return Speed;
        return [new Unit(observable.Unit.Length == 0 ? "1" : Names.Squash(observable.Unit), 1)];
    }

    private static Column ProfileColumn(string key) =>
        key == "from-profile"
            ? new Column("profile_supplies", "profilesupplies fromprofile")
            : new Column($"profile_{key.Replace('-', '_')}", Names.Squash($"profile {key}"));

    /// <summary>A limit goes by the first two spellings of its value, followed by a word for a limit.</summary>
    private static Column LimitOn(Column of, string name, Unit[] units)
    {
        IEnumerable<string> spellings = of
            .Spellings.Split(' ')
            .Take(2)
            .SelectMany(spelling => LimitWords.Split(' ').Select(word => spelling + word));
        return new Column($"{name}_uncertainty_pct", string.Join(' ', spellings), [Percent, .. units]);
    }
}
