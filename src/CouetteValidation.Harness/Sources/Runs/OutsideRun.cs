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
internal sealed record ShownStresses(double Tau1, double Tau2, double Error)
{
    public static ShownStresses Of(Wall wall, double stress, double opposite, double error) =>
        wall == Wall.Lower ? new(stress, opposite, error) : new(opposite, stress, error);
}

/// <summary>What the checks must know of a run that was read from a profile file.</summary>
/// <param name="SpeedRounding">The most that printing can have changed a speed.</param>
/// <param name="PositionRounding">Likewise a position.</param>
/// <param name="SublayerFault">How its first points contradict its wall stress. Null if they do not.</param>
/// <param name="IsScaledBySlope">True if its Reτ was taken from its slope, which then cannot check G.</param>
/// <param name="IsStepped">True if it repeats each cell's value at several points.</param>
internal sealed record ProfileEvidence(
    double SpeedRounding,
    double PositionRounding,
    Phrase? SublayerFault,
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

    /// <summary>
    /// Its conditions. G is imposed or found by its controller, and null if only the stresses imply it.
    /// </summary>
    public required FlowConditions Stated { get; init; }

    /// <summary>The same, with G as it is stated or else as the wall stresses imply it.</summary>
    public FlowConditions Conditions =>
        Stated with
        {
            Dpdx = Stated.Dpdx ?? Flow.Dpdx ?? Stated.GradientOf(Stresses.Tau2 - Stresses.Tau1),
        };

    /// <summary>Uw, imposed or found.</summary>
    public double WallSpeed
    {
        get => Stated.WallSpeed;
        init => Stated = Stated with { WallSpeed = value };
    }

    public double? Dpdx => Conditions.Dpdx;

    public ConditionOrigins Origins { get; init; } = new(_ => ConditionOrigin.Given);

    /// <summary>U, and whatever statistics and θ⁺ there are, over the whole gap. U has a point on each wall.</summary>
    public required ProfileSet Profiles { get; init; }

    public Curve Velocity => Profiles[ProfileQuantity.U]!;

    /// <summary>The profiles as they are kept and drawn, which in a pipe end on the axis.</summary>
    public ProfileSet KeptProfiles => WallToAxis.Cut(Profiles, Stated);

    /// <summary>True if half the gap was computed, and the rest is its mirror image.</summary>
    public bool IsHalf { get; init; }

    /// <summary>Null, like Uavg and the stresses, if the files cannot support it. The notes then say why.</summary>
    public double? Umax { get; init; }

    public double? Uavg { get; init; }

    public double? Nusselt { get; init; }

    /// <summary>Null unless it has a temperature.</summary>
    public RunEvidence? HeatBalance { get; init; }

    public required RunStresses Stresses { get; init; }

    public string StressSource => Stresses.Source;

    /// <summary>Null if the run shows no stress of its own, so that there is nothing to compare with G.</summary>
    public ShownStresses? Shown { get; init; }

    /// <summary>Null unless it was read from a profile file.</summary>
    public ProfileEvidence? OfProfile { get; init; }

    /// <summary>From each wall to the nearest point or cell centre off it.</summary>
    public required WallPair<double> FirstDistances { get; init; }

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
    public IReadOnlyList<Phrase> Notes { get; init; } = [];

    /// <summary>Null unless the run both states G and shows stresses of its own.</summary>
    public StressBalance? Balance =>
        Shown is { } shown && Stated.StressChange is { } drive ? new StressBalance(shown, drive) : null;

    /// <summary>What observables are taken from.</summary>
    public FlowState State =>
        new(Conditions, quantity => Profiles[quantity])
        {
            Umax = Umax,
            Uavg = Uavg,
            UTau1 = Stresses.FrictionAt(Wall.Lower),
            UTau2 = Stresses.FrictionAt(Wall.Upper) / Sqrt(PropertyRatios.AtWall(Wall.Upper, Stated).Density),
            Nusselt = Nusselt,
            StressRatio = Stresses.Tau1 == 0 ? null : Stresses.Tau2 / Stresses.Tau1,
        };

    internal bool HasLaminarModel => ModelName == "laminar";
}
