namespace CouetteValidation.Harness;

/// <summary>
/// How far fits and sensitivities move a coefficient where no <see cref="Tangent"/> gives a derivative. A fit takes
/// them as shares of the coefficient's scale, and a sensitivity as steps in its logarithm.
/// </summary>
internal static class DifferenceSteps
{
    /// <summary>Far above the solver's noise, and so short that the answers hardly bend over it.</summary>
    public const double Short = 1e-3;

    /// <summary>
    /// A mixing length's νt vanishes with the stress, so its answers ripple as that zero passes from cell to cell. A
    /// short step would measure the ripple's slope, and give standard errors that are many times too small.
    /// </summary>
    public const double Wide = 0.15;
}
