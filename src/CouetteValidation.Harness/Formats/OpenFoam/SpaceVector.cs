namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>A position, velocity or force in the axes of a mesh.</summary>
internal readonly record struct SpaceVector(double X, double Y, double Z)
{
    public static SpaceVector Zero => default;

    public double Length => Sqrt(Dot(this));

    public SpaceVector Unit => 1 / Length * this;

    /// <summary>The component of the largest magnitude, with its sign.</summary>
    public double Largest => MaxMagnitude(X, MaxMagnitude(Y, Z));

    /// <summary>The name of the nearest axis.</summary>
    public char Axis => "xyz"[Array.IndexOf([X, Y, Z], Largest)];

    public static SpaceVector Of(double[] components) => new(components[0], components[1], components[2]);

    public static SpaceVector Mean(IReadOnlyCollection<SpaceVector> all) =>
        1.0 / all.Count * all.Aggregate(Zero, (sum, each) => sum + each);

    public static SpaceVector operator +(SpaceVector a, SpaceVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static SpaceVector operator -(SpaceVector a, SpaceVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static SpaceVector operator *(double factor, SpaceVector a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public double Dot(SpaceVector other) => X * other.X + Y * other.Y + Z * other.Z;

    public SpaceVector Cross(SpaceVector other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>What is left once the part along a unit vector is taken away.</summary>
    public SpaceVector Without(SpaceVector direction) => this - Dot(direction) * direction;

    /// <summary>The component a·T·b of a symmetric tensor, stored as xx, xy, xz, yy, yz and zz.</summary>
    public static double Contract(SpaceVector a, double[] tensor, SpaceVector b) =>
        a.X * b.Dot(new(tensor[0], tensor[1], tensor[2]))
        + a.Y * b.Dot(new(tensor[1], tensor[3], tensor[4]))
        + a.Z * b.Dot(new(tensor[2], tensor[4], tensor[5]));
}
