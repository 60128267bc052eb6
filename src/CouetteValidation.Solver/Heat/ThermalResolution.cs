using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>
/// Judges whether a grid is fine enough for the temperature. Each limit is where the grid error of Nu reaches about
/// 1 %, as measured against far finer grids.
/// </summary>
internal static class ThermalResolution
{
    private const double LargestShare = 0.5;

    /// <summary>The wall value of ω moves the wall by most of a cell, so the error is nearly as large as the share.</summary>
    private const double LargestShareWithOmega = 0.012;

    /// <summary>Of the logarithm of a property, from one station to the next.</summary>
    private const double LargestPropertyStep = 0.3;

    /// <summary>Of the resistance between a wall and mid-gap, at the wall where that share is larger.</summary>
    public static double FirstCellShare(HeatCell[] cells)
    {
        double lower = 0;
        double upper = 0;
        for (int i = 0; i < cells.Length / 2; i++)
        {
            lower += cells[i].Resistance.Value;
            upper += cells[^(i + 1)].Resistance.Value;
        }

        return Max(cells[0].Resistance.Value / lower, cells[^1].Resistance.Value / upper);
    }

    public static bool Suffices(Solution solution, double firstCellShare)
    {
        bool hasOmega = !solution.IsCollapsed && Array.Exists(solution.Model.Fields, field => field.Name == "omega");
        bool resolvesSublayer = firstCellShare <= (hasOmega ? LargestShareWithOmega : LargestShare);
        return resolvesSublayer && (solution.State.Properties is not { } fluid || IsSmooth(fluid));
    }

    private static bool IsSmooth(FluidProperties fluid)
    {
        double[] logarithms = fluid.LogTemperature;
        for (int station = 1; station < logarithms.Length; station++)
        {
            if (fluid.Law.Sensitivity * Abs(logarithms[station] - logarithms[station - 1]) > LargestPropertyStep)
                return false;
        }

        return true;
    }
}
