namespace CouetteValidation.Harness;

/// <summary>
/// How far a value may move and still count as unchanged: the larger of a relative and an absolute amount.
/// </summary>
/// <param name="Relative">A fraction of the value.</param>
/// <param name="Absolute">An amount in the value's own unit. For the profile of a statistic, in wall units.</param>
public sealed record Tolerance(double Relative, double Absolute)
{
    internal double Around(double value) => Max(Relative * Abs(value), Absolute);
}
