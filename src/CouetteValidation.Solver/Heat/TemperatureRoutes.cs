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

    private Attempt Refined(State rough) => Confirmed(Finish(rough, rough.Properties!.On(final)));

    private Attempt Finish(State start, FluidProperties properties)
    {
        State state = runs.CopyTo(final, start);
        state.Properties = properties;
        state.Floor = start.Floor;
        target = heating;
        return iteration.Run(state, heating, Newton.Tolerance);
    }

    /// <summary>
    /// The iteration stays on the branch that it started on. Where there may be another, the routes are asked at the
    /// answer's own properties, and any flow that they prefer starts the iteration anew.
    /// </summary>
    private Attempt Confirmed(Attempt attempt)
    {
        if (attempt.State is not { } found || runs.Flow.IsAtRest || !(found.IsNearCusp || Transition.HasDied(found)))
            return attempt;
        if (iteration.ColdSolve(found.Properties!, final) is not { } chosen)
            return Attempt.None;
        if (!IsPreferred(chosen, found))
            return attempt;

        runs.Iterations.History?.Begin("temperature");
        Attempt other = chosen.Floor is null ? Finish(chosen, found.Properties!) : Attempt.None;
        if (other.State is { } rival && IsPreferred(rival, found))
            return other;

        // Its own temperature can end a branch that exists at these properties. But laminar flow that would turn
        // turbulent is no answer.
        return Transition.HasDied(found) || runs.Iterations.IsAtLimit ? Attempt.None : attempt;
    }

    /// <summary>Turbulent flow comes before laminar flow, and then the larger τ2.</summary>
    private static bool IsPreferred(State rival, State found)
    {
        // Where either has a floor, the two solve slightly different equations.
        bool areComparable = found.Floor is null && rival.Floor is null;
        bool hasLargerRoot = areComparable && rival.Tau2 > found.Tau2 + SameSolution * found.PeakStress;
        return !Transition.HasDied(rival) && (Transition.HasDied(found) || hasLargerRoot);
    }
}
