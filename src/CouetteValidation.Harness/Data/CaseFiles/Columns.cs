using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The columns of case files and result tables, as people head them.</summary>
internal static class Columns
{
    private const string LimitWords = "uncertainty unc u95";

    private static readonly Unit Percent = new("% pct percent", 1, UnitKind.Relative);
    private static readonly Unit[] DynamicViscosity =
    [
        new("pas kgms nsm2", 1, UnitKind.Dynamic),
        new("mpas cp", 1e-3, UnitKind.Dynamic),
    ];

    /// <summary>What may stand for an SI unit. One that is not here is known only as itself.</summary>
    private static readonly Dictionary<PhysicalUnit, Unit[]> UnitsOf = new()
    {
        [PhysicalUnit.None] = [new("1", 1)],
        [PhysicalUnit.Length] =
        [
            new("m", 1),
            new("mm", 1e-3),
            new("cm", 1e-2),
            new("in inch", 0.0254),
            new("ft", 0.3048),
        ],
        [PhysicalUnit.Speed] =
        [
            new("ms ms1 mpers msec", 1),
            new("mms mms1", 1e-3),
            new("cms cms1", 1e-2),
            new("fts", 0.3048),
            new("kmh", 1 / 3.6),
        ],
        [PhysicalUnit.Acceleration] =
        [
            new("ms2", 1),
            new("pam pam1 paperm nm3", 1, UnitKind.Dynamic),
            new("kpam", 1e3, UnitKind.Dynamic),
        ],
        [PhysicalUnit.Viscosity] = [new("m2s m2s1", 1), new("mm2s cst", 1e-6), new("cm2s", 1e-4), .. DynamicViscosity],
    };

    public static Column Id { get; } = new("id", "id case caseid casename caseno casenumber name run");

    public static Column Type { get; } = new("type", "type flowtype");

    public static Column Source { get; } = new("source", "source reference");

    public static Column SourceKind { get; } = new("source_kind", "sourcekind");

    public static Column Mu { get; } = new("mu_pa_s", "mu dynamicviscosity", DynamicViscosity);

    public static Column Density { get; } =
        new("density_kg_m3", "density rho", new Unit("kgm3", 1), new Unit("gcm3", 1e3));

    /// <summary>One for each observable.</summary>
    public static Column[] Values { get; } = [.. Observables.All.Select(ColumnOf)];

    private static readonly Column[] ValueLimits =
    [
        .. Observables.All.Select(each => LimitOn(ValueOf(each), StemOf(each))),
    ];

    private static readonly Dictionary<Condition, Column> Conditions = Condition.All.ToDictionary(
        each => each,
        ColumnOf
    );

    private static readonly Dictionary<Condition, Column> ConditionLimits = Condition
        .All.Where(each => !each.IsExact)
        .ToDictionary(each => each, each => LimitOn(ValueOf(each), each.ColumnStem));

    public static Column Profile { get; } = new("profile", "profile profilefile");

    /// <summary>By the keys of <see cref="ProfileOptions.Parse"/>.</summary>
    public static IReadOnlyDictionary<string, Column> OfProfileOptions { get; } =
        new ProfileOptions().Spelled().ToDictionary(option => option.Key, option => ProfileColumn(option.Key));

    public static Column[] OfCases { get; } =
    [
        Id,
        Type,
        .. Conditions.Values,
        .. Values,
        Source,
        SourceKind,
        Mu,
        Density,
        .. ValueLimits,
        .. ConditionLimits.Values,
        Profile,
        .. OfProfileOptions.Values,
    ];

    public static Column ValueOf(Observable observable) => Values[observable.Place];

    public static Column LimitOf(Observable observable) => ValueLimits[observable.Place];

    public static Column ValueOf(Condition condition) => Conditions[condition];

    /// <summary>The column that gives a condition under this header, where μ may stand for ν.</summary>
    public static Column ValueOf(Condition condition, TableHeader header) =>
        condition == Condition.Nu && !header.Has(ValueOf(condition)) ? Mu : ValueOf(condition);

    /// <summary>Null for a condition that is exact.</summary>
    public static Column? LimitOf(Condition condition) => ConditionLimits.GetValueOrDefault(condition);

    /// <summary>What the columns of an observable and of its limit start with.</summary>
    public static string StemOf(Observable observable) =>
        // People have long headed Uavg itself with these.
        observable.Key switch
        {
            "u_avg" => "u_avg_plus",
            "u_bulk" => "u_bulk_over_utau",
            _ => observable.Key,
        };

    private static Column ColumnOf(Condition condition) =>
        ColumnOf(condition.ColumnStem, condition.PhysicalUnit, condition.Spellings);

    private static Column ColumnOf(Observable observable) =>
        ColumnOf(StemOf(observable), observable.PhysicalUnit, [.. observable.Spellings, .. InWallUnits(observable)]);

    private static Column ColumnOf(string stem, PhysicalUnit unit, IEnumerable<string> otherSpellings)
    {
        string spellings = string.Join(' ', otherSpellings.Prepend(Names.Squash(stem)));
        Unit[] units = UnitsOf.GetValueOrDefault(unit) ?? [new Unit(Names.Squash(unit.Label), 1)];
        return new Column(unit.Suffixed(stem), spellings, units);
    }

    /// <summary>The spellings of a landmark of U, k or θ with its plus sign: U+_30, u30+, k+ peak.</summary>
    private static IEnumerable<string> InWallUnits(Observable observable)
    {
        if (observable.Key.Split('_') is not ["u" or "k" or "theta", not "bulk"] parts)
            return [];
        string[] symbols = parts[0] == "theta" ? ["theta", "θ", "t"] : [parts[0]];
        string[] places = parts[1] switch
        {
            "peak" => ["peak", "max"],
            "mid" => ["mid", "centre", "center"],
            "avg" => ["avg", "bulk", "b"],
            _ => [parts[1]],
        };
        string[] marks = ["+", "plus"];
        IEnumerable<string> Spell(string place, string plus) =>
            symbols.SelectMany(symbol => new[] { symbol + plus + place, symbol + place + plus, place + symbol + plus });
        return places.SelectMany(place => marks.SelectMany(plus => Spell(place, plus)));
    }

    private static Column ProfileColumn(string key) =>
        key == "from-profile"
            ? new Column("profile_supplies", "profilesupplies fromprofile")
            : new Column($"profile_{key.Replace('-', '_')}", Names.Squash($"profile {key}"));

    /// <summary>A limit goes by the first two spellings of its value, followed by a word for a limit.</summary>
    private static Column LimitOn(Column of, string name)
    {
        IEnumerable<string> spellings = of
            .Spellings.Split(' ')
            .Take(2)
            .SelectMany(spelling => LimitWords.Split(' ').Select(word => spelling + word));
        IEnumerable<Unit> units = of.Units.Where(unit => unit.Kind != UnitKind.Dynamic);
        return new Column($"{name}_uncertainty_pct", string.Join(' ', spellings), [Percent, .. units]);
    }
}
