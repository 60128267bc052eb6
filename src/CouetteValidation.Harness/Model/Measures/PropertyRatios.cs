namespace CouetteValidation.Harness;

/// <summary>A fluid's properties at some temperature, over those at wall 1.</summary>
internal sealed record PropertyRatios(double Density, double Viscosity, double Conductivity)
{
    /// <summary>The viscous length μ/√(ρ τ) at a given stress, over what wall 1's properties would make it.</summary>
    public double ViscousLength => Viscosity / Sqrt(Density);

    /// <summary>At t = T/T1.</summary>
    public static PropertyRatios At(double t, Heating heating) =>
        new(Pow(t, heating.DensityExponent), Pow(t, heating.ViscosityExponent), Pow(t, heating.ConductivityExponent));

    public static PropertyRatios AtWall(Wall wall, FlowConditions flow) =>
        wall == Wall.Upper && flow.VariableProperties is { TemperatureRatio: { } ratio } heating
            ? At(ratio, heating)
            : new(Density: 1, Viscosity: 1, Conductivity: 1);
}
