namespace CouetteValidation.Harness;

/// <summary>A kind of flow, by its measured stress ratio τ2/τ1.</summary>
public enum Regime
{
    /// <summary>From 0.05 up.</summary>
    Couette,

    /// <summary>Between the other two.</summary>
    NearZero,

    /// <summary>Up to −0.05.</summary>
    Poiseuille,
}
