namespace CouetteValidation.Harness;

/// <summary>A coefficient's fitted value, and how well the data determine it.</summary>
public sealed class FittedCoefficient
{
    private readonly FreeCoefficient free;

    internal FittedCoefficient(FreeCoefficient free, double value, IReadOnlyDictionary<string, double> correlations)
    {
        this.free = free;
        Value = value;
        Correlations = correlations;
    }

    /// <summary>Its name, as the closure spells it.</summary>
    public string Name => free.Name;

    /// <summary>Its fitted value.</summary>
    public double Value { get; }

    /// <summary>Its published value.</summary>
    public double Published => free.Published;

    /// <summary>The range that was searched.</summary>
    public FitRange Range => free.Range;

    /// <summary>The prior that was used, with its mean filled in; or <see cref="FitPrior.None"/>.</summary>
    public FitPrior Prior =>
        double.IsFinite(free.PriorDeviation) ? FitPrior.Normal(free.PriorMean, free.PriorDeviation) : FitPrior.None;

    /// <summary>Null if nothing, not even a prior, determines it.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>False if the data leave it about where, and as uncertain as, its prior or its range did.</summary>
    public bool IsDetermined { get; internal init; }

    /// <summary>True at an end of its range, where the standard error means little.</summary>
    public bool IsAtBound => free.IsAtBound(Value);

    /// <summary>The mean per cent change of each observable for one per cent of it, scaled as errors are.</summary>
    public Readings Sensitivities { get; internal init; } = Readings.None;

    /// <summary>Its correlation with each fitted coefficient, by name.</summary>
    public IReadOnlyDictionary<string, double> Correlations { get; }

    /// <summary>From its prior's mean, in that prior's deviations.</summary>
    internal double Departure => free.Departure(Value);
}
