namespace CouetteValidation.Harness.Calibration;

/// <summary>A coefficient to fit, with its range and its normal prior. A prior of infinite width is none.</summary>
internal sealed record Parameter(
    string Name,
    double Published,
    double Lower,
    double Upper,
    double PriorMean,
    double PriorDeviation
)
{
    /// <summary>The size of a meaningful change.</summary>
    public double Scale => Min(PriorDeviation, (Upper - Lower) / 4);

    /// <summary>By default the prior is 10 % wide and the range runs from half to twice the published value; κ stays within 0.36-0.46.</summary>
    public static Parameter For(
        Coefficient coefficient,
        (double Lower, double Upper)? range = null,
        (double Mean, double Deviation)? prior = null
    )
    {
        var (name, _, published) = coefficient;
        if (published == 0 && range is null)
            throw new InputException(
                $"{name} is published as zero, so it has no default range. Give one with FitParameter.Range {name}=LOW,HIGH."
            );
        var (lower, upper) = range
            ?? (
                name == "kappa" && published is >= 0.36 and <= 0.46
                    ? (0.36, 0.46)
                    : (Min(published / 2, 2 * published), Max(published / 2, 2 * published))
            );
        if (
            !(
                Require.Finite(lower, $"The lower end of FitParameter.Range {name}")
                < Require.Finite(upper, $"The upper end of FitParameter.Range {name}")
            )
        )
            throw new InputException(
                Invariant($"FitParameter.Range {name}={lower},{upper} is empty. Give the lower end first.")
            );
        var (mean, deviation) = prior ?? (published, 0.1 * (published == 0 ? upper - lower : Abs(published)));
        return deviation > 0
            ? new Parameter(
                name,
                published,
                lower,
                upper,
                Require.Finite(mean, $"The mean of FitParameter.Prior {name}"),
                deviation
            )
            : throw new InputException(
                Invariant($"FitParameter.Prior {name} has a width of {deviation}. Give a positive one, or 'none'.")
            );
    }

    public bool IsAtBound(double value) => Min(value - Lower, Upper - value) < 0.005 * (Upper - Lower);
}
