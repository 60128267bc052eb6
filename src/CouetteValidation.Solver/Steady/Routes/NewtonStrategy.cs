namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>
/// Tries a neighbouring solution, then each route of the <see cref="RouteList"/>, until one gives an answer.
/// </summary>
internal static class NewtonStrategy
{
    /// <summary>Leaves room for the slow routes; an ordinary solve takes some tens of steps.</summary>
    public const int DefaultMostIterations = 4000;

    public static Attempt Solve(NewtonRuns runs, Grid final, State? neighbour)
    {
        // Near the cusp, a neighbour's branch says nothing about this flow's.
        if (neighbour is { IsNearCusp: false })
        {
            runs.Iterations.History?.Begin("from-neighbour");
            Attempt warm = runs.Finish(runs.CopyTo(final, neighbour), PseudoTimeSettings.Undamped);
            if (warm.State is { IsNearCusp: false } && !LacksDueTurbulence(warm, runs))
                return warm;
        }

        // The second chance comes after all else, so that it changes no turbulent answer.
        Attempt attempt = FollowRoutes(runs, final);
        return TryHarder(attempt, runs, final) ?? attempt;
    }

    private static bool LacksDueTurbulence(Attempt attempt, NewtonRuns runs)
    {
        bool isTurbulent = attempt.State is { } state && !Transition.HasDied(state);
        return !isTurbulent && !runs.IsAlgebraic && Transition.IsPassed(runs.Flow, runs.Estimate);
    }

    /// <summary>Null unless the attempt should have been turbulent and was not, and a mended start is.</summary>
    private static Attempt? TryHarder(Attempt first, NewtonRuns runs, Grid final)
    {
        if (!LacksDueTurbulence(first, runs) || runs.Iterations.IsAtLimit)
            return null;
        try
        {
            Attempt attempt = LargestRoot.Confirm(RouteList.SecondChance.Follow(runs, final), runs, final);
            return LacksDueTurbulence(attempt, runs) ? null : attempt with { HasMendedStart = true };
        }
        catch (ClosureFault)
        {
            // A closure need not be defined for a start that is not its own.
            return null;
        }
    }

    private static IReadOnlyList<Route> RoutesFor(NewtonRuns runs)
    {
        if (runs.IsAlgebraic)
            return RouteList.Algebraic;
        if (runs.Flow.IsPipe)
            return RouteList.Pipe;
        return runs.Momentum == Momentum.ByEddyViscosity ? RouteList.Transport : RouteList.Smooth;
    }

    private static Attempt FollowRoutes(NewtonRuns runs, Grid final)
    {
        // What to report if no route is believed: a collapse, or else the last failure on the final grid.
        Attempt fallback = Attempt.None;
        List<ClosureFault> faults = [];
        int routesTried = 0;
        foreach (Route route in RoutesFor(runs))
        {
            if (runs.Iterations.IsAtLimit)
                break;
            routesTried++;

            Attempt attempt;
            try
            {
                attempt = route.Follow(runs, final);
                if (!runs.IsAlgebraic)
                    attempt = LargestRoot.Confirm(attempt, runs, final);
            }
            catch (ClosureFault fault) when (fault.IsBadNumber && runs.Iterations.Count > 0)
            {
                // A wild step may have led the closure outside its range.
                faults.Add(fault);
                continue;
            }

            // Laminar flow solves most closures, so a collapse is believed only when a second route agrees.
            bool hasCollapsedBefore = fallback.State is not null;
            if (attempt.State is { } state && (runs.IsAlgebraic || !state.IsCollapsed || hasCollapsedBefore))
                return attempt;
            if (!hasCollapsedBefore && attempt.Residuals.Count > 0)
                fallback = attempt;
        }

        if (fallback.State is not null)
            return fallback;

        // If most routes ended in a bad number, the closure is at fault rather than the steps.
        if (2 * faults.Count > routesTried)
            return TryHarder(Attempt.None, runs, final) ?? throw faults[0];
        return runs.IsAlgebraic ? fallback : FollowLastResorts(runs, final) ?? fallback;
    }

    /// <summary>Null unless one converges, so that a failure is that of the routes which sought turbulence.</summary>
    private static Attempt? FollowLastResorts(NewtonRuns runs, Grid final)
    {
        foreach (Route route in RouteList.LastResorts)
        {
            try
            {
                Attempt attempt = LargestRoot.Confirm(route.Follow(runs, final), runs, final);
                if (attempt.State is not null)
                    return attempt;
            }
            catch (ClosureFault fault) when (fault.IsBadNumber)
            {
                // A closure need not be defined for so faint a turbulence.
            }
        }

        return null;
    }
}
