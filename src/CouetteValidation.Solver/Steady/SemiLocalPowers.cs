namespace CouetteValidation.Solver.Steady;

/// <summary>The semi-local variables are r k, r^(3/2) ε, √r ω and √r n. These are the powers of r in them.</summary>
internal static class SemiLocalPowers
{
    public const double Energy = 1;
    public const double Dissipation = 1.5;
    private const double RateOrViscosity = 0.5;

    /// <summary>For a field of a closure that takes variable properties.</summary>
    public static double Of(Field field) =>
        field.Name switch
        {
            "k" => Energy,
            "epsilon" => Dissipation,
            _ => RateOrViscosity,
        };
}
