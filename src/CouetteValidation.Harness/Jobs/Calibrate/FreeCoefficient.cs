namespace CouetteValidation.Harness;

/// <summary>A <see cref="FitParameter"/> that has been checked, with its defaults filled in.</summary>
/// <param name="Name">As the closure spells it.</param>
/// <param name="Published">Its published value.</param>
/// <param name="Range">Its bounds.</param>
/// <param name="PriorMean">The mean of its normal prior.</param>
/// <param name="PriorDeviation">Infinite if it has no prior.</param>
internal sealed record FreeCoefficient(
    string Name,
    double Published,
    FitRange Range,
    double PriorMean,
    double PriorDeviation
)
{
    // Of the published value or, where that is zero, of the range.
    private const double DefaultPriorFraction = 0.1;

    // Of the range.
    private const double NearBound = 0.005;

    // Measurements of the log law leave κ no more room than this.
    private static readonly FitRange KappaRange = new(0.36, 0.46);

    /// <summary>The size of a meaningful change.</summary>
    public double Scale => Min(PriorDeviation, Range.Width / 4);

    public static FreeCoefficient[] AllOf(TurbulenceModel model, IReadOnlyList<FitParameter> parameters)
    {
        if (parameters.Count == 0)
            throw new InputException($"There is nothing to fit. Name a coefficient in {nameof(parameters)}.");

        List<FreeCoefficient> all = [];
        foreach (FitParameter parameter in parameters)
        {
            Coefficient coefficient = model.Coefficient(parameter.Name);
            if (all.Exists(earlier => earlier.Name == coefficient.Name))
                throw new InputException($"{coefficient.Name} appears twice in {nameof(parameters)}. Give it once.");
            all.Add(Of(coefficient, parameter));
        }

        return [.. all];
    }

    /// <summary>The model with these values of them. Null if its closure refuses them.</summary>
    public static TurbulenceModel? Set(TurbulenceModel model, IEnumerable<FreeCoefficient> free, double[] values)
    {
        try
        {
            return model.With(free.Select((each, j) => KeyValuePair.Create(each.Name, values[j])));
        }
        catch (InputException)
        {
            return null;
        }
    }

    public bool IsAtBound(double value) => Min(value - Range.Lower, Range.Upper - value) < NearBound * Range.Width;

    /// <summary>The nearest value in its range.</summary>
    public double Within(double value) => Clamp(value, Range.Lower, Range.Upper);

    /// <summary>From its prior's mean, in that prior's deviations. Zero if it has none.</summary>
    public double Departure(double value) => (value - PriorMean) / PriorDeviation;

    private static FreeCoefficient Of(Coefficient coefficient, FitParameter parameter)
    {
        string name = coefficient.Name;
        FitRange range = parameter.Range ?? DefaultRange(coefficient);
        Require.Finite(range.Lower, $"The lower end of {Member("FitParameter.Range")} {name}");
        Require.Finite(range.Upper, $"The upper end of {Member("FitParameter.Range")} {name}");
        if (range.Lower >= range.Upper)
            throw new InputException(
                $"{Member("FitParameter.Range")} {name}={range.Lower},{range.Upper} is empty. Give the lower end first."
            );

        double size = coefficient.Published == 0 ? range.Width : Abs(coefficient.Published);
        double deviation = parameter.Prior?.Deviation ?? DefaultPriorFraction * size;
        if (deviation is not > 0)
            throw new InputException(
                $"{Member("FitParameter.Prior")} {name} has a width of {deviation}. Give a positive one, or 'none'."
            );

        double mean = parameter.Prior?.Mean ?? coefficient.Published;
        Require.Finite(mean, $"The mean of {Member("FitParameter.Prior")} {name}");
        return new FreeCoefficient(name, coefficient.Published, range, mean, deviation);
    }

    private static FitRange DefaultRange(Coefficient coefficient)
    {
        double published = coefficient.Published;
        if (published == 0)
            throw new InputException(
                $"{coefficient.Name} is published as zero, so it has no default range. "
                    + $"Give one with {Member("FitParameter.Range")} {coefficient.Name}=LOW,HIGH."
            );
        if (coefficient.Name == "kappa" && published >= KappaRange.Lower && published <= KappaRange.Upper)
            return KappaRange;
        return new FitRange(Min(published / 2, 2 * published), Max(published / 2, 2 * published));
    }
}
