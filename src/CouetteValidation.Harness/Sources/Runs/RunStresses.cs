namespace CouetteValidation.Harness;

/// <summary>
/// The most reliable value of the stress at each wall, with the sign of dU/dy. Null where it is not known.
/// </summary>
/// <param name="Tau1">At wall 1.</param>
/// <param name="Tau2">At wall 2.</param>
/// <param name="Source">Where they come from, as in "from the slope at the walls".</param>
internal sealed record RunStresses(double? Tau1, double? Tau2, string Source)
{
    public static RunStresses Unknown { get; } = new(null, null, "not known");

    public double? this[Wall wall] => wall == Wall.Lower ? Tau1 : Tau2;

    public static RunStresses Of(Wall wall, double? stress, double? opposite, string source) =>
        wall == Wall.Lower ? new(stress, opposite, source) : new(opposite, stress, source);

    /// <summary>Uτ.</summary>
    public double? FrictionAt(Wall wall) => this[wall] is { } stress ? Sqrt(Abs(stress)) : null;
}
