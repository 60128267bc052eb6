namespace CouetteValidation.Solver.Heat;

/// <summary>
/// Solves (α + αt) θ′ = Uτ1 F with θ(0) = 0, where F is the total heat flux over wall 1's. The thermal condition gives F
/// outright, so this is one integration. Its unknown is θ/Uτ1, which stays finite where τ1 is zero. The moments within
/// each cell make laminar flow accurate to fourth order.
/// </summary>
internal sealed class HeatEquation
{
    /// <summary>∫ (x − 1/2)² dx from 0 to 1.</summary>
    private const double Variance = 1.0 / 12;

    private readonly ThermalCondition thermal;
    private readonly double flowRate;

    /// <param name="cells">From wall 1 to wall 2.</param>
    /// <param name="thermal">With <see cref="ThermalCondition.Flux"/>, there must be a net flow.</param>
    public HeatEquation(HeatCell[] cells, ThermalCondition thermal)
    {
        this.thermal = thermal;
        foreach (HeatCell cell in cells)
            flowRate += cell.MassFlux * cell.Width;
        ZeroOfFlux = CentreOfResistance(cells);
        AtNodes = new double[cells.Length + 1];
        InCells = new double[cells.Length];

        double fluxBelow = 1;
        double carried = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            HeatCell cell = cells[i];
            Resistance resistance = cell.Resistance;
            double fluxRise = FluxRise(cell);
            double meanFlux = fluxBelow + fluxRise / 2 + FluxBulge(cell);
            double rise = resistance.Value * (meanFlux + fluxRise * resistance.Offset);
            double mean =
                AtNodes[i] + rise / 2 - resistance.Value * (Variance * fluxRise + resistance.Offset * meanFlux);
            InCells[i] = mean;
            carried += cell.Width * (cell.MassFlux * mean + Variance * cell.MassFluxRise * rise);
            AtNodes[i + 1] = AtNodes[i] + rise;
            fluxBelow += fluxRise;
        }

        if (thermal == ThermalCondition.Source)
            AtNodes[^1] = 0;
        Bulk = carried / flowRate;
    }

    /// <summary>θ/Uτ1 at each node.</summary>
    public double[] AtNodes { get; }

    /// <summary>Its mean over each cell.</summary>
    public double[] InCells { get; }

    /// <summary>θb/Uτ1 = ∫ ρ U θ dy/(Uτ1 ∫ ρ U dy). It means nothing without a net flow.</summary>
    public double Bulk { get; }

    /// <summary>With a uniform source: y0, where no heat flows.</summary>
    public double ZeroOfFlux { get; }

    /// <summary>t = T/T1 where θ/Uτ1 has some value. Null unless the heating sets the size of the temperature.</summary>
    public double? TemperatureAt(double value, Heating heating, Flow flow) =>
        1 + TemperatureSlope(heating, flow) * value;

    /// <summary>The slope of t against θ/Uτ1.</summary>
    public double? TemperatureSlope(Heating heating, Flow flow)
    {
        if (heating.TemperatureRatio is { } ratio)
            return (ratio - 1) / AtNodes[^1];

        // All the heat that is released below y0 leaves through wall 1.
        double halfGap = flow.Gap / 2;
        return flow.Nu / heating.Prandtl * heating.HeatSource * ZeroOfFlux / (halfGap * halfGap);
    }

    // θ(H) = 0 asks that ∫ (1 − y/y0) dy/(α + αt) = 0.
    private static double CentreOfResistance(HeatCell[] cells)
    {
        double y = 0;
        double moment = 0;
        double total = 0;
        foreach (HeatCell cell in cells)
        {
            moment += cell.Resistance.Value * (y + cell.Width * (0.5 + cell.Resistance.Offset));
            total += cell.Resistance.Value;
            y += cell.Width;
        }

        return moment / total;
    }

    // F = 1 − 2 Q(y)/Q(H), 1 − y/y0 or 1
    private double FluxRise(in HeatCell cell) =>
        thermal switch
        {
            ThermalCondition.Flux => -2 * cell.MassFlux * cell.Width / flowRate,
            ThermalCondition.Source => -cell.Width / ZeroOfFlux,
            _ => 0,
        };

    /// <summary>By how much the mean of F exceeds that of its two ends.</summary>
    private double FluxBulge(in HeatCell cell) =>
        thermal == ThermalCondition.Flux ? 2 * Variance * cell.MassFluxRise * cell.Width / flowRate : 0;
}
