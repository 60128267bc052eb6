using CouetteValidation.Harness.Files;

namespace CouetteValidation.Harness.Cases;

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

    public static Column StressRatio { get; } = new("stress_ratio", "stressratio", new Unit("1", 1));

    public static Column Converged { get; } = new("converged", "converged");

    /// <summary>By <see cref="Quantity"/>.</summary>
    public static Column[] Values { get; } =
    [
        new("umax_m_s", "umax maxvelocity", Speed),
        new("uavg_m_s", "uavg uave uav umean ubulk bulkvelocity meanvelocity", Speed),
        new("utau1_m_s", "utau1 ut1 ustar1", Speed),
        new("utau2_m_s", "utau2 ut2 ustar2", Speed),
    ];

    public static Column[] ValueLimits { get; } =
        Array.ConvertAll(Values, column => LimitOn(column, column.Name[..^4], Speed));

    public static Column WallSpeedLimit { get; } = LimitOn(WallSpeed, "wall_speed", Speed);

    public static Column DpdxLimit { get; } = LimitOn(Dpdx, "dpdx", Gradient[..1]);

    public static Column NuLimit { get; } = LimitOn(Nu, "nu", Kinematic);

    public static Column Profile { get; } = new("profile", "profile profilefile");

    /// <summary>In the order of <see cref="Profiles.ProfileOptions.Keys"/>.</summary>
    public static Column[] ProfileOptions { get; } =
    [
        new("profile_y", "profiley"),
        new("profile_u", "profileu"),
        new("profile_series", "profileseries"),
        new("profile_y_unit", "profileyunit"),
        new("profile_u_unit", "profileuunit"),
        new("profile_origin", "profileorigin"),
    ];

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
        .. ProfileOptions,
    ];

    /// <summary>The conditions are known too, so that a filled-in copy of the case table serves as results.</summary>
    public static Column[] OfResults { get; } = [.. OfCases, StressRatio, Converged];

    private static Column LimitOn(Column of, string name, Unit[] units) =>
        new(
            $"{name}_uncertainty_pct",
            string.Join(
                ' ',
                of.Spellings.Split(' ')[..2]
                    .SelectMany(spelling => LimitWords.Split(' ').Select(word => spelling + word))
            ),
            [Percent, .. units]
        );
}
