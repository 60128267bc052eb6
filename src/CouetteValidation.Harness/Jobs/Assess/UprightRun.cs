namespace CouetteValidation.Harness;

/// <summary>
/// A run as the simulations are given: seen from its wall of larger stress, and in that wall's units.
/// </summary>
internal sealed class UprightRun
{
    // A wall speed or a gradient this much smaller than the other drive moves no landmark by its scatter.
    private const double Negligible = 1e-3;

    private readonly List<Phrase> notes = [];

    public UprightRun(OutsideRun given)
    {
        Turn = FlowTurn.ToUpright(given);
        Run = Turn.Apply(given);
        IsLaminar = CodeModels.IsLaminar(given.ModelName) || LaminarShape.Fits(given.Velocity);
        FlowState state = Run.State;
        Scale = WallScale.Of(state.Gap, state.Nu, state.UTau1);
        if (Scale is null)
            return;

        string why = given.Stated.Rotation == 0 ? "has the larger stress" : "is the unstable side";
        if (Turn.SwapsWalls)
            notes.Add($"Wall 2 {why}, so the landmarks and figures are taken from that wall.");
        var taken = new ProfileLandmarks(state, Observables.Landmarks.Where(IsWanted));
        Landmarks = taken.Values;
        if (taken.Remark is { } remark)
            notes.Add(remark);
    }

    public FlowTurn Turn { get; }

    public OutsideRun Run { get; }

    /// <summary>Null if its wall stress is unknown or zero.</summary>
    public WallScale? Scale { get; }

    /// <summary>Those that its points resolve.</summary>
    public Readings Landmarks { get; } = Readings.None;

    public IReadOnlyList<Phrase> Notes => notes;

    /// <summary>By its model, or by its profile whatever its model.</summary>
    public bool IsLaminar { get; }

    public bool IsChannel => Abs(Run.WallSpeed) <= Negligible * Abs(Run.Uavg ?? 0);

    public bool IsCouette =>
        !IsChannel && Abs(Run.Dpdx ?? 0) * Run.Flow.Gap <= Negligible * Abs(Run.Stresses.Tau1 ?? 0);

    /// <summary>Symmetry fixes the stress ratio, and y⁺ 100 may lie in the other wall's half.</summary>
    public bool IsWanted(Observable landmark)
    {
        if (landmark == LandmarkColumns.StressRatio)
            return Run.Stated.Rotation != 0 || (!IsChannel && !IsCouette);
        if (!RotationLandmarks.Suits(landmark, Run.Stated))
            return false;
        return !(landmark.Site?.YPlus > Scale!.FrictionReynolds);
    }
}
