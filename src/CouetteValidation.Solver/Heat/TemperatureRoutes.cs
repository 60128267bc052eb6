using CouetteValidation.Solver.Steady;
using CouetteValidation.Solver.Steady.Routes;

namespace CouetteValidation.Solver.Heat;

/// <summary>
/// Finds a start from which the <see cref="TemperatureIteration"/> converges: a neighbouring solution, the
/// <see cref="TemperatureEstimate"/>, or a walk from the flow with constant properties.
/// </summary>
internal sealed class TemperatureRoutes
{
    /// <summary>The residual of a state that is only the start of another run. Found by trial.</summary>
    private const double RoughTolerance = 3e-3;

    /// <summary>Stress ratios that differ by less than this belong to one solution.</summary>
    private const double SameSolution = 1e-5;

    private readonly NewtonRuns runs;
    private readonly FluidProperties estimate;
    private readonly Grid final;
    private readonly Heating heating;
    private readonly TemperatureIteration iteration;

    /// <summary>The heating that is being solved for, which on a walk is weaker than the flow's.</summary>
    private Heating target;

    public TemperatureRoutes(NewtonRuns runs, TurbulenceModel model, FluidProperties estimate, Grid final)
    {
        this.runs = runs;
        this.estimate = estimate;
        this.final = final;
        heating = estimate.Law.Heating;
        target = heating;
        iteration = new TemperatureIteration(runs, model);
        runs.Iterations.History?.TemperatureResidual = state => iteration.Residual(state, target);
    }

    /// <summary>How far the last walk came. Null if none had a start.</summary>
    public HeatingWalk? Walk { get; private set; }

    public Attempt Solve(State? neighbour)
    {
        if (neighbour is { IsNearCusp: false, Properties: { } known })
        {
            runs.Iterations.History?.Begin("from-neighbour");
            Attempt warm = Finish(neighbour, known.On(final, estimate.Law));
            if (warm.State is { IsNearCusp: false })
                return warm;
        }

        Attempt attempt = FromEstimate();
        if (attempt.State is null)
            attempt = ByWalking(runs.CoarseGrid(final, Coarseness.Coarse));
        if (attempt.State is null && Walk is not { Fraction: < 1 })
            attempt = ByWalking(final);
        return attempt;
    }

    /// <summary>Laminar flow solves most closures, so a collapse at a temperature that is only guessed proves nothing.</summary>
    private Attempt FromEstimate()
    {
        if (ColdStart(estimate, runs.CoarseGrid(final, Coarseness.VeryCoarse)) is not { } state)
            return Attempt.None;
        if (Transition.HasDied(state) && !runs.Flow.IsAtRest)
            return Attempt.None;
        runs.Iterations.History?.Begin("temperature");
        if (iteration.Run(state, heating, RoughTolerance).State is null)
            return Attempt.None;
        return Confirmed(Finish(state, state.Properties!.On(final)));
    }

    private Attempt ByWalking(Grid grid)
    {
        target = HeatingWalk.Weakened(heating, fraction: 0);
        if (runs.Iterations.IsAtLimit || ColdStart(FluidProperties.Uniform(estimate.Law, grid), grid) is not { } origin)
            return Attempt.None;

        runs.Iterations.History?.Begin("from-unheated");
        Walk = new HeatingWalk(origin, Reached: origin, Fraction: 0);
        State? end = runs.Walk(origin, Step);
        target = heating;
        return end is null ? Attempt.None : Confirmed(Finish(end, end.Properties!.On(final)));
    }

    private Outcome Step(State trial, double fraction)
    {
        trial.Properties = Walk!.Reached.Properties;
        target = HeatingWalk.Weakened(heating, fraction);
        if (iteration.Run(trial, target, RoughTolerance).State is null)
            return Outcome.Failed;
        Walk = Walk with { Reached = trial, Fraction = fraction };
        return Outcome.Converged;
    }

    /// <summary>Null also if it needs a floor, which the passes of the iteration do not keep.</summary>
    private State? ColdStart(FluidProperties properties, Grid grid)
    {
        try
        {
            return iteration.ColdSolve(properties, grid) is { Floor: null } state ? state : null;
        }
        catch (ClosureFault fault) when (fault.IsBadNumber)
        {
            return null;
        }
    }

    private Attempt Finish(State start, FluidProperties properties)
    {
        State state = runs.CopyTo(final, start);
        state.Properties = properties;
        return iteration.Run(state, heating, Newton.Tolerance);
    }

    /// <summary>
    /// The iteration stays on the branch that it started on. Where there may be another, an answer stands only if the
    /// routes choose it too, at its own properties.
    /// </summary>
    private Attempt Confirmed(Attempt attempt, bool mayChange = true)
    {
        if (attempt.State is not { } found || runs.Flow.IsAtRest || !(found.IsNearCusp || Transition.HasDied(found)))
            return attempt;
        if (ColdStart(found.Properties!, final) is not { } chosen)
            return Attempt.None;

        bool revives = Transition.HasDied(found) && !Transition.HasDied(chosen);
        bool hasLargerRoot = !Transition.HasDied(chosen) && chosen.Tau2 > found.Tau2 + SameSolution * found.PeakStress;
        if (!revives && !hasLargerRoot)
            return attempt;
        runs.Iterations.History?.Begin("temperature");
        return mayChange ? Confirmed(Finish(chosen, found.Properties!), mayChange: false) : Attempt.None;
    }
}
