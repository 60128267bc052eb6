using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>A closure's statistics at each station of a converged state, in the solver's frame.</summary>
internal sealed record StationStatistics(double[] K, double[] Uu, double[] Vv, double[] Ww, double[]? Dissipation)
{
    /// <summary>Null unless the closure gives statistics in every cell.</summary>
    /// <exception cref="InputException">It throws, or gives a number that is not finite.</exception>
    public static StationStatistics? Of(Solution solution, TurbulenceModel model)
    {
        State state = solution.State;
        if (solution.Flow.IsAtRest || InCells(solution, model) is not { } cells)
            return null;

        // What is left of dead turbulence depends on when the iteration stopped. On a wall, every stress vanishes.
        double[] AtStations(Func<PointStatistics, Dual> pick)
        {
            double[] values = new double[state.StationCount];
            for (int cell = 0; cell < cells.Length && !solution.IsCollapsed; cell++)
                values[cell + 1] = Finite(pick(cells[cell]).Value, model);
            return values;
        }

        double[]? dissipation = null;
        if (Array.TrueForAll(cells, cell => cell.Dissipation is not null))
        {
            // ε does not vanish on a wall, where it is taken from the cell beside it.
            dissipation = AtStations(cell => cell.Dissipation!.Value);
            dissipation[0] = dissipation[1];
            dissipation[^1] = dissipation[^2];
        }

        return new StationStatistics(
            AtStations(cell => cell.K),
            AtStations(cell => cell.Uu ?? Isotropic(cell)),
            AtStations(cell => cell.Vv ?? Isotropic(cell)),
            AtStations(cell => cell.Ww ?? Isotropic(cell)),
            dissipation
        );
    }

    private static Dual Isotropic(PointStatistics cell) => 2.0 / 3 * cell.K;

    private static PointStatistics[]? InCells(Solution solution, TurbulenceModel model)
    {
        State state = solution.State;
        var closure = new ClosureEvaluator(model, solution.Flow);
        var sampler = new PointSampler(state, closure);
        // The sampler loads U″ for an algebraic closure only once that has asked for it.
        _ = closure.Point.Curvature;
        sampler.Prepare();

        var cells = new PointStatistics[state.Grid.Cells];
        for (int station = 1; station < state.UpperWall; station++)
        {
            Stencil gradient = sampler.CentralGradient(station);
            sampler.LoadCell(station, gradient);
            sampler.LoadRootGradients(station, gradient);
            if (Call(model, closure.Point) is not { } statistics)
                return null;
            cells[station - 1] = statistics;
        }

        return cells;
    }

    private static PointStatistics? Call(TurbulenceModel model, Point point)
    {
        try
        {
            return model.Closure.Statistics(point);
        }
        catch (Exception cause)
        {
            string what = $"threw {cause.GetType().Name} ({cause.Message.TrimEnd('.')})";
            throw new InputException($"The Statistics of the closure {model.Id} {what}. Correct that method.", cause);
        }
    }

    private static double Finite(double value, TurbulenceModel model) =>
        double.IsFinite(value)
            ? value
            : throw new InputException(
                Invariant($"The Statistics of the closure {model.Id} gave {value}. Correct that method.")
            );
}
