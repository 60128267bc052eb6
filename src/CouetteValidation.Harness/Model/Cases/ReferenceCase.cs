namespace CouetteValidation.Harness;

/// <summary>The sign of the measured stress ratio τ2/τ1.</summary>
public enum FlowType
{
    /// <summary>Positive: the velocity rises all the way across.</summary>
    Couette,

    /// <summary>Negative: the velocity peaks between the walls.</summary>
    Poiseuille,
}

/// <summary>What is imposed on a case besides its wall speed.</summary>
public enum Driving
{
    /// <summary>Its pressure gradient, or its Uavg if it has none.</summary>
    Pressure,

    /// <summary>Its measured Uavg.</summary>
    Bulk,
}

/// <summary>A flow and what was measured in it, in SI.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Gap">H.</param>
/// <param name="WallSpeed">Uw.</param>
/// <param name="Dpdx">G = (1/ρ) dp/dx. If null, the measured Uavg drives the flow.</param>
/// <param name="Nu">ν.</param>
/// <param name="Measured">The measurements.</param>
public sealed record ReferenceCase(
    string Id,
    double Gap,
    double WallSpeed,
    double? Dpdx,
    double Nu,
    Quantities Measured
)
{
    /// <summary>H.</summary>
    public double Gap
    {
        get => Conditions.Gap;
        init => Conditions = Conditions with { Gap = value };
    }

    /// <summary>Uw.</summary>
    public double WallSpeed
    {
        get => Conditions.WallSpeed;
        init => Conditions = Conditions with { WallSpeed = value };
    }

    /// <summary>G = (1/ρ) dp/dx. If null, the measured Uavg drives the flow.</summary>
    public double? Dpdx
    {
        get => Conditions.Dpdx;
        init => Conditions = Conditions with { Dpdx = value };
    }

    /// <summary>ν.</summary>
    public double Nu
    {
        get => Conditions.Nu;
        init => Conditions = Conditions with { Nu = value };
    }

    /// <summary>Its heat transfer, if it has any.</summary>
    public Heating? Heating
    {
        get => Conditions.Heating;
        init => Conditions = Conditions with { Heating = value };
    }

    /// <summary>Its cross-section. In a pipe, the gap is the diameter.</summary>
    public FlowGeometry Geometry
    {
        get => Conditions.Geometry;
        init => Conditions = Conditions with { Geometry = value };
    }

    /// <summary>The rotation number Ω H/Uavg of a channel that turns about its spanwise axis.</summary>
    public double Rotation
    {
        get => Conditions.Rotation;
        init => Conditions = Conditions with { Rotation = value };
    }

    /// <summary>Everything that was measured.</summary>
    public Readings Measurements { get; init; } = Measured.Over(Readings.None);

    /// <summary>The four quantities among the measurements.</summary>
    public Quantities Measured
    {
        get => Quantities.Of(Measurements);
        init => Measurements = value.Over(Measurements);
    }

    /// <summary>The sign of the measured stress ratio, if known.</summary>
    public FlowType? Type { get; init; }

    /// <summary>Who measured it.</summary>
    public string Source { get; init; } = "";

    /// <summary>
    /// Whether it is an experiment or a simulation. If null, a copy of a built-in case has that one's kind, and any
    /// other is an experiment.
    /// </summary>
    public SourceKind? StatedKind { get; init; }

    /// <summary>
    /// The uncertainty of its values. Limits that are not given here are assumed, and reports say so.
    /// </summary>
    public CaseLimits? Limits { get; init; }

    /// <summary>The measured τ2/τ1, signed by <see cref="Type"/>.</summary>
    public double? StressRatio
    {
        get
        {
            if (Type is null || Measurements[Observables.Utau1] is not (> 0 and { } high))
                return null;
            return Measurements[Observables.Utau2] is { } low
                ? StressSign.Factor(Type) * low * low / (high * high)
                : null;
        }
    }

    /// <summary>True if its properties vary, or if something was measured of its temperature.</summary>
    internal bool DependsOnHeat =>
        Heating is not null
        && (
            Heating.HasVariableProperties
            || Observables.CountedBy(ScoreKind.Heat).Any(each => Measurements[each] is not null)
            || Profile?.Statistics[ProfileQuantity.Theta] is not null
        );

    /// <summary>True if its file says that <see cref="Source"/> is from memory.</summary>
    internal bool IsSourceFromMemory { get; init; }

    /// <summary>The Uτ1 of its wall units. A heated channel need not list it as a measurement, since G fixes it.</summary>
    internal double? FrictionVelocity =>
        Measurements[Observables.Utau1] ?? (Heating is null ? null : Conditions.ImposedFriction);

    /// <summary>The measured Reτ = Uτ1 H/(2ν).</summary>
    internal double? FrictionReynolds => FrictionVelocity * Gap / 2 / Nu;

    /// <summary>The Reτ by which it is known: wall 1's or, under rotation, that of the mean wall stress.</summary>
    internal double? NominalReynolds =>
        Rotation == 0 ? FrictionReynolds : RotationLandmarks.MeanFriction(Measurements) * Gap / 2 / Nu;

    /// <summary>False for a pipe and for a channel of a rotating series, even the one at rest.</summary>
    internal bool IsPlain => Family is not (FlowFamily.Pipe or FlowFamily.Rotating);

    /// <summary>The measured units of wall 1. Null if it has no known stress.</summary>
    internal WallScale? WallScale => WallScale.Of(Conditions, FrictionVelocity);

    /// <summary>True for one that was measured and, in a heated case, for those of heat, which are its answers.</summary>
    internal bool HasLandmark(Observable landmark) =>
        Measurements[landmark] is not null || (Heating is not null && landmark.CountsIn == ScoreKind.Heat);

    internal FlowFamily Family
    {
        get
        {
            if (Conditions.IsPipe)
                return FlowFamily.Pipe;
            if (Rotation != 0 || RotationLandmarks.AreIn(Measurements))
                return FlowFamily.Rotating;
            if (WallSpeed == 0)
                return FlowFamily.Channel;
            return Dpdx == 0 ? FlowFamily.Couette : FlowFamily.Mixed;
        }
    }

    internal FlowConditions Conditions { get; init; } = new(Gap, WallSpeed, Dpdx, Nu);

    internal MeasuredProfile? Profile { get; init; }

    /// <summary>Null unless several sets were combined.</summary>
    internal SetMembership? Set { get; init; }

    /// <summary>True if its set's name was put before its id, because sets share ids.</summary>
    internal bool IsRenamed => Set is not null && Id == Set.FullId;

    /// <summary>The case as its own set has it.</summary>
    internal ReferenceCase Alone => Set is null ? this : this with { Id = Set.OwnId, Set = null };

    /// <summary>The flow that a solver is given.</summary>
    /// <exception cref="InputException">It is to be driven by a Uavg that was not measured.</exception>
    public Flow ToFlow(Driving driving = Driving.Pressure)
    {
        if (driving == Driving.Pressure && Dpdx is not null)
            return Conditions.DrivenByGradient();
        if (Measurements[Observables.Uavg] is { } bulk)
            return Conditions.DrivenByBulk(bulk);
        throw new InputException(
            $"Case {Id} has no measured {Symbols.Uavg}, so it cannot be driven by its bulk velocity. "
                + $"Give it one, leave it out with {Member("CaseSet.Only")}, or use {Member("Driving.Pressure")}."
        );
    }

    internal static ReferenceCase Of(string id, FlowConditions conditions, Readings measurements) =>
        new(id, conditions.Gap, conditions.WallSpeed, conditions.Dpdx, conditions.Nu, new Quantities())
        {
            Conditions = conditions,
            Measurements = measurements,
        };

    internal Constraints ConstraintsUnder(Driving driving) =>
        new(Conditions, ImposesBulk: driving == Driving.Bulk || Dpdx is null, IsMonotonic());

    /// <summary>True if the measured velocity has no peak between the walls.</summary>
    private bool IsMonotonic()
    {
        if (StressSign.Measured(this) is { } type)
            return type == FlowType.Couette && WallSpeed != 0;
        return Measurements[Observables.Umax] <= Max(0, WallSpeed);
    }
}
