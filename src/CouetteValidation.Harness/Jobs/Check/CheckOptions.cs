using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>What fails a check.</summary>
public enum FailOn
{
    /// <summary>Any value that moves beyond its tolerance.</summary>
    Change,

    /// <summary>Only a value that moves away from its measurement.</summary>
    Worse,

    /// <summary>Only a score that rises by more than the margin, or is lost.</summary>
    Score,
}

/// <summary>How to check a run against a baseline.</summary>
public sealed record CheckOptions
{
    /// <summary>Which moves fail it. By default, any.</summary>
    public FailOn FailOn { get; init; }

    /// <summary>
    /// How far a score may rise under <see cref="FailOn.Score"/>, in percentage points. By default, 0.01.
    /// </summary>
    /// <exception cref="InputException">It is negative or not finite.</exception>
    public double Margin
    {
        get;
        init
        {
            if (!double.IsFinite(value) || value < 0)
                throw new InputException(
                    $"{Member("CheckOptions.Margin")} is {value}. "
                        + $"Give the percentage points by which a score may rise, as zero or more."
                );
            field = value;
        }
    } = 0.01;

    /// <summary>What the new results must meet as well. Results that miss one fail, and cannot be accepted.</summary>
    public AcceptanceLimits Limits { get; init; } = AcceptanceLimits.None;

    /// <summary>Tolerances to use in place of the baseline's own.</summary>
    public Tolerances? Tolerances { get; init; }

    /// <summary>True if recorded cases are left out on purpose. Otherwise each missing one fails the check.</summary>
    public bool IsSubset { get; init; }

    /// <summary>Also judges each error against its uncertainty, which takes about ten more solves a case.</summary>
    public bool WithUncertainty { get; init; }

    /// <summary>The set-up that the contender and the cases came from. By default, one derived from them.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RunSetup? Setup { get; init; }
}
