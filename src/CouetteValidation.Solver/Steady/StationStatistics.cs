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
            dissipation = AtStations(cell => cell.Dissipation!.Value);
            dissipation[0] = DissipationOnWall(state, first: dissipation[1], second: dissipation[2]);
            dissipation[^1] = DissipationOnWall(state, first: dissipation[^2], second: dissipation[^3]);
        }

        return new StationStatistics(
            AtStations(cell => cell.K),
            AtStations(cell => cell.Uu ?? Isotropic(cell)),
            AtStations(cell => cell.Vv ?? Isotropic(cell)),
            AtStations(cell => cell.Ww ?? Isotropic(cell)),
            dissipation
        );
    }

    /// <summary>
    /// ε need not vanish on a wall, and its formula may be 0/0 there, so it is extrapolated from the first two cells.
    /// A wall function gives the wall the value of its cell.
    /// </summary>
    private static double DissipationOnWall(State state, double first, double second)
    {
        if (state.HasWallFunctions)
            return first;
        return Max(0, first - (second - first) * state.Distance[1] / state.Spacing(1));
    }

    private static Dual Isotropic(PointStatistics cell) => 2.0 / 3 * cell.K;

    private static PointStatistics[]? InCells(Solution solution, TurbulenceModel model)
    {
        State state = solution.State;
        var closure = new ClosureEvaluator(model, solution.Flow);
        var sampler = PointSampler.OfSolved(state, closure);

        // Made late, so that a closure without statistics costs no memory on a large grid.
        PointStatistics[]? cells = null;
        for (int station = 1; station < state.UpperWall; station++)
        {
            Stencil gradient = sampler.CentralGradient(station);
            sampler.LoadCell(station, gradient);
            sampler.LoadRootGradients(station, gradient);
            if (Call(model, closure.Point) is not { } statistics)
                return null;
            cells ??= new PointStatistics[state.Grid.Cells];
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
