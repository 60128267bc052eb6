namespace CouetteValidation.Harness;

/// <summary>Where the log law of a wall function holds.</summary>
internal static class LogLayer
{
    public const double FirstYPlus = 30;

    // It holds to a tenth of the half gap, and by custom to y⁺ 300 in any case.
    private const double CustomaryYPlus = 300;
    private const double LastShareOfHalfGap = 0.1;

    public static bool EndsBefore(double yPlus, double shareOfHalfGap) =>
        yPlus > CustomaryYPlus && shareOfHalfGap > LastShareOfHalfGap;
}
