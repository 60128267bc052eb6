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
    /// <param name="walls">Its plates' velocities. Null if one is not known, or is a plane of symmetry.</param>
    /// <param name="headings">Whatever shows the flow's direction if the walls do not, best first.</param>
    /// <param name="input">What the user gives.</param>
    public FoamFrame(
        string place,
        ChannelMesh mesh,
        WallPair<SpaceVector?> walls,
        IEnumerable<SpaceVector?> headings,
        RunInput input
    )
    {
        this.place = place;
        IsHalf = mesh.IsHalf;
        bool onlyUpperRests = walls.Upper == SpaceVector.Zero && walls.Lower != SpaceVector.Zero;
        IsReversed = mesh.Lower.IsMirror || (!IsHalf && onlyUpperRests);
        Plates = IsReversed ? new(mesh.Upper, mesh.Lower) : new(mesh.Lower, mesh.Upper);
        Across = (IsReversed ? -1 : 1) * mesh.Normal;
        WallPair<SpaceVector?> velocities = IsReversed ? walls.Swapped() : walls;
        SpaceVector velocity1 = velocities.Lower ?? SpaceVector.Zero;
        SpaceVector sliding = IsHalf ? SpaceVector.Zero : (velocities.Upper ?? velocity1) - velocity1;

        SpaceVector heading = headings
            .Prepend(sliding)
            .Select(each => (each ?? SpaceVector.Zero).Without(Across))
            .FirstOrDefault(each => each.Length > 0);
        if (heading.Length == 0)
            throw new InputException($"{place}: the fluid does not move along the walls. Check the drive.");
        Along = heading.Unit;
        Speed1 = Component(velocity1, "the velocity of wall 1");
        OwnWallSpeed = Component(sliding, "the velocity of wall 2");

        OwnGap = IsHalf ? 2 * mesh.Depth : mesh.Depth;
        Gap = input.Gap ?? OwnGap;
        scale = Gap / OwnGap;
    }

    public bool IsHalf { get; }

    /// <summary>True if wall 1 is the upper plate.</summary>
    public bool IsReversed { get; }

    /// <summary>Those of wall 1 and wall 2. For half a gap, the second is the plane of symmetry.</summary>
    public WallPair<Plate> Plates { get; }

    public SpaceVector Along { get; }

    public SpaceVector Across { get; }

    public double Speed1 { get; }

    /// <summary>As the case has it, whatever the user gives.</summary>
    public double OwnWallSpeed { get; }

    public double OwnGap { get; }

    public double Gap { get; }

    public double Y(double height) => scale * Abs(height - Plates.Lower.Height);

    /// <summary>A field's condition on each patch of the walls. Null where it has none.</summary>
    public FoamDictionary?[] ConditionsOnWalls(FoamDictionary? field)
    {
        IEnumerable<Patch> patches = IsHalf ? Plates.Lower.Patches : Plates.Lower.Patches.Concat(Plates.Upper.Patches);
        return [.. patches.Select(patch => patch.ConditionIn(field))];
    }

    /// <summary>Values at rising heights, put in the order of rising y.</summary>
    public T[] Ordered<T>(IEnumerable<T> values) => IsReversed ? [.. values.Reverse()] : [.. values];

    /// <summary>The component of a condition along the flow.</summary>
    public double Component(SpaceVector vector, string what) =>
        vector.Without(Along).Length <= Skew * vector.Length
            ? vector.Dot(Along)
            : throw new InputException(
                $"{place}: {what} is not along the flow. "
                    + "Only a flow whose walls and drive all act along one line can be assessed."
            );
}
