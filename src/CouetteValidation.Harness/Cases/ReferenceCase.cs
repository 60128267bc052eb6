using CouetteValidation.Harness.Cases;
using CouetteValidation.Harness.Profiles;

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
    /// <summary>The sign of the measured stress ratio, if known.</summary>
    public FlowType? Type { get; init; }

    /// <summary>Who measured it.</summary>
    public string Source { get; init; } = "";

    /// <summary>The measured τ2/τ1, signed by <see cref="Type"/>.</summary>
    public double? StressRatio =>
        Type is { } type && Measured is { Utau1: > 0 and var high, Utau2: { } low }
            ? (type == FlowType.Couette ? 1 : -1) * low * low / (high * high)
            : null;

    internal MeasuredProfile? Profile { get; init; }

    /// <summary>The limits that the case's own file gives.</summary>
    internal GivenLimits? GivenLimits { get; init; }

    /// <summary>The kind of source, if the case's own file states it.</summary>
    internal SourceKind? StatedKind { get; init; }

    internal bool IsDns => Sources.KindOf(this) == SourceKind.Dns;

    /// <summary>True if the measured velocity has no peak between the walls.</summary>
    internal bool IsMonotonic =>
        StressSign.Measured(this) is { } type
            ? type == FlowType.Couette && WallSpeed != 0
            : Measured.Umax <= Max(0, WallSpeed);

    /// <summary>The flow that a solver is given.</summary>
    public Flow ToFlow(Driving driving = Driving.Pressure) =>
        driving == Driving.Pressure && Dpdx is { } g ? Flow.PressureDriven(Gap, Nu, WallSpeed, g)
        : Measured.Uavg is { } bulk ? Flow.BulkDriven(Gap, Nu, WallSpeed, bulk)
        : throw new InputException(
            $"Case {Id} has no measured Uavg to drive it by. Give it one, leave it out with CaseSet.Only, or use Driving.Pressure."
        );
}
