namespace CouetteValidation.Solver.Steady;

/// <summary>What an iteration on the final grid came to. The state is null unless it converged.</summary>
internal sealed record Attempt(State? State, IReadOnlyList<double> Residuals)
{
    public static Attempt None { get; } = new(null, []);
}

/// <summary>Gets Newton's method a good start: from a coarse grid if it can, and by slower routes if it must.</summary>
internal sealed class NewtonStrategy(Flow flow, TurbulenceModel model, Drive drive, Evaluator closure, Budget budget, (double Tau1, double Tau2) estimate)
{
    private const double CoarseTolerance = 1e-3, CoarseMargin = 0.01;

    private static readonly Pace Brisk = new(2, 5, 0.6, 70), Gentle = new(0.2, 2, 0.2, 400), Close = new(1e4, 10, 0.6, 60), Undamped = new(1e8, 10, 0.5, 8);

    private double Peak => Max(Abs(estimate.Tau1), Abs(estimate.Tau2));

    public Attempt Solve(Grid grid, State? neighbour)
    {
        // Near the cusp, a neighbour's branch says nothing about this flow's.
        if (neighbour is not null && !IsNearCusp(neighbour) && Finish(On(grid, neighbour), Undamped, null) is { State: { } found } warm && !IsNearCusp(found))
            return warm;

        Attempt best = Attempt.None;
        List<ClosureFault> faults = [];
        int route = 0;
        for (; route < (model.IsAlgebraic ? 2 : 7) && !budget.IsSpent; route++)
        {
            Attempt attempt;
            try
            {
                attempt = Follow(route, grid);
            }
            catch (ClosureFault e) when (e.InnerException is null && budget.Spent > 0)
            {
                // A wild step may have led the closure outside its range.
                faults.Add(e);
                continue;
            }

            // Laminar flow solves most closures, so a collapse is believed only when a second route agrees.
            if (attempt.State is { } state && (model.IsAlgebraic || !state.IsLaminar(State.Collapsed) || best.State is not null))
                return attempt;
            best = best.State is null && attempt.Residuals.Count > 0 ? attempt : best;
        }

        return best.State is null && 2 * faults.Count > route ? throw faults[0] : best;
    }

    private static bool IsNearCusp(State state) => state.DampsOnUTau && Abs(state.Tau2) < 0.1 * state.PeakStress;

    private Attempt Follow(int route, Grid grid) => route switch
    {
        0 => Sequenced(grid, Coarse(grid, 0.22), Brisk, searches: true),
        1 when model.IsAlgebraic => Sequenced(grid, grid, Gentle, searches: true),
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
        GridChoice.Coarse(grid, (model.IsAlgebraic ? 4 : 1) * growth, growth, Sqrt(Peak) * flow.Gap / flow.Nu) ?? grid;

    private Attempt Sequenced(Grid grid, Grid coarse, Pace pace, bool searches)
    {
        State start = Cold(coarse, estimate.Tau1, estimate.Tau2);
        searches &= drive.Tau2 is null && new Discretisation(start, closure).ReadsUTau();
        if (searches && Abs(start.Tau2) < BranchSearch.Cusp * Peak)
        {
            double rise = BranchSearch.Cusp * Peak - start.Tau2;
            start = Cold(coarse, start.Tau1 + rise * drive.Hold(start, Velocities.Of(start, null).Bulk).PerTau2, start.Tau2 + rise);
        }

        BranchSearch? search = searches ? new(estimate.Tau2, false, coarse == grid ? 0 : CoarseMargin) : null;
        if (coarse == grid)
            return Finish(start, pace, search);
        if (Iterate(start, drive, pace, search) == Outcome.Failed)
            return Attempt.None;
        return Finish(On(grid, start), Close, search is null ? null : new(estimate.Tau2, search.PositiveIsEmpty && start.Tau2 < 0, 0));
    }

    /// <summary>Walks the driving conditions over from pure Couette or pure Poiseuille flow.</summary>
    private Attempt Continued(Grid grid, Grid coarse, double stressRatio)
    {
        double tau1 = drive.Tau2 is null && flow.WallStress is not null ? Peak : estimate.Tau1;
        if (Settled(() => Cold(coarse, tau1, stressRatio * tau1), new Drive(tau1, stressRatio * tau1)) is not { } origin || origin.IsLaminar(State.Collapsed))
            return Attempt.None;

        State? reached = Walk(origin, (trial, fraction) => Iterate(trial, drive.PartWayFrom(origin, fraction), Undamped, null));
        return reached is null ? Attempt.None : Finish(On(grid, reached), Undamped with { Steps = Close.Steps }, null);
    }

    /// <summary>
    /// Holds the fields up with a floor, and lowers it until it does not matter. This finds solutions in which k
    /// is zero over a layer next to a wall, which no iteration on positive values can otherwise reach.
    /// </summary>
    private Attempt Floored(Grid grid, Grid coarse)
    {
        const double Highest = 0.3, Lowest = 1e-6;
        double[] guess = Cold(grid, estimate.Tau1, estimate.Tau2).Values;
        if (Settled(() => Raised(Cold(coarse, estimate.Tau1, estimate.Tau2), null, Highest), drive) is not { } start)
            return Attempt.None;
        Pace pace = Undamped with { Steps = 20 };
        State? reached = Walk(On(grid, start), (trial, fraction) => Iterate(Raised(trial, guess, Highest * Pow(Lowest / Highest, fraction)), drive, pace, null));
        // A floor that holds up the whole gap has only hidden a collapse.
        return reached is null || reached.IsLaminar(1e-2) ? Attempt.None : Finish(reached, pace, null);

        static State Raised(State state, double[]? guess, double height)
        {
            state.Floor = Array.ConvertAll(guess ?? state.Values, value => height * value);
            return state;
        }
    }

    private State? Settled(Func<State> start, Drive conditions)
    {
        foreach (Pace pace in (ReadOnlySpan<Pace>)[Brisk, Gentle])
        {
            State state = start();
            if (Iterate(state, conditions, pace, null) == Outcome.Converged)
                return state;
        }

        return null;
    }

    /// <summary>Solves a family of problems from fraction 0 to 1, each from the last, in strides that adapt.</summary>
    private State? Walk(State reached, Func<State, double, Outcome> solve)
    {
        for (double done = 0, stride = 0.1; done < 1;)
        {
            if (stride < 1e-3 || budget.IsSpent)
                return null;
            double next = Min(1, done + stride);
            State trial = On(reached.Grid, reached);
            if (solve(trial, next) == Outcome.Converged)
                (reached, done, stride) = (trial, next, 1.5 * stride);
            else
                stride = (next - done) / 3;
        }

        return reached;
    }

    private Outcome Iterate(State state, Drive conditions, Pace pace, BranchSearch? search) =>
        new Newton(state, conditions, closure, budget).Run(pace, search, CoarseTolerance);

    private Attempt Finish(State state, Pace pace, BranchSearch? search)
    {
        var newton = new Newton(state, drive, closure, budget);
        Outcome outcome = newton.Run(pace, search, Newton.Tolerance);
        state.DampsOnUTau = closure.ReadsUTau;
        return new Attempt(outcome == Outcome.Converged ? state : null, newton.Residuals);
    }

    private State On(Grid grid, State start)
    {
        var state = new State(flow, grid, model.Fields.Length);
        state.InterpolateFrom(start, model.Fields);
        return state;
    }

    private State Cold(Grid grid, double tau1, double tau2)
    {
        var state = new State(flow, grid, model.Fields.Length) { Tau1 = tau1, Tau2 = tau2 };
        FrictionEstimate.Start(state, closure);
        return state;
    }
}
