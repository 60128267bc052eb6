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
    public double? Gap
    {
        get => this[Condition.Gap];
        init => Conditions = Conditions.With(Condition.Gap, value);
    }

    /// <summary>ν, the kinematic viscosity.</summary>
    public double? Nu
    {
        get => this[Condition.Nu];
        init => Conditions = Conditions.With(Condition.Nu, value);
    }

    /// <summary>The speed of wall 2, relative to wall 1.</summary>
    public double? WallSpeed
    {
        get => this[Condition.WallSpeed];
        init => Conditions = Conditions.With(Condition.WallSpeed, value);
    }

    /// <summary>G = (1/ρ) dp/dx. A negative G drives the flow forward.</summary>
    public double? Dpdx
    {
        get => this[Condition.Dpdx];
        init => Conditions = Conditions.With(Condition.Dpdx, value);
    }

    /// <summary>The heat transfer, if there is any.</summary>
    public Heating? Heating
    {
        get => Conditions.Heating;
        init => Conditions = Conditions.With(value);
    }

    /// <summary>The cross-section. In a pipe, the gap is the diameter.</summary>
    public FlowGeometry? Geometry
    {
        get => (FlowGeometry?)this[Condition.Geometry];
        init => Conditions = ConditionsWith(Condition.Geometry, (int?)value);
    }

    /// <summary>The rotation number Ω H/Uavg of a channel that turns about its spanwise axis.</summary>
    public double? Rotation
    {
        get => this[Condition.Rotation];
        init => Conditions = Conditions.With(Condition.Rotation, value);
    }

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

    /// <summary>Those that are given.</summary>
    internal ConditionValues Conditions { get; init; } = ConditionValues.None;

    internal bool IsPipe => Geometry == FlowGeometry.Pipe;

    internal bool Rotates => Rotation is not (null or 0);

    internal bool HasDrive => Dpdx is not null || BulkVelocity is not null;

    /// <summary>Null if it is not given.</summary>
    internal double? this[Condition condition] => Conditions[condition];

    /// <summary>A channel in wall units: H = 2, G = −1 and ν = 1/Reτ. If it is made a pipe, G becomes −2.</summary>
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

    /// <summary>A copy with one condition set or, with null, removed.</summary>
    public RunInput With(Condition condition, double? value) =>
        this with
        {
            Conditions = ConditionsWith(condition, value),
        };

    /// <summary>The flow that these conditions drive. Those that are not given have their defaults.</summary>
    /// <exception cref="InputException">One that has no default is lacking, or they do not go together.</exception>
    public Flow ToFlow()
    {
        FlowConditions conditions = ToConditions();
        if (BulkVelocity is { } bulk)
            return conditions.DrivenByBulk(bulk);
        if (WallStress is not { } stress)
            return conditions.DrivenByGradient();

        // A pipe or a rotating channel refuses any wall stress, so it is not asked for a second condition first.
        if (!conditions.IsPlain || (WallSpeed is not null && Dpdx is null))
            return conditions.Completing(
                Flow.FromStressAndSpeed(conditions.Gap, conditions.Nu, stress, conditions.WallSpeed, StressWall)
            );
        if (WallSpeed is null && Dpdx is { } dpdx)
            return conditions.Completing(
                Flow.FromStressAndGradient(conditions.Gap, conditions.Nu, stress, dpdx, StressWall)
            );
        throw new InputException(
            $"{Member("RunInput.WallStress")} needs exactly one of {MemberFor(Condition.WallSpeed)} and "
                + $"{MemberFor(Condition.Dpdx)}, and finds the other. Give one of the two."
        );
    }

    /// <summary>The public member that gives a condition, as messages name it.</summary>
    internal static Phrase MemberFor(Condition condition) =>
        Member($"{(condition.IsOfHeat ? nameof(Heating) : nameof(RunInput))}.{condition.Member}");

    /// <summary>Once a reader has filled in the required ones. Any other that is not given has its default.</summary>
    internal FlowConditions ToConditions() => FlowConditions.From(condition => this[condition]);

    /// <summary>The walls of a pipe and of a rotating channel are at rest, whatever a profile seems to show.</summary>
    /// <exception cref="InputException">The duct does not go with the other conditions.</exception>
    internal RunInput WithWallsOfDuct()
    {
        if (!IsPipe && !Rotates)
            return this;
        (this with { Gap = ChannelGap, Nu = 1 }).ToConditions().RequireModelled();
        return this with { WallSpeed = 0 };
    }

    internal void RequireNumbers()
    {
        foreach (Condition condition in Condition.RequiredFirst)
        {
            if (condition.IsPositive && this[condition] is { } size)
                Require.Positive(size, MemberFor(condition));
            else
                Require.Finite(this[condition] ?? 0, MemberFor(condition));
        }

        Heating?.Check();
        Require.Finite(BulkVelocity ?? 0, Member("RunInput.BulkVelocity"));
        Require.Finite(WallStress ?? 0, Member("RunInput.WallStress"));
    }

    /// <summary>An input in wall units keeps Uτ = 1 when its geometry changes.</summary>
    private ConditionValues ConditionsWith(Condition condition, double? value)
    {
        ConditionValues changed = Conditions.With(condition, value);
        if (condition != Condition.Geometry || !IsByReynoldsNumber || Dpdx is null)
            return changed;
        double WallPerArea(double? geometry) => geometry == (int)FlowGeometry.Pipe ? 2 : 1;
        return changed.With(Condition.Dpdx, Dpdx * WallPerArea(value) / WallPerArea(this[condition]));
    }
}
