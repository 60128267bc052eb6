namespace CouetteValidation.Harness;

/// <summary>A value is unchanged within a fraction of itself, or within a floor if that is more.</summary>
/// <param name="Relative">The fraction.</param>
/// <param name="Absolute">The floor, in the value's own unit. For the profile of a statistic, in wall units.</param>
public sealed record Tolerance(double Relative, double Absolute)
{
    internal double Around(double value) => Max(Relative * Abs(value), Absolute);
}
