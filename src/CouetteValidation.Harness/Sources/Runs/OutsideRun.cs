namespace CouetteValidation.Harness;

/// <summary>How a run's code treats the walls.</summary>
internal enum WallTreatment
{
    /// <summary>The files do not say.</summary>
    Unknown,

    /// <summary>Integrated through the viscous sublayer.</summary>
    Resolved,

    /// <summary>A log law across the first cell.</summary>
    WallFunctions,

    /// <summary>A law of the wall that holds at any y⁺.</summary>
    Blended,
}

/// <summary>The wall stresses that a run itself shows, not taken from G. Each has the sign of dU/dy.</summary>
/// <param name="Tau1">At wall 1.</param>
/// <param name="Tau2">At wall 2. For half a gap, the mirror image of τ1.</param>
/// <param name="Error">How far τ2 − τ1 may be off from the way that they were read, in m²/s².</param>
internal sealed record ShownStresses(double Tau1, double Tau2, double Error);

/// <summary>What the checks must know of a run that was read from a profile file.</summary>
/// <param name="SpeedRounding">The most that printing can have changed a speed.</param>
/// <param name="PositionRounding">Likewise a position.</param>
/// <param name="SublayerFault">How its first points contradict its wall stress. Null if they do not.</param>
/// <param name="IsScaledBySlope">True if its Reτ was taken from its slope, which then cannot check G.</param>
/// <param name="IsStepped">True if it repeats each cell's value at several points.</param>
internal sealed record ProfileEvidence(
    double SpeedRounding,
    double PositionRounding,
    string? SublayerFault,
    bool IsScaledBySlope,
    bool IsStepped
);

/// <summary>
/// One run of the user's own code, whatever it was read from. It is in the run's own units, with y from wall 1, in the
/// frame in which wall 1 is at rest.
/// </summary>
internal sealed record OutsideRun
{
    /// <summary>What was read, for a reader, as in "OpenFOAM case, time 378, 200 cells".</summary>
    public required string Description { get; init; }

    /// <summary>The conditions that were imposed, at which a closure can be solved again.</summary>
    public required Flow Flow { get; init; }

    /// <summary>Uw, imposed or found.</summary>
    public required double WallSpeed { get; init; }

    /// <summary>
    /// G as the run states it, imposed or found by its controller. Null if only the stresses imply it.
    /// </summary>
    public double? StatedDpdx { get; init; }

    public ConditionOrigins Origins { get; init; } = new();

    /// <summary>U, and whatever statistics there are, over the whole gap. U has a point on each wall.</summary>
    public required ProfileSet Profiles { get; init; }

    /// <summary>True if half the gap was computed, and the rest is its mirror image.</summary>
    public bool IsHalf { get; init; }

    /// <summary>
    /// Null, like the three below, if the files cannot support it; <see cref="Notes"/> then says why.
    /// </summary>
    public double? Umax { get; init; }

    public double? Uavg { get; init; }

    /// <summary>The soundest value of the stress at wall 1, with the sign of dU/dy.</summary>
    public double? Tau1 { get; init; }

    public double? Tau2 { get; init; }

    /// <summary>Where those come from, as in "from the slope at the walls".</summary>
    public required string StressSource { get; init; }

    /// <summary>Null if the run shows no stress of its own, so that there is nothing to hold against G.</summary>
    public ShownStresses? Shown { get; init; }

    /// <summary>Null unless it was read from a profile file.</summary>
    public ProfileEvidence? OfProfile { get; init; }

    /// <summary>From wall 1 to the nearest point or cell centre off it.</summary>
    public required double FirstDistance1 { get; init; }

    public required double FirstDistance2 { get; init; }

    public WallTreatment WallTreatment { get; init; }

    /// <summary>Null if the files do not show its conditions on the walls.</summary>
    public WallLaw? WallLaw { get; init; }

    /// <summary>Across the whole gap, if the mesh is known.</summary>
    public int? Cells { get; init; }

    public RunEvidence Convergence { get; init; } = RunEvidence.NoSignOfConvergence;

    /// <summary>Null unless the flow comes from an inlet.</summary>
    public RunEvidence? Development { get; init; }

    /// <summary>What acts on the flow that no closure here has, each as in "rough walls".</summary>
    public IReadOnlyList<string> OtherPhysics { get; init; } = [];

    /// <summary>The turbulence model by its code's name, such as "kOmegaSST" or "laminar".</summary>
    public string? ModelName { get; init; }

    /// <summary>The model's coefficients and switches that the run's files set, as "name value".</summary>
    public IReadOnlyList<string> ModelSettings { get; init; } = [];

    /// <summary>What was assumed, converted or withheld in reading it.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>G, as it is stated or else as the wall stresses imply it.</summary>
    public double? Dpdx => StatedDpdx ?? Flow.Dpdx ?? (Tau2 - Tau1) / Flow.Gap;

    /// <summary>Null unless the run both states G and shows stresses of its own.</summary>
    public StressBalance? Balance =>
        Shown is { } shown && StatedDpdx is { } dpdx ? new StressBalance(shown, dpdx * Flow.Gap) : null;

    /// <summary>What observables are taken from.</summary>
    public FlowState State =>
        new(Flow.Gap, Flow.Nu, quantity => Profiles[quantity])
        {
            Umax = Umax,
            Uavg = Uavg,
            UTau1 = FrictionVelocity(Tau1),
            UTau2 = FrictionVelocity(Tau2),
            StressRatio = Tau1 == 0 ? null : Tau2 / Tau1,
        };

    internal bool HasLaminarModel => ModelName == "laminar";

    private static double? FrictionVelocity(double? stress) => stress is { } known ? Sqrt(Abs(known)) : null;
}
