namespace CouetteValidation.Harness;

/// <summary>What turns a profile's numbers into the run's own units, or into wall units if it has no others.</summary>
/// <param name="Gap">H.</param>
/// <param name="Nu">ν.</param>
/// <param name="Speed">The unit of the file's U.</param>
internal sealed record RunScales(double Gap, double Nu, double Speed)
{
    /// <summary>True if its Reτ was taken from the slope of U⁺ at the wall.</summary>
    public bool IsScaledBySlope { get; init; }
}
