namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>
/// Holds the fields up with a floor, and lowers it until it does not matter. This finds solutions in which k
/// is zero over a layer next to a wall, which no iteration on positive values can otherwise reach.
/// </summary>
/// <param name="StartingGrid">The grid of the first run. The floor is lowered on the final one.</param>
internal sealed record FloorLowering(Coarseness StartingGrid) : IRoute
{
    // The floor as a share of the fields' cold start, at first and in the answer. Found by trial.
    private const double HighestFloor = 0.3;
    private const double LowestFloor = 1e-6;

    /// <summary>If νt/ν is nowhere above this, the floor has only hidden a collapse. Found by trial.</summary>
    private const double HiddenCollapse = 1e-2;

    /// <summary>Fields fall by decades in a stride, and by at most a factor of four in a step.</summary>
    private static PseudoTimeSettings Lowering => PseudoTimeSettings.Undamped with { MostSteps = 20 };

    public Attempt Follow(NewtonRuns runs, Grid final)
    {
        Grid coarse = runs.CoarseGrid(final, StartingGrid);
        double[] coldValues = runs.ColdStart(final, runs.Estimate).Values;
        State? start = runs.Settle(ColdStartOnHighestFloor, runs.Conditions);
        if (start is null)
            return Attempt.None;

        State? reached = runs.Walk(runs.CopyTo(final, start), SolveOnLowerFloor);
        if (reached is null || reached.IsLaminarWithin(HiddenCollapse))
            return Attempt.None;
        return runs.Finish(reached, Lowering);

        State ColdStartOnHighestFloor()
        {
            State cold = runs.ColdStart(coarse, runs.Estimate);
            cold.Floor = Scaled(cold.Values, HighestFloor);
            return cold;
        }

        Outcome SolveOnLowerFloor(State trial, double fraction)
        {
            trial.Floor = Scaled(coldValues, HighestFloor * Pow(LowestFloor / HighestFloor, fraction));
            return runs.Rough(trial, runs.Conditions, Lowering);
        }
    }

    private static double[] Scaled(double[] values, double factor) => Array.ConvertAll(values, value => factor * value);
}
