namespace CouetteValidation.Solver.Steady;

/// <summary>What an iteration on the final grid came to. The state is null unless it converged.</summary>
internal sealed record Attempt(State? State, IReadOnlyList<double> Residuals)
{
    public static Attempt None { get; } = new(null, []);
}

/// <summary>The moves from which a <see cref="NewtonStrategy"/> is made: starting states, and runs of Newton's method from them.</summary>
internal sealed class NewtonRuns(Flow flow, Evaluator closure, Budget budget)
{
    private const double RoughTolerance = 1e-3;

    public static Pace Brisk => new(2, 5, 0.6, 70);

    public static Pace Gentle => new(0.2, 2, 0.2, 400);

    public static Pace Close => new(1e4, 10, 0.6, 60);

    public static Pace Undamped => new(1e8, 10, 0.5, 8);

    public State Cold(Grid grid, double tau1, double tau2)
    {
        var state = new State(flow, grid, closure.Fields.Length) { Tau1 = tau1, Tau2 = tau2 };
        FrictionEstimate.Start(state, closure);
        return state;
    }

    /// <summary>A copy of a state, on any grid.</summary>
    public State On(Grid grid, State start)
    {
        var state = new State(flow, grid, closure.Fields.Length);
        state.InterpolateFrom(start, closure.Fields);
        return state;
    }

    /// <summary>Only as far as a start for another run needs.</summary>
    public Outcome Rough(State state, Drive drive, Pace pace, BranchSearch? search = null) =>
        new Newton(state, drive, closure, budget).Run(pace, search, RoughTolerance);

    public Attempt Finish(State state, Drive drive, Pace pace, BranchSearch? search = null)
    {
        var newton = new Newton(state, drive, closure, budget);
        Outcome outcome = newton.Run(pace, search, Newton.Tolerance);
        state.DampsOnUTau = closure.ReadsUTau;
        return new Attempt(outcome == Outcome.Converged ? state : null, newton.Residuals);
    }

    /// <summary>A rough solution from a cold start, gently if need be.</summary>
    public State? Settled(Func<State> start, Drive drive)
    {
        State state = start();
        return
            Rough(state, drive, Brisk) == Outcome.Converged
            || Rough(state = start(), drive, Gentle) == Outcome.Converged
            ? state
            : null;
    }

    /// <summary>Solves a family of problems from fraction 0 to 1, each from the last, in strides that adapt.</summary>
    public State? Walk(State reached, Func<State, double, Outcome> solve)
    {
        double done = 0;
        double stride = 0.1;
        while (done < 1)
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
}
