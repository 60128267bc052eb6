namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>
/// Solves an easy flow, and walks the driving conditions from there to the flow's own, in undamped steps.
/// </summary>
/// <param name="WalkingGrid">The grid of all but the last run.</param>
/// <param name="StartingRatio">τ2/τ1 of the easy flow.</param>
internal sealed record Continuation(Coarseness WalkingGrid, double StartingRatio) : IRoute
{
    public const double PureCouette = 1;
    public const double PurePoiseuille = -1;

    /// <summary>Undamped like the walk, but with as many steps as any change of grid gets.</summary>
    private static PseudoTimeSettings FinalRun =>
        PseudoTimeSettings.Undamped with
        {
            MostSteps = PseudoTimeSettings.Refining.MostSteps,
        };

    /// <summary>Walks from any rough solution to the flow's conditions, and finishes on the final grid.</summary>
    public static Attempt WalkFrom(State origin, NewtonRuns runs, Grid final)
    {
        State? reached = runs.Walk(origin, SolvePartWay);
        if (reached is null)
            return Attempt.None;
        return runs.Finish(runs.CopyTo(final, reached), FinalRun);

        Outcome SolvePartWay(State trial, double fraction) =>
            runs.Rough(trial, runs.Conditions.PartWayFrom(origin, fraction), PseudoTimeSettings.Undamped);
    }

    public Attempt Follow(NewtonRuns runs, Grid final)
    {
        // A stress that is imposed with the wall speed may be the smaller one, and too small to keep turbulence alive.
        bool tau1MayBeSmall = !runs.Conditions.ImposesBothStresses && runs.Flow.WallStress is not null;
        double tau1 = tau1MayBeSmall ? runs.Estimate.Peak : runs.Estimate.Tau1;
        var stresses = new WallStresses(tau1, StartingRatio * tau1);

        Grid coarse = runs.CoarseGrid(final, WalkingGrid);
        State? origin = runs.Settle(() => runs.ColdStart(coarse, stresses), DrivingConditions.Imposing(stresses));
        if (origin is null || origin.IsCollapsed)
            return Attempt.None;
        return WalkFrom(origin, runs, final);
    }
}
