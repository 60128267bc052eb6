namespace CouetteValidation.Harness;

/// <summary>
/// How much of a duct's area lies at each y. Across a pipe's diameter, each half stands for half of every ring.
/// </summary>
internal readonly record struct CrossSection(double Gap, bool IsPipe)
{
    /// <summary>The area per unit of y, over its mean.</summary>
    public double WeightAt(double y) => IsPipe ? 2 * Abs(FromAxis(y)) : 1;

    /// <summary>The share of the area that lies between two heights.</summary>
    public double ShareBetween(double from, double to)
    {
        if (!IsPipe)
            return (to - from) / Gap;
        double first = FromAxis(from);
        double second = FromAxis(to);
        return (second * Abs(second) - first * Abs(first)) / 2;
    }

    /// <summary>r/R, which is negative on the side of y = 0.</summary>
    private double FromAxis(double y) => 2 * y / Gap - 1;
}
