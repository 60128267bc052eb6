namespace CouetteValidation.Solver.Steady;

/// <summary>A closure's statistics at some stations of a converged state, in the solver's frame.</summary>
internal sealed class StationStatistics
{
    private readonly List<int> stations;

    private StationStatistics(Solution solution, TurbulenceModel model, List<int> stations, CellValues[] cells)
    {
        // What is left of dead turbulence depends on when the iteration stopped. On a wall, every stress vanishes.
        double[] AtStations(Func<CellValues, double> pick, double densityPower = SemiLocalPowers.Energy)
        {
            double[] values = new double[stations.Count];
            for (int cell = 0; cell < cells.Length && !solution.IsCollapsed; cell++)
                values[cell + 1] =
                    Finite(pick(cells[cell]), model) * solution.State.ToPhysical(stations[cell + 1], densityPower);
            if (solution.State.IsPipe)
                values[^1] = values[^2];
            return values;
        }

        this.stations = stations;
        if (Array.TrueForAll(cells, cell => cell.Dissipation is not null))
        {
            Dissipation = AtStations(cell => cell.Dissipation!.Value, SemiLocalPowers.Dissipation);
            Dissipation[0] = DissipationOnWall(solution.State, first: Dissipation[1], second: Dissipation[2]);
            if (!solution.State.IsPipe)
                Dissipation[^1] = DissipationOnWall(solution.State, first: Dissipation[^2], second: Dissipation[^3]);
        }

        K = AtStations(cell => cell.K);
        Uu = AtStations(cell => cell.Uu);
        Vv = AtStations(cell => cell.Vv);
        Ww = AtStations(cell => cell.Ww);
    }

    public double[] K { get; }

    public double[] Uu { get; }

    public double[] Vv { get; }

    public double[] Ww { get; }

    public double[]? Dissipation { get; }

    /// <summary>
    /// At the <see cref="ProfilePoints.Stations"/>. Null unless the closure gives statistics in every cell among them.
    /// </summary>
    /// <exception cref="InputException">It throws, or gives a number that is not finite.</exception>
    public static StationStatistics? Of(Solution solution, TurbulenceModel model, List<int> stations)
    {
        if (solution.Flow.IsAtRest || InCells(solution, model, stations) is not { } cells)
            return null;
        return new StationStatistics(solution, model, stations, cells);
    }

    /// <summary>A station's place in the arrays. It needs no search unless an earlier station is left out.</summary>
    public int PlaceOf(int station) =>
        station < stations.Count && stations[station] == station ? station : stations.BinarySearch(station);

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

    /// <summary>At all of the stations but the first and the last, which are the walls.</summary>
    private static CellValues[]? InCells(Solution solution, TurbulenceModel model, List<int> stations)
    {
        var closure = new ClosureEvaluator(model, solution.Flow);
        var sampler = PointSampler.OfSolved(solution.State, closure);
        int cellCount = stations.Count - 2;

        // Made late, so that a closure without statistics costs no memory on a large grid.
        CellValues[]? cells = null;
        for (int cell = 0; cell < cellCount; cell++)
        {
            int station = stations[cell + 1];
            sampler.LoadSolvedCell(station);
            if (Call(model, closure.Point) is not { } statistics)
                return null;
            cells ??= new CellValues[cellCount];
            cells[cell] = CellValues.Of(statistics);
        }

        return cells;
    }

    /// <exception cref="InputException">The closure throws.</exception>
    public static PointStatistics? Call(TurbulenceModel model, Point point)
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

    /// <summary>Plain numbers, which take a fraction of the memory of those that carry derivatives.</summary>
    private readonly record struct CellValues(double K, double Uu, double Vv, double Ww, double? Dissipation)
    {
        public static CellValues Of(PointStatistics cell)
        {
            double isotropic = 2.0 / 3 * cell.K.Value;
            return new CellValues(
                cell.K.Value,
                cell.Uu?.Value ?? isotropic,
                cell.Vv?.Value ?? isotropic,
                cell.Ww?.Value ?? isotropic,
                cell.Dissipation?.Value
            );
        }
    }
}
