namespace CouetteValidation.Harness;

/// <summary>One observable of one case, compared with its measurement.</summary>
public sealed class QuantityError
{
    internal QuantityError(
        double? computed,
        double? measured,
        double? scale,
        bool isFree,
        UncertaintyBudget? uncertainty
    )
    {
        Computed = computed;
        Measured = measured;
        Scale = scale;
        IsFree = isFree;
        Uncertainty = uncertainty;
    }

    /// <summary>The model's value.</summary>
    public double? Computed { get; }

    /// <summary>The measured value.</summary>
    public double? Measured { get; }

    /// <summary>Computed minus measured.</summary>
    public double? Error => Computed - Measured;

    /// <summary>The error as a fraction of the measured value.</summary>
    public double? RelativeError => Ratio(Error, Measured);

    /// <summary>
    /// What the score counts: the relative error, but for Uτ2 the error over the measured Uτ1, and for the stress ratio
    /// and the shares of the normal stresses the error itself.
    /// </summary>
    public double? ScaledError => Ratio(Error, Scale);

    /// <summary>True if the boundary conditions alone fix the value, so that it tests no model.</summary>
    public bool IsFree { get; }

    /// <summary>Null unless uncertainties were asked for and there is an error to judge.</summary>
    public UncertaintyBudget? Uncertainty { get; }

    /// <summary>
    /// For a landmark, the 95 % limit of the measured value: the scatter between independent simulations.
    /// </summary>
    public double? Scatter { get; internal init; }

    /// <summary>
    /// True if a landmark's error is no larger than that scatter. Null if there is no error to judge.
    /// </summary>
    public bool? IsWithinScatter => Error is { } error && Scatter is { } scatter ? Abs(error) <= scatter : null;

    internal double? Scale { get; }

    private static double? Ratio(double? error, double? scale)
    {
        double? ratio = error / Abs(scale ?? 0);
        return ratio is { } value && double.IsFinite(value) ? value : null;
    }
}
