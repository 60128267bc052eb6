using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>Which moves fail a check.</summary>
public enum FailOn
{
    /// <summary>Any beyond its tolerance.</summary>
    Change,

    /// <summary>Only one away from a measurement.</summary>
    Worse,
}

/// <summary>How to check a run against a baseline.</summary>
public sealed record CheckOptions
{
    /// <summary>Which moves fail it. By default, any.</summary>
    public FailOn FailOn { get; init; }

    /// <summary>In place of the baseline's own.</summary>
    public Tolerances? Tolerances { get; init; }

    /// <summary>True if recorded cases are left out on purpose. Otherwise each missing one fails the check.</summary>
    public bool IsSubset { get; init; }

    /// <summary>Also judges each error against its uncertainty, which takes about ten more solves a case.</summary>
    public bool WithUncertainty { get; init; }

    /// <summary>The set-up that the contender and the cases came from. By default, one derived from them.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RunSetup? Setup { get; init; }
}
