namespace CouetteValidation.Reports.Figures;

/// <summary>One flow to be drawn in its own wall units. Its landmarks stand in for the curves that it lacks.</summary>
internal sealed record DrawnFlow(string Label, WallProfiles Profiles, Readings Landmarks)
{
    public WallScale Scale => Profiles.Scale;

    /// <summary>Null if the flow has no wall units.</summary>
    public static DrawnFlow? Of(string label, FlowCurves flow) =>
        flow.Scale is { } scale ? new DrawnFlow(label, new WallProfiles(flow.Profiles, scale), flow.Values) : null;
}
