namespace CouetteValidation.Reports.Figures;

/// <summary>One flow to be drawn in its own wall units. Its landmarks stand in for the curves that it lacks.</summary>
internal sealed record DrawnFlow(string Label, WallProfiles Profiles, Readings Landmarks)
{
    public WallScale Scale => Profiles.Scale;

    /// <summary>A case's measurements. Null if it has no Uτ1.</summary>
    public static DrawnFlow? Of(string label, ReferenceCase c)
    {
        if (WallScale.Of(c.Gap, c.Nu, c.Measured.Utau1) is not { } scale)
            return null;
        return new DrawnFlow(
            label,
            new WallProfiles(c.Profile?.OverWholeGap(c) ?? ProfileSet.None, scale),
            c.Measurements
        );
    }
}
