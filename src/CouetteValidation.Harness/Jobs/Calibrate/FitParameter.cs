namespace CouetteValidation.Harness;

/// <summary>A coefficient to fit.</summary>
/// <param name="Name">Its name in the closure.</param>
public sealed record FitParameter(string Name)
{
    /// <summary>By default, from half to twice the published value; κ stays within 0.36-0.46.</summary>
    public FitRange? Range { get; init; }

    /// <summary>By default, the published value ± 10 %.</summary>
    public FitPrior? Prior { get; init; }
}

/// <summary>The values that a fit may give a coefficient.</summary>
/// <param name="Lower">The least.</param>
/// <param name="Upper">The greatest.</param>
public sealed record FitRange(double Lower, double Upper)
{
    internal double Width => Upper - Lower;
}

/// <summary>What is believed of a coefficient before the cases are seen: a normal distribution, or nothing.</summary>
public sealed record FitPrior
{
    private FitPrior(double? mean, double deviation)
    {
        Mean = mean;
        Deviation = deviation;
    }

    /// <summary>No belief: every value in the range is as likely.</summary>
    public static FitPrior None { get; } = new(mean: null, double.PositiveInfinity);

    /// <summary>Null stands for the published value.</summary>
    public double? Mean { get; }

    /// <summary>The standard deviation. Infinite for <see cref="None"/>.</summary>
    public double Deviation { get; }

    /// <summary>A normal distribution.</summary>
    public static FitPrior Normal(double mean, double deviation) => new(mean, deviation);

    /// <summary>A normal distribution whose mean is the published value.</summary>
    public static FitPrior AroundPublished(double deviation) => new(mean: null, deviation);
}
