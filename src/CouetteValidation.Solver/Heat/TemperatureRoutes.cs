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

    /// <summary>The walk that came farthest. Null if even the flow with constant properties did not converge.</summary>
    public HeatingWalk? Farthest { get; private set; }

    public Attempt Solve(State? neighbour)
    {
        if (neighbour is { IsNearCusp: false, Floor: null, Properties: { } known })
        {
            runs.Iterations.History?.Begin("from-neighbour");
            Attempt warm = Finish(neighbour, known.On(final, estimate.Law));
            if (warm.State is { IsNearCusp: false })
                return warm;
        }

        Attempt attempt = FromEstimate();
        Grid coarse = runs.CoarseGrid(final, Coarseness.Coarse);
        if (attempt.State is null && coarse != final)
            attempt = ByWalking(coarse);
        return attempt.State is null ? ByWalking(final) : attempt;
    }

    /// <summary>A collapse or a floor at a temperature that is only guessed proves nothing, and is left to a walk.</summary>
    private Attempt FromEstimate()
    {
        State? start = iteration.ColdSolve(estimate, runs.CoarseGrid(final, Coarseness.VeryCoarse));
        if (start is not { Floor: null } || Transition.HasDied(start))
            return Attempt.None;
        runs.Iterations.History?.Begin("temperature");
        return iteration.Run(start, heating, RoughTolerance).State is null ? Attempt.None : Refined(start);
    }

    /// <summary>
    /// A walk keeps the floor that the flow needs with constant properties, on the final grid. It never adds one, since
    /// that would hide the end of a solution.
    /// </summary>
    private Attempt ByWalking(Grid grid)
    {
        target = HeatingWalk.Weakened(heating, fraction: 0);
        State? origin = iteration.ColdSolve(FluidProperties.Uniform(estimate.Law, grid), grid);
        if (origin is null || (origin.Floor is not null && grid != final))
            return Attempt.None;

        runs.Iterations.History?.Begin("from-unheated");
        var walk = new HeatingWalk(origin, Reached: origin, Fraction: 0);
        State? end = runs.Walk(origin, Step);
        if (Farthest is null || walk.Fraction > Farthest.Fraction)
            Farthest = walk;
        return end is null ? Attempt.None : Refined(end);

        Outcome Step(State trial, double fraction)
        {
            trial.Properties = walk.Reached.Properties;
            trial.Floor = origin.Floor;
            target = HeatingWalk.Weakened(heating, fraction);
            Attempt step = iteration.Run(trial, target, RoughTolerance);
            if (step.State is not null)
            {
                walk = new HeatingWalk(origin, trial, fraction);
                return Outcome.Converged;
            }

            walk = walk with { MetAbsoluteZero = TemperatureIteration.MetAbsoluteZero(step) };
            return Outcome.Failed;
        }
    }

    private Attempt Refined(State rough) => Confirmed(Finish(rough, rough.Properties!.On(final)), mayChange: true);

    private Attempt Finish(State start, FluidProperties properties)
    {
        State state = runs.CopyTo(final, start);
        state.Properties = properties;
        state.Floor = start.Floor;
        target = heating;
        return iteration.Run(state, heating, Newton.Tolerance);
    }

    /// <summary>
    /// The iteration stays on the branch that it started on. Where there may be another, an answer stands only if the
    /// routes find none that they prefer, at its own properties.
    /// </summary>
    private Attempt Confirmed(Attempt attempt, bool mayChange)
    {
        if (attempt.State is not { } found || runs.Flow.IsAtRest || !(found.IsNearCusp || Transition.HasDied(found)))
            return attempt;
        if (iteration.ColdSolve(found.Properties!, final) is not { } chosen)
            return Attempt.None;

        // Where either has a floor, the two solve slightly different equations.
        bool haveFloor = found.Floor is not null || chosen.Floor is not null;
        bool hasLargerRoot = !haveFloor && chosen.Tau2 > found.Tau2 + SameSolution * found.PeakStress;
        bool isPreferred = !Transition.HasDied(chosen) && (Transition.HasDied(found) || hasLargerRoot);
        if (!isPreferred)
            return attempt;
        if (!mayChange || chosen.Floor is not null)
            return Attempt.None;
        runs.Iterations.History?.Begin("temperature");
        return Confirmed(Finish(chosen, found.Properties!), mayChange: false);
    }
}
