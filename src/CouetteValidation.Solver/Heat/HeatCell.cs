namespace CouetteValidation.Solver.Heat;

/// <summary>How a cell resists the flow of heat.</summary>
/// <param name="Value">∫ dy/(α + αt) over the cell.</param>
/// <param name="Offset">Where that is centred, in widths from the cell's centre. Zero if αt is uniform.</param>
internal readonly record struct Resistance(double Value, double Offset = 0);

/// <summary>What the heat equation needs of one cell. Cells are counted from the user's wall 1.</summary>
/// <param name="Width">Δy.</param>
/// <param name="Resistance">Its resistance.</param>
/// <param name="MassFlux">The mean of ρ U/ρ1 over it.</param>
/// <param name="MassFluxRise">By how much that rises across it.</param>
internal readonly record struct HeatCell(double Width, Resistance Resistance, double MassFlux, double MassFluxRise);
