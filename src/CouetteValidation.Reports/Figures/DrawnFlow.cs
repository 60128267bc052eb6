namespace CouetteValidation.Reports.Figures;

/// <summary>One flow to be drawn in its own wall units. Its landmarks stand in for the curves that it lacks.</summary>
internal sealed record DrawnFlow(string Label, WallProfiles Profiles, Readings Landmarks)
{
    public required FlowConditions Conditions { get; init; }

    public WallScale Scale => Profiles.Scale;

    /// <summary>Pr, if it has heat transfer.</summary>
    public double? Prandtl { get; private init; }

    /// <summary>Prt against y, if it was solved with heat transfer.</summary>
    public Curve? TurbulentPrandtl { get; private init; }

    /// <summary>Null if the flow has no wall units.</summary>
    public static DrawnFlow? Of(string label, FlowCurves flow)
    {
        if (flow.Scale is not { } scale)
            return null;
        return new DrawnFlow(label, new WallProfiles(flow.Profiles, scale), flow.Values)
        {
            Conditions = flow.Conditions,
            Prandtl = flow.Conditions.Heating?.Prandtl,
            TurbulentPrandtl = flow.TurbulentPrandtl,
        };
    }
}
