using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness;

/// <summary>The columns in which a table of results may give the wall friction, and all that it may have.</summary>
internal static class ResultColumns
{
    private static readonly Unit[] Stress =
    [
        new("m2s2", 1),
        new("pa nm2", 1, UnitKind.Dynamic),
        new("kpa", 1e3, UnitKind.Dynamic),
    ];
    private static readonly Unit Ratio = new("nondimensional dimensionless", 1);

    public static Column Tau1 { get; } = new("tau1_m2_s2", "tau1 tauw1 tauwall1 wallstress1 wallshearstress1", Stress);

    public static Column Tau2 { get; } = new("tau2_m2_s2", "tau2 tauw2 tauwall2 wallstress2 wallshearstress2", Stress);

    /// <summary>Of both walls, like the columns below.</summary>
    public static Column Tau { get; } = new("tau_w_m2_s2", "tauw tau tauwall wallstress wallshearstress", Stress);

    public static Column Utau { get; } =
        new("utau_m_s", "utau ustar frictionvelocity", Columns.ValueOf(Observables.Utau1).Units);

    /// <summary>τw/(½ Uavg²) in a channel. With a moving wall, authors differ on the speed.</summary>
    public static Column Cf { get; } = new("cf", "cf skinfriction skinfrictioncoefficient", Ratio);

    public static Column CfOnBulk { get; } = new("cf_bulk", "cfbulk cfuavg", Ratio);

    public static Column CfOnWallSpeed { get; } = new("cf_uw", "cfuw cfwallspeed", Ratio);

    public static Column Converged { get; } = new("converged", "converged");

    public static Column[] OfBothWalls { get; } = [Utau, Tau, CfOnBulk, CfOnWallSpeed, Cf];

    public static Column[] Results { get; } = [.. Columns.Values, Tau1, Tau2, .. OfBothWalls];

    /// <summary>The conditions are known too, so that a filled-in copy of the case table serves as results.</summary>
    public static Column[] All { get; } = [.. Columns.OfCases, Converged, Tau1, Tau2, .. OfBothWalls];
}
