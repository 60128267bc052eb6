using CouetteValidation.Solver.Heat;

namespace CouetteValidation.Solver;

/// <summary>
/// The heat transfer of a <see cref="Solution"/>, in the units of wall 1. θ = (T1 − T)/Tτ, with Tτ = q1/(ρ1 cp Uτ1), so
/// θ rises from wall 1 whichever way the heat flows. Its <see cref="Profile"/> has the values across the gap.
/// </summary>
public sealed class HeatSolution
{
    /// <summary>Of the flow in both directions. A smaller net flow is the solver's tolerance, or the rounding of the inputs.</summary>
    private const double NoNetFlow = 1e-8;

    private readonly Heating heating;
    private readonly Flow flow;
    private readonly HeatEquation equation;
    private readonly double uTau;

    /// <exception cref="InputException">The thermal condition cannot hold in this flow.</exception>
    internal HeatSolution(Solution solution, Heating heating)
    {
        this.heating = heating;
        flow = solution.Flow;
        uTau = solution.UTau1;
        var diffusivities = new EddyDiffusivities(solution.State, solution.Model, flow);
        EddyDiffusivity = diffusivities.AtStations;
        HeatCell[] cells = HeatCells.Of(solution, diffusivities);
        bool hasNetFlow = HasNetFlow(cells);
        if (!hasNetFlow && heating.Thermal == ThermalCondition.Flux)
            throw new InputException(
                $"This flow has no net flow to carry away the heat of {Member("ThermalCondition.Flux")}. "
                    + $"Use {Member("ThermalCondition.Source")} or {Member("ThermalCondition.Difference")}."
            );

        equation = new HeatEquation(cells, heating.Thermal);
        RequirePositiveTemperature();
        FirstCellShare = ThermalResolution.FirstCellShare(cells);
        IsResolved = ThermalResolution.Suffices(solution, FirstCellShare);
        int centre = cells.Length / 2;
        ThetaCentre = ThetaAt(centre);
        TemperatureCentre = TemperatureAt(centre);
        if (!hasNetFlow)
            return;

        double nusselt = heating.Prandtl * flow.Gap / (flow.Nu * equation.Bulk);
        Nusselt = double.IsFinite(nusselt) ? nusselt : null;
        ThetaBulk = uTau * equation.Bulk;
        TemperatureBulk = equation.TemperatureAt(equation.Bulk, heating, flow);
    }

    /// <summary>
    /// Nu = q1 H/(λ1 (T1 − Tb)): wall 1's, on the gap. On the hydraulic diameter it is twice as large. Null without a
    /// net flow.
    /// </summary>
    public double? Nusselt { get; }

    /// <summary>θb = ∫ ρ U θ dy/∫ ρ U dy. Null without a net flow.</summary>
    public double? ThetaBulk { get; }

    /// <summary>θ at mid-gap.</summary>
    public double ThetaCentre { get; }

    /// <summary>Tb/T1. Null without a net flow, or without a heat source or a temperature ratio.</summary>
    public double? TemperatureBulk { get; }

    /// <summary>T/T1 at mid-gap. Null without a heat source or a temperature ratio.</summary>
    public double? TemperatureCentre { get; }

    /// <summary>
    /// The share of the thermal resistance between a wall and mid-gap that lies in the cell on that wall, at the wall
    /// where it is larger. It grows with Pr, as the thermal sublayer thins.
    /// </summary>
    public double FirstCellShare { get; }

    /// <summary>
    /// False if the first cell is too wide for the thermal sublayer, or a property changes too fast for the grid.
    /// Nu may then be off by more than 1 %, and a finer grid is needed.
    /// </summary>
    public bool IsResolved { get; }

    /// <summary>αt ρ/ρ1 at each station, in the solver's frame.</summary>
    internal double[] EddyDiffusivity { get; }

    /// <summary>At a node, counted from the user's wall 1.</summary>
    internal double ThetaAt(int node) => uTau * equation.AtNodes[node];

    /// <inheritdoc cref="ThetaAt"/>
    internal double? TemperatureAt(int node) => equation.TemperatureAt(equation.AtNodes[node], heating, flow);

    private static bool HasNetFlow(HeatCell[] cells)
    {
        double net = 0;
        double gross = 0;
        foreach (HeatCell cell in cells)
        {
            net += cell.MassFlux * cell.Width;
            gross += Abs(cell.MassFlux) * cell.Width;
        }

        return Abs(net) > NoNetFlow * gross;
    }

    private void RequirePositiveTemperature()
    {
        if (heating.HeatSource < 0 && equation.TemperatureAt(equation.AtNodes.Max(), heating, flow) <= 0)
            throw new InputException(
                $"{Member("Heating.HeatSource")} is {heating.HeatSource}, which cools the fluid below absolute zero. "
                    + $"Give a weaker one."
            );
    }
}
