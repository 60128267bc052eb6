namespace CouetteValidation.Harness;

/// <summary>The frame in which wall 1 is at rest and the flow runs forwards.</summary>
/// <param name="Placement">Where the profile lies, with wall 1 the one at rest if either is.</param>
/// <param name="Wall1Speed">In the file's frame, and the run's units.</param>
/// <param name="Direction">−1 if the flow runs against the file's x, and otherwise 1.</param>
/// <param name="WallSpeed">Uw in this frame.</param>
internal sealed record WallFrame(ProfilePlacement Placement, double Wall1Speed, int Direction, double WallSpeed)
{
    /// <summary>A speed of the file's frame in this one.</summary>
    public double Of(double speed) => Direction * (speed - Wall1Speed);
}
