using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>Turns a solution's cells into those of the heat equation, in the user's frame.</summary>
internal static class HeatCells
{
    public static HeatCell[] Of(Solution solution, EddyDiffusivities diffusivities)
    {
        State state = solution.State;
        SolverFrame frame = solution.Frame;
        var cells = new HeatCell[state.Grid.Cells];
        double below = 0;
        double flowRate = 0;
        double shearBefore = state.Momentum.Shear(state, State.LowerWall);
        double shear = state.Momentum.Shear(state, State.LowerWall + 1);
        for (int station = 1; station < state.UpperWall; station++)
        {
            // U is a parabola within the cell.
            double width = state.Width[station];
            double shearAfter = state.Momentum.Shear(state, station + 1);
            double curvature = (shearAfter - shearBefore) / (state.Spacing(station - 1) + state.Spacing(station));
            double rise = shear * width;
            double mean = frame.UserVelocity(below + rise / 2 - curvature * width * width / 12, solution.WallSpeed);
            Resistance resistance = Turned(diffusivities.ResistanceOf(station), frame);
            cells[PlaceOf(station, state, frame)] = new HeatCell(width, resistance, mean, frame.Sign * rise);

            flowRate += mean * width;
            below += rise;
            shearBefore = shear;
            shear = shearAfter;
        }

        // The two sums differ by a small grid error, which would rule θb where the net flow nearly vanishes.
        double shift = solution.Uavg - flowRate / state.Gap;
        for (int station = 1; station < state.UpperWall; station++)
        {
            double density = state.DensityAt(station);
            ref HeatCell cell = ref cells[PlaceOf(station, state, frame)];
            cell = cell with
            {
                MassFlux = density * (cell.MassFlux + shift),
                MassFluxRise = density * cell.MassFluxRise,
            };
        }

        return cells;
    }

    /// <summary>
    /// ln t at each station, for a heating with a source or a temperature ratio. Neither needs the mass flux.
    /// It is not finite where t is not positive.
    /// </summary>
    public static double[] LogTemperatures(
        State state,
        SolverFrame frame,
        Flow flow,
        Heating heating,
        Func<int, Resistance> resistanceOf
    )
    {
        var cells = new HeatCell[state.Grid.Cells];
        for (int station = 1; station < state.UpperWall; station++)
        {
            Resistance resistance = Turned(resistanceOf(station), frame);
            cells[PlaceOf(station, state, frame)] = new(state.Width[station], resistance, MassFlux: 0, MassFluxRise: 0);
        }

        var equation = new HeatEquation(cells, heating.Thermal);
        double slope = equation.TemperatureSlope(heating, flow)!.Value;
        double[] values = new double[state.StationCount];
        for (int station = 1; station < state.UpperWall; station++)
        {
            int cell = PlaceOf(station, state, frame);
            bool isNodePositive = 1 + slope * equation.AtNodes[cell] > 0;
            values[station] = isNodePositive ? Log(1 + slope * equation.InCells[cell]) : double.NaN;
        }

        values[frame.IsMirrored ? State.LowerWall : state.UpperWall] = Log(heating.TemperatureRatio ?? 1);
        return values;
    }

    private static int PlaceOf(int station, State state, SolverFrame frame) =>
        frame.IsMirrored ? state.Grid.Cells - station : station - 1;

    private static Resistance Turned(Resistance resistance, SolverFrame frame) =>
        frame.IsMirrored ? resistance with { Offset = -resistance.Offset } : resistance;
}
