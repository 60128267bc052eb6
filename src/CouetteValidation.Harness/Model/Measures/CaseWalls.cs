namespace CouetteValidation.Harness;

/// <summary>What a case says of one of its walls.</summary>
internal static class CaseWalls
{
    public static double Speed(ReferenceCase c, Wall wall) => wall == Wall.Lower ? 0 : c.WallSpeed;

    public static double? MeasuredFriction(ReferenceCase c, Wall wall) => c.Measurements[Observables.FrictionAt(wall)];

    /// <summary>The Uτ of a rotating channel's wall units, which is that of the mean stress of its walls.</summary>
    public static double? MeanFriction(ReferenceCase c) =>
        c.Conditions.MeanFriction
        ?? RotationLandmarks.MeanFriction(MeasuredFriction(c, Wall.Lower), MeasuredFriction(c, Wall.Upper));

    /// <summary>Uτ as it was measured, or else as G fixes it in a channel.</summary>
    public static double? KnownFriction(ReferenceCase c, Wall wall) =>
        MeasuredFriction(c, wall) ?? c.Conditions.ImposedFriction;
}
