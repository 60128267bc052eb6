using static CouetteValidation.Solver.Steady.NewtonRuns;

namespace CouetteValidation.Solver.Steady;

/// <summary>Gets Newton's method a good start: from a coarse grid if it can, and by slower routes if it must.</summary>
internal sealed class NewtonStrategy(
    Flow flow,
    Drive drive,
    Evaluator closure,
    Budget budget,
    (double Tau1, double Tau2) estimate
)
{
    private const double CoarseMargin = 0.01;

    private readonly NewtonRuns runs = new(flow, closure, budget);
    private readonly bool isAlgebraic = closure.Fields.Length == 0;

    private double Peak => Max(Abs(estimate.Tau1), Abs(estimate.Tau2));

    public Attempt Solve(Grid grid, State? neighbour)
    {
        // Near the cusp, a neighbour's branch says nothing about this flow's.
        if (
            neighbour is { IsNearCusp: false }
            && runs.Finish(runs.On(grid, neighbour), drive, Undamped) is { State.IsNearCusp: false } warm
        )
            return warm;

        Attempt best = Attempt.None;
        List<ClosureFault> faults = [];
        int route = 0;
        for (; route < (isAlgebraic ? 2 : 7) && !budget.IsSpent; route++)
        {
            Attempt attempt;
            try
            {
                attempt = isAlgebraic ? Follow(route, grid) : Largest(Follow(route, grid), grid);
            }
            catch (ClosureFault e) when (e.InnerException is null && budget.Spent > 0)
            {
                // A wild step may have led the closure outside its range.
                faults.Add(e);
                continue;
            }

            // Laminar flow solves most closures, so a collapse is believed only when a second route agrees.
            if (
                attempt.State is { } state
                && (isAlgebraic || !state.IsLaminar(State.Collapsed) || best.State is not null)
            )
                return attempt;
            best = best.State is null && attempt.Residuals.Count > 0 ? attempt : best;
        }

        return best.State is null && 2 * faults.Count > route ? throw faults[0] : best;
    }

    private Attempt Follow(int route, Grid grid) =>
        route switch
        {
            0 => Sequenced(grid, Coarse(grid, 0.22), Brisk, searches: true),
            1 when isAlgebraic => Sequenced(grid, grid, Gentle, searches: true),
            // Where a wall's own turbulence cycle dies, τ2 folds back on itself and must be left free.
            1 => Sequenced(grid, Coarse(grid, 0.22), Brisk, searches: false),
            // Some steady solutions are unstable in pseudo-time, and only undamped steps reach them.
            2 => Continued(grid, Coarse(grid, 0.12), stressRatio: 1),
            3 => Floored(grid, Coarse(grid, 0.12)),
            4 => Continued(grid, Coarse(grid, 0.12), stressRatio: -1),
            5 => Sequenced(grid, Coarse(grid, 0.12), Gentle, searches: false),
            _ => Continued(grid, Coarse(grid, 0.04), stressRatio: 1),
        };

    private Grid Coarse(Grid grid, double growth) =>
        GridChoice.Coarse(grid, (isAlgebraic ? 4 : 1) * growth, growth, Sqrt(Peak) * flow.Gap / flow.Nu) ?? grid;

    private Attempt Sequenced(Grid grid, Grid coarse, Pace pace, bool searches)
    {
        State start = runs.Cold(coarse, estimate.Tau1, estimate.Tau2);
        searches &= drive.Tau2 is null && new Discretisation(start, closure).ReadsUTau();
        if (searches && Abs(start.Tau2) < BranchSearch.Cusp * Peak)
            start = ColdAt(coarse, start, BranchSearch.Cusp * Peak);

        BranchSearch? search = searches ? new(estimate.Tau2, false, coarse == grid ? 0 : CoarseMargin) : null;
        if (coarse == grid)
            return runs.Finish(start, drive, pace, search);
        if (runs.Rough(start, drive, pace, search) == Outcome.Failed)
            return Attempt.None;
        return runs.Finish(
            runs.On(grid, start),
            drive,
            Close,
            search is null ? null : new(estimate.Tau2, search.PositiveIsEmpty && start.Tau2 < 0, 0)
        );
    }

    /// <summary>A cold start at another τ2, with τ1 moved so as to keep the held condition.</summary>
    private State ColdAt(Grid grid, State from, double tau2) =>
        runs.Cold(
            grid,
            from.Tau1 + (tau2 - from.Tau2) * drive.Hold(from, Velocities.Of(from, null).Bulk).PerTau2,
            tau2
        );

    /// <summary>
    /// With transport equations the miss need not be convex, so any route may fall into the cusp past a larger root.
    /// If a flow with a larger τ2 has too slow a wall, there is such a root, and the answer is that one or none.
    /// </summary>
    private Attempt Largest(Attempt free, Grid grid)
    {
        if (free.State is not { IsNearCusp: true } found || drive.Tau2 is not null || found.IsLaminar(State.Collapsed))
            return free;
        Grid coarse = Coarse(grid, 0.12);
        for (double ratio = 0.16; ratio > 0.004 && ratio > found.Tau2 / Peak + 0.01; ratio /= 1.5)
        {
            State probe = ColdAt(coarse, found, ratio * Peak);
            if (runs.Rough(probe, new Drive(probe.Tau1, probe.Tau2), Brisk) != Outcome.Converged)
                continue;
            var now = Velocities.Of(probe, null);
            if (drive.Miss(probe, now.WallSpeed, drive.Hold(probe, now.Bulk)).Miss < -CoarseMargin * now.Scale)
                return From(probe, grid) is { State: { } larger } attempt && larger.Tau2 > found.Tau2 + 1e-6 * Peak
                    ? attempt
                    : Attempt.None;
        }

        return budget.IsSpent ? Attempt.None : free;
    }

    /// <summary>Walks the driving conditions over from pure Couette or pure Poiseuille flow.</summary>
    private Attempt Continued(Grid grid, Grid coarse, double stressRatio)
    {
        double tau1 = drive.Tau2 is null && flow.WallStress is not null ? Peak : estimate.Tau1;
        State? origin = runs.Settled(
            () => runs.Cold(coarse, tau1, stressRatio * tau1),
            new Drive(tau1, stressRatio * tau1)
        );
        return origin is null || origin.IsLaminar(State.Collapsed) ? Attempt.None : From(origin, grid);
    }

    private Attempt From(State origin, Grid grid) =>
        runs.Walk(origin, (trial, fraction) => runs.Rough(trial, drive.PartWayFrom(origin, fraction), Undamped))
            is { } reached
            ? runs.Finish(runs.On(grid, reached), drive, Undamped with { Steps = Close.Steps })
            : Attempt.None;

    /// <summary>
    /// Holds the fields up with a floor, and lowers it until it does not matter. This finds solutions in which k
    /// is zero over a layer next to a wall, which no iteration on positive values can otherwise reach.
    /// </summary>
    private Attempt Floored(Grid grid, Grid coarse)
    {
        const double Highest = 0.3;
        const double Lowest = 1e-6;
        double[] guess = runs.Cold(grid, estimate.Tau1, estimate.Tau2).Values;
        if (
            runs.Settled(() => Raised(runs.Cold(coarse, estimate.Tau1, estimate.Tau2), null, Highest), drive)
            is not { } start
        )
            return Attempt.None;
        Pace pace = Undamped with { Steps = 20 };
        State? reached = runs.Walk(runs.On(grid, start), (trial, fraction) =>
            runs.Rough(Raised(trial, guess, Highest * Pow(Lowest / Highest, fraction)), drive, pace)
        );
        // A floor that holds up the whole gap has only hidden a collapse.
        return reached is null || reached.IsLaminar(1e-2) ? Attempt.None : runs.Finish(reached, drive, pace);

        static State Raised(State state, double[]? guess, double height)
        {
            state.Floor = Array.ConvertAll(guess ?? state.Values, value => height * value);
            return state;
        }
    }
}
