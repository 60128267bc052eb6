using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>
/// Turns the mesh's axes into ours: y from wall 1, x along the flow, and wall 1 at rest. Wall 1 is the lower wall,
/// unless only the upper is at rest. Wall 2 moves forward.
/// </summary>
internal sealed class FoamFrame
{
    // A velocity or force further than this angle, in radians, from the flow's direction makes another flow.
    private const double Skew = 1e-3;

    private readonly string place;
    private readonly double scale;

    /// <param name="place">The case, for messages.</param>
    /// <param name="mesh">Its mesh.</param>
    /// <param name="walls">Its walls' velocities.</param>
    /// <param name="headings">Whatever shows the flow's direction if the walls do not, best first.</param>
    /// <param name="input">What the user gives.</param>
    public FoamFrame(
        string place,
        ChannelMesh mesh,
        WallVelocities walls,
        IEnumerable<SpaceVector?> headings,
        RunInput input
    )
    {
        this.place = place;
        IsHalf = mesh.IsHalf;
        bool onlyUpperRests = walls.Upper == SpaceVector.Zero && walls.Lower != SpaceVector.Zero;
        IsReversed = mesh.Lower.IsMirror || (!IsHalf && onlyUpperRests);
        Wall1 = IsReversed ? mesh.Upper : mesh.Lower;
        Wall2 = IsReversed ? mesh.Lower : mesh.Upper;
        Across = (IsReversed ? -1 : 1) * mesh.Normal;
        Velocity1 = (IsReversed ? walls.Upper : walls.Lower) ?? SpaceVector.Zero;
        SpaceVector? velocity2 = IsReversed ? walls.Lower : walls.Upper;
        SpaceVector sliding = IsHalf ? SpaceVector.Zero : (velocity2 ?? Velocity1) - Velocity1;

        SpaceVector heading = headings
            .Prepend(sliding)
            .Select(each => (each ?? SpaceVector.Zero).Without(Across))
            .FirstOrDefault(each => each.Length > 0);
        if (heading.Length == 0)
            throw new InputException($"{place}: the fluid does not move along the walls. Check the drive.");
        Along = heading.Unit;
        Speed1 = Component(Velocity1, "the velocity of wall 1");
        OwnWallSpeed = Component(sliding, "the velocity of wall 2");

        OwnGap = IsHalf ? 2 * mesh.Depth : mesh.Depth;
        Gap = input.Gap ?? OwnGap;
        scale = Gap / OwnGap;
    }

    public bool IsHalf { get; }

    /// <summary>True if wall 1 is the upper plate.</summary>
    public bool IsReversed { get; }

    public Plate Wall1 { get; }

    /// <summary>For half a gap, the plane of symmetry.</summary>
    public Plate Wall2 { get; }

    public SpaceVector Along { get; }

    public SpaceVector Across { get; }

    public double Speed1 { get; }

    /// <summary>As the case has it, whatever the user gives.</summary>
    public double OwnWallSpeed { get; }

    public double OwnGap { get; }

    public double Gap { get; }

    private SpaceVector Velocity1 { get; }

    public double Y(double height) => scale * Abs(height - Wall1.Height);

    /// <summary>Values at rising heights, put in the order of rising y.</summary>
    public T[] Ordered<T>(IEnumerable<T> values) => IsReversed ? [.. values.Reverse()] : [.. values];

    /// <summary>The size of a condition along the flow.</summary>
    public double Component(SpaceVector vector, string what) =>
        vector.Without(Along).Length <= Skew * vector.Length
            ? vector.Dot(Along)
            : throw new InputException(
                $"{place}: {what} is not along the flow. "
                    + "Only a flow whose walls and drive all act along one line can be judged."
            );
}

/// <summary>Each is null if it is not known, or is that of a plane of symmetry.</summary>
internal sealed record WallVelocities(SpaceVector? Lower, SpaceVector? Upper);
