namespace CouetteValidation.Reports.Content;

/// <summary>What the outputs of one flow say of a pipe or a rotating channel.</summary>
/// <param name="flow">The flow.</param>
/// <param name="variesRotation">True in a sweep along the rotation number, which then has no one value.</param>
internal sealed class DuctSetting(FlowConditions flow, bool variesRotation = false)
{
    public bool IsPipe => flow.IsPipe;

    /// <summary>What the figures of <see cref="DuctValues"/> mean.</summary>
    public Phrase Definitions
    {
        get
        {
            Phrase ofBoth =
                $"Re = {Symbols.Uavg} H/ν is the bulk Reynolds number, "
                + $"and f = 8 ({Symbols.UTau}/{Symbols.Uavg})² is Darcy's friction factor.";
            return IsPipe ? ofBoth : $"{ofBoth} {Symbols.UTau} is the root of the two walls' mean stress.";
        }
    }

    /// <summary>Null for plane flow that does not rotate.</summary>
    public static DuctSetting? Of(FlowConditions flow) => flow.IsPlain ? null : new(flow);

    public Phrase InWords()
    {
        if (IsPipe)
            return "This is a round pipe of diameter H, and y runs from the wall to the axis.";

        Phrase turns = $"The channel rotates about its spanwise axis at Ro = Ω H/{Symbols.Uavg}";
        if (variesRotation)
            return $"{turns}. Where Ro is positive, wall 1 is the unstable side.";
        if (flow.Rotation == 0)
            return "This channel does not rotate.";
        return $"{turns} = {Given(flow.Rotation)}, so wall {(flow.Rotation > 0 ? 1 : 2)} is the unstable side.";
    }

    /// <summary>One wall has one friction velocity, which needs no number.</summary>
    public static bool Shows(Observable observable, bool isPipe) => !isPipe || observable != Observables.Utau2;

    /// <inheritdoc cref="Shows"/>
    public static Phrase SymbolOf(Observable observable, bool isPipe) =>
        isPipe && observable == Observables.Utau1 ? Symbols.UTau : observable.Notation;

    public void AddTo(Json members)
    {
        members[Condition.Geometry.Key] = Condition.Geometry.WrittenIn(flow);
        members[Condition.Rotation.Key] = variesRotation ? null : flow.Rotation;
    }
}
