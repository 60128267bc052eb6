namespace CouetteValidation.Harness;

/// <summary>
/// What you know of a run beyond what its files say, in the run's own units. Whatever is given here is taken in place
/// of what a case folder says.
/// </summary>
public sealed record RunInput
{
    /// <summary>The gap where half of it is the unit of length.</summary>
    internal const double ChannelGap = 2;

    /// <summary>H, the whole distance between the walls, also if only half was computed.</summary>
    public double? Gap { get; init; }

    /// <summary>ν, the kinematic viscosity.</summary>
    public double? Nu { get; init; }

    /// <summary>The speed of wall 2, relative to wall 1.</summary>
    public double? WallSpeed { get; init; }

    /// <summary>G = (1/ρ) dp/dx. A negative G drives the flow forward.</summary>
    public double? Dpdx { get; init; }

    /// <summary>Uavg, if it drove the flow.</summary>
    public double? BulkVelocity { get; init; }

    /// <summary>τ = ν dU/dy at <see cref="StressWall"/>, as your code gives it.</summary>
    public double? WallStress { get; init; }

    /// <summary>The wall of <see cref="WallStress"/>.</summary>
    public Wall StressWall { get; init; }

    /// <summary>How to read a profile file.</summary>
    public ProfileOptions Reading { get; init; } = new();

    /// <summary>The file of y, if the profile file has only U. Their rows must match.</summary>
    public string? YFile { get; init; }

    /// <summary>The file of k, if it has its own. It has a column of y too, or else the profile file's rows.</summary>
    public string? KFile { get; init; }

    /// <summary>Likewise, the file of the stresses or ε.</summary>
    public string? StatisticsFile { get; init; }

    /// <summary>True if only a Reynolds number was given, so that the units are not the user's own choice.</summary>
    internal bool IsByReynoldsNumber { get; private init; }

    /// <summary>The case that gave these conditions. A profile may be scaled by its measured speeds.</summary>
    internal ReferenceCase? Case { get; init; }

    /// <summary>A channel in wall units: H = 2, G = −1 and ν = 1/Reτ.</summary>
    public static RunInput AtReTau(double reTau) =>
        new()
        {
            Gap = ChannelGap,
            Nu = 1 / Require.Positive(reTau, "The Reynolds number"),
            Dpdx = -1,
            IsByReynoldsNumber = true,
        };

    /// <summary>A channel with H = 2 and Uavg = 1, at this Uavg H/ν.</summary>
    public static RunInput AtReBulk(double reBulk) =>
        new()
        {
            Gap = ChannelGap,
            Nu = ChannelGap / Require.Positive(reBulk, "The Reynolds number"),
            BulkVelocity = 1,
            IsByReynoldsNumber = true,
        };
}
