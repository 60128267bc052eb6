namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>
/// One problem, and the moves from which routes are made: starting states, and runs of Newton's method.
/// </summary>
internal sealed class NewtonRuns(
    Flow flow,
    DrivingConditions conditions,
    WallStresses estimate,
    ClosureEvaluator closure,
    IterationCounter iterations,
    FluidProperties? properties = null
)
{
    /// <summary>The residual of a state that is only the start of another run. Found by trial.</summary>
    private const double RoughTolerance = 1e-3;

    // A walk's strides, as shares of the whole way. Found by trial.
    private const double FirstStride = 0.1;
    private const double ShortestStride = 1e-3;
    private const double StrideGrowth = 1.5;
    private const double StrideCut = 3;

    /// <summary>The last residual of <see cref="ClosestFailure"/>.</summary>
    private double closestResidual = double.PositiveInfinity;

    public Flow Flow => flow;

    public DrivingConditions Conditions => conditions;

    /// <summary>The wall stresses by a friction law.</summary>
    public WallStresses Estimate => estimate;

    public IterationCounter Iterations => iterations;

    public bool IsAlgebraic => closure.IsAlgebraic;

    /// <summary>True if the closure has read Ω in any call so far.</summary>
    public bool FeelsRotation => closure.Point.HasReadAngularVelocity;

    /// <summary>Likewise for a pipe's radius.</summary>
    public bool FeelsCurvature => closure.Point.HasReadRadius;

    public Momentum Momentum => closure.Momentum;

    public Field[] Fields => closure.Fields;

    /// <summary>Of the failed runs on the flow's own equations, the end of that with the smallest residual.</summary>
    public State? ClosestFailure { get; private set; }

    /// <summary>The same flow, in a fluid whose properties vary in this way.</summary>
    public NewtonRuns With(FluidProperties fixedProperties)
    {
        WallStresses stresses = FrictionEstimate.Stresses(flow, conditions, fixedProperties);
        return new NewtonRuns(flow, conditions, stresses, closure, iterations, fixedProperties);
    }

    /// <summary>The final grid itself, if that is cheap already or part of the model.</summary>
    public Grid CoarseGrid(Grid final, Coarseness coarseness) =>
        closure.WallLaw is null
            ? GridChoice.Coarse(final, coarseness.For(IsAlgebraic), estimate.FrictionReynolds(flow, properties))
            : final;

    /// <inheritdoc cref="FrictionEstimate.ColdStart"/>
    public State ColdStart(Grid grid, WallStresses stresses, double intensity = 1) =>
        FrictionEstimate.ColdStart(flow, grid, stresses, closure, intensity, properties?.On(grid));

    /// <summary>A cold start at another τ2 than a state's, with τ1 moved so as to keep the held condition.</summary>
    public State ColdStartAtTau2(Grid grid, State from, double tau2)
    {
        Tau1Rule held = conditions.Hold(from, VelocityIntegrals.Of(from));
        double tau1 = from.Tau1 + (tau2 - from.Tau2) * held.PerTau2;
        return ColdStart(grid, new WallStresses(tau1, tau2));
    }

    /// <summary>A copy of a state on any grid, without its floor.</summary>
    public State CopyTo(Grid grid, State original)
    {
        var state = new State(flow, grid, closure.Fields, closure.Momentum) { Properties = properties?.On(grid) };
        state.InterpolateFrom(original);
        return state;
    }

    /// <inheritdoc cref="Discretisation.SetWallValues"/>
    public void SetWallValues(State state)
    {
        var equations = new Discretisation(state, closure);
        equations.SetWallValues();
        equations.System.Release();
    }

    /// <summary>Evaluates the closure once at a state, to see whether it asks for the wall's Uτ.</summary>
    public bool DampsOnUTau(State state)
    {
        var equations = new Discretisation(state, closure);
        equations.Assemble();
        equations.System.Release();
        return closure.ReadsUTau;
    }

    /// <summary>Solves in place for any conditions, but only as far as a start for another run needs.</summary>
    public Outcome Rough(
        State state,
        DrivingConditions target,
        PseudoTimeSettings settings,
        BranchSearch? search = null
    )
    {
        var newton = new Newton(state, target, closure, iterations);
        Outcome outcome = newton.Run(settings, search, RoughTolerance);
        if (outcome == Outcome.Failed && target == conditions)
            NoteFailure(state, newton.Residuals[^1]);
        return outcome;
    }

    /// <summary>
    /// Solves in place for the flow's own conditions, by default to the full tolerance. Every route ends with this.
    /// </summary>
    public Attempt Finish(
        State state,
        PseudoTimeSettings settings,
        BranchSearch? search = null,
        double tolerance = Newton.Tolerance
    )
    {
        var newton = new Newton(state, conditions, closure, iterations);
        Outcome outcome = newton.Run(settings, search, tolerance);
        if (outcome == Outcome.Failed)
            NoteFailure(state, newton.Residuals[^1]);
        state.DampsOnUTau = closure.ReadsUTau;
        return new Attempt(outcome == Outcome.Converged ? state : null, newton.Residuals);
    }

    /// <summary>
    /// A rough solution from a fresh start: briskly or, failing that, gently. Null if neither converges.
    /// </summary>
    public State? Settle(Func<State> freshStart, DrivingConditions target)
    {
        State brisk = freshStart();
        if (Rough(brisk, target, PseudoTimeSettings.Brisk) == Outcome.Converged)
            return brisk;

        State gentle = freshStart();
        if (Rough(gentle, target, PseudoTimeSettings.Gentle) == Outcome.Converged)
            return gentle;
        return null;
    }

    /// <summary>Solves a family of problems from fraction 0 to 1, each from the last, in strides that adapt.</summary>
    public State? Walk(State origin, Func<State, double, Outcome> solveAtFraction)
    {
        State reached = origin;
        double done = 0;
        double stride = FirstStride;
        while (done < 1)
        {
            if (stride < ShortestStride || iterations.IsAtLimit)
                return null;

            double next = Min(1, done + stride);
            State trial = CopyTo(reached.Grid, reached);
            if (solveAtFraction(trial, next) == Outcome.Converged)
            {
                reached = trial;
                done = next;
                stride *= StrideGrowth;
            }
            else
            {
                stride = (next - done) / StrideCut;
            }
        }

        return reached;
    }

    private void NoteFailure(State state, double residual)
    {
        if (state.Floor is not null || !(residual < closestResidual))
            return;
        ClosestFailure = state;
        closestResidual = residual;
    }
}
