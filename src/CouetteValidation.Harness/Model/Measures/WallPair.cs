namespace CouetteValidation.Harness;

/// <summary>One value for each wall.</summary>
internal readonly record struct WallPair<T>(T Lower, T Upper)
{
    public T this[Wall wall] => wall == Wall.Lower ? Lower : Upper;

    public WallPair<T> Swapped() => new(Upper, Lower);
}

/// <summary>What lets a rule be written once for either wall.</summary>
internal static class EitherWall
{
    public static Wall Opposite(this Wall wall) => wall == Wall.Lower ? Wall.Upper : Wall.Lower;

    public static string InWords(this Wall wall) => wall == Wall.Lower ? "wall 1" : "wall 2";

    /// <summary>A wall sees its stress along its own normal, which at wall 2 is against y.</summary>
    public static int NormalSign(this Wall wall) => wall == Wall.Lower ? 1 : -1;
}
