namespace CouetteValidation.Solver;

/// <summary>How heat enters and leaves a flow.</summary>
public enum ThermalCondition
{
    /// <summary>Both walls supply the same uniform flux, and the temperature rises linearly downstream.</summary>
    Flux,

    /// <summary>A uniform source heats the fluid, and both walls have wall 1's temperature.</summary>
    Source,

    /// <summary>The walls are held at two temperatures.</summary>
    Difference,
}

/// <summary>
/// The heat transfer in a flow. With t = T/T1, the density, the viscosity and the conductivity are those of wall 1
/// times a power of t. If all three exponents are zero, the temperature is a passive scalar.
/// </summary>
/// <param name="Prandtl">Pr = ν/α, at wall 1.</param>
/// <param name="Thermal">How heat enters and leaves.</param>
public sealed record Heating(double Prandtl, ThermalCondition Thermal = ThermalCondition.Flux)
{
    // Liquid metals reach down to about 0.004, and heavy oils up to about 100,000.
    private const double LeastPrandtl = 1e-3;
    private const double LargestPrandtl = 1e5;

    // The viscosity of an oil falls about as the tenth power of its absolute temperature.
    private const double LargestExponent = 20;

    // No fluid keeps one power law over a wider range of absolute temperatures.
    private const double LargestRatio = 100;

    /// <summary>a, in ρ/ρ1 = tᵃ. It is −1 in an ideal gas.</summary>
    public double DensityExponent { get; init; }

    /// <summary>b, in μ/μ1 = tᵇ.</summary>
    public double ViscosityExponent { get; init; }

    /// <summary>c, in λ/λ1 = tᶜ.</summary>
    public double ConductivityExponent { get; init; }

    /// <summary>φ = (source per volume) (H/2)²/(λ1 T1). Only for <see cref="ThermalCondition.Source"/>.</summary>
    public double? HeatSource { get; init; }

    /// <summary>T2/T1. Only for <see cref="ThermalCondition.Difference"/>.</summary>
    public double? TemperatureRatio { get; init; }

    /// <summary>False for a passive scalar.</summary>
    public bool HasVariableProperties => DensityExponent != 0 || ViscosityExponent != 0 || ConductivityExponent != 0;

    /// <summary>ρ at wall 2 over ρ at wall 1, for wall 2's friction velocity.</summary>
    public double DensityRatio => Pow(TemperatureRatio ?? 1, DensityExponent);

    /// <summary>ν at wall 2 over ν at wall 1.</summary>
    internal double NuRatio => Pow(TemperatureRatio ?? 1, ViscosityExponent - DensityExponent);

    /// <summary>Does nothing if it is valid. <see cref="Flow.With"/> calls it.</summary>
    /// <exception cref="InputException">A value is out of range, or the values do not go together.</exception>
    public void Check()
    {
        if (double.IsNaN(Prandtl))
            throw new InputException($"Heat transfer needs a Prandtl number. Give {Member("Heating.Prandtl")}.");
        if (Prandtl is not (>= LeastPrandtl and <= LargestPrandtl))
            throw new InputException(
                $"{Member("Heating.Prandtl")} is {Prandtl}: give a Prandtl number from 0.001 to 100,000."
            );
        if (!Enum.IsDefined(Thermal))
            throw new InputException(
                $"{Member("Heating.Thermal")} is {(int)Thermal}: give flux, source or difference."
            );
        CheckExponent(DensityExponent, Member("Heating.DensityExponent"));
        CheckExponent(ViscosityExponent, Member("Heating.ViscosityExponent"));
        CheckExponent(ConductivityExponent, Member("Heating.ConductivityExponent"));
        if (HeatSource is { } source)
            CheckSource(source);
        if (TemperatureRatio is { } ratio)
            CheckRatio(ratio);
        if (HasVariableProperties && HeatSource is null && TemperatureRatio is null)
            throw new InputException(WhatVariablePropertiesLack());
    }

    private static void CheckExponent(double exponent, Phrase member)
    {
        if (Abs(exponent) is not <= LargestExponent)
            throw new InputException($"{member} is {exponent}: give an exponent from −20 to 20.");
    }

    private void CheckSource(double source)
    {
        Require.Finite(source, $"{Member("Heating.HeatSource")}");
        if (Thermal != ThermalCondition.Source)
            throw new InputException(
                $"{Member("Heating.HeatSource")} goes only with {Member("ThermalCondition.Source")}. "
                    + $"Add that, or leave the source out."
            );
        if (source == 0)
            throw new InputException(
                $"{Member("Heating.HeatSource")} is 0, so no heat flows. Give a positive source to heat the fluid, "
                    + $"or a negative one to cool it."
            );
    }

    private void CheckRatio(double ratio)
    {
        if (ratio is not (>= 1 / LargestRatio and <= LargestRatio) || ratio == 1)
            throw new InputException(
                $"{Member("Heating.TemperatureRatio")} is {ratio}: give the ratio of the walls' absolute temperatures, "
                    + $"from 0.01 to 100 and not 1."
            );
        if (Thermal != ThermalCondition.Difference)
            throw new InputException(
                $"{Member("Heating.TemperatureRatio")} goes only with {Member("ThermalCondition.Difference")}. "
                    + $"Add that, or leave the ratio out."
            );
    }

    private Phrase WhatVariablePropertiesLack()
    {
        if (Thermal == ThermalCondition.Source)
            return $"Variable properties need the strength of the heating. Give {Member("Heating.HeatSource")}.";
        if (Thermal == ThermalCondition.Difference)
            return $"Variable properties need the walls' temperatures. Give {Member("Heating.TemperatureRatio")}.";
        return $"With variable properties, a flow with a uniform heat flux never becomes fully developed. "
            + $"Use {Member("ThermalCondition.Source")} or {Member("ThermalCondition.Difference")}.";
    }
}
