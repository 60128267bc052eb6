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

internal static class Regimes
{
    private const double NearZero = 0.05;

    /// <summary>Null for a case without a measured stress ratio. The regimes are those of plane flow at rest.</summary>
    public static Regime? Of(ReferenceCase c) =>
        c.StressRatio switch
        {
            null => null,
            _ when !c.IsPlain => null,
            >= NearZero => Regime.Couette,
            <= -NearZero => Regime.Poiseuille,
            _ => Regime.NearZero,
        };

    /// <summary>Null stands for all regimes together.</summary>
    public static string Name(Regime? regime) =>
        regime switch
        {
            Regime.Couette => "Couette type",
            Regime.NearZero => "near-zero stress",
            Regime.Poiseuille => "Poiseuille type",
            _ => "overall",
        };
}
