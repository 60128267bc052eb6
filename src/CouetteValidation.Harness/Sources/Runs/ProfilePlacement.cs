namespace CouetteValidation.Harness;

/// <summary>Where a profile lies in the gap. Half a profile is put beside wall 1, whichever half it is.</summary>
/// <param name="Wall1">The y of wall 1 in the file.</param>
/// <param name="Span">From there to wall 2, in the file's y. It is negative if y runs the other way.</param>
/// <param name="IsHalf">True if the profile reaches no further than the centre.</param>
internal sealed record ProfilePlacement(double Wall1, double Span, bool IsHalf)
{
    // Exports round their coordinates. This and the next are shares of the gap.
    private const double BeyondWall = 2e-3;

    // What arithmetic leaves of a position that is on the wall.
    private const double OnWall = 1e-10;

    public static ProfilePlacement Find(ProfileOutline outline, double gap, ProfileOrigin? origin, string path)
    {
        bool isHalf = outline.Extent <= (0.5 + WholeGap.CentreSlack) * gap;
        IEnumerable<ProfilePlacement> candidates = isHalf ? Halves(outline, gap, origin) : Wholes(outline, gap, origin);
        return candidates.FirstOrDefault(candidate => candidate.Fits(outline))
            ?? throw new InputException(
                $"{path}: y runs from {outline.First.Y:G6} to {outline.Last.Y:G6}, which is neither "
                    + $"from wall to wall nor from a wall to the centre of a gap of {gap:G6} in its unit. "
                    + $"Check {Member("RunInput.Gap")}, which is the whole gap, or {Member("RunInput.AtReTau")}. "
                    + $"If y is in another unit or starts elsewhere, set {Member("ProfileOptions.YUnit")} or "
                    + $"{Member("ProfileOptions.Origin")}."
            );
    }

    /// <summary>The share of the way from wall 1 to wall 2.</summary>
    public double Across(double y)
    {
        // A point on the centre must meet its own mirror image.
        const double OnCentre = 1e-6;
        double share = Unbounded(y);
        return share switch
        {
            < OnWall => 0,
            > 1 - OnWall => 1,
            _ => IsHalf && Abs(share - 0.5) < OnCentre ? 0.5 : share,
        };
    }

    /// <summary>With the walls' places changed.</summary>
    public ProfilePlacement Turned() => this with { Wall1 = Wall1 + Span, Span = -Span };

    private static IEnumerable<ProfilePlacement> Wholes(ProfileOutline outline, double gap, ProfileOrigin? origin)
    {
        if (origin == ProfileOrigin.Wall2)
            return [new(gap, -gap, IsHalf: false)];
        if (origin is not null)
            return [new(origin == ProfileOrigin.Centre ? -gap / 2 : 0, gap, IsHalf: false)];
        double centred = (outline.First.Y + outline.Last.Y - gap) / 2;
        // Far from zero, y is a coordinate of some larger domain.
        bool isOffset = Abs(centred) > WholeGap.Reach * gap || Abs(outline.Extent / gap - 1) < BeyondWall;
        double[] starts = isOffset ? [0, -gap / 2, -gap, centred] : [0, -gap / 2, -gap];
        return starts.Select(start => new ProfilePlacement(start, gap, IsHalf: false));
    }

    private static IEnumerable<ProfilePlacement> Halves(ProfileOutline outline, double gap, ProfileOrigin? origin)
    {
        double[] walls = origin switch
        {
            null => [0, gap, -gap, gap / 2, -gap / 2],
            ProfileOrigin.Centre => [gap / 2, -gap / 2],
            _ => [0, gap],
        };
        CurvePoint end = outline.RunsTowardsWall ? outline.Last : outline.First;
        if (origin is null && outline.IsZero(end.Value))
            walls = [.. walls, end.Y];
        return walls.Select(wall => new ProfilePlacement(wall, outline.RunsTowardsWall ? -gap : gap, IsHalf: true));
    }

    private double Unbounded(double y) => (y - Wall1) / Span;

    private bool Fits(ProfileOutline outline)
    {
        CurvePoint near = Span > 0 ? outline.First : outline.Last;
        CurvePoint far = Span > 0 ? outline.Last : outline.First;
        if (!IsBesideWall(near, Unbounded(near.Y)))
            return false;
        if (!IsHalf)
            return IsBesideWall(far, 1 - Unbounded(far.Y));
        // A profile that comes back to its first speed has reached the other wall.
        bool returns = Abs(far.Value - near.Value) < (outline.Points.Values.Max() - outline.Points.Values.Min()) / 2;
        bool hasTwoWalls = returns || (outline.SteepensAtBothEnds && !outline.IsStepped);
        return !hasTwoWalls && WholeGap.EndsAtCentre(Unbounded(far.Y));

        // The fluid is at rest only on a wall.
        bool IsBesideWall(CurvePoint end, double distance) =>
            distance >= -BeyondWall && distance <= (outline.IsZero(end.Value) ? BeyondWall : WholeGap.Reach);
    }
}
