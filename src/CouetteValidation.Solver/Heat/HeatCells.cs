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
            Resistance resistance = diffusivities.ResistanceOf(station);
            if (frame.IsMirrored)
                resistance = resistance with { Offset = -resistance.Offset };
            cells[frame.IsMirrored ? cells.Length - station : station - 1] = new(
                width,
                resistance,
                mean,
                frame.Sign * rise
            );

            flowRate += mean * width;
            below += rise;
            shearBefore = shear;
            shear = shearAfter;
        }

        // The two sums differ by a small grid error, which would rule θb where the net flow nearly vanishes.
        double shift = solution.Uavg - flowRate / state.Gap;
        for (int i = 0; i < cells.Length; i++)
            cells[i] = cells[i] with { MassFlux = cells[i].MassFlux + shift };
        return cells;
    }
}
