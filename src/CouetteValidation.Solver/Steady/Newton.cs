namespace CouetteValidation.Solver.Steady;

/// <summary>How a run of Newton's method ended.</summary>
internal enum Outcome
{
    Converged,

    /// <summary>The branch search needs a finer grid to tell on which side of the cusp the answer lies.</summary>
    Undecided,
    Failed,
}

/// <summary>
/// Newton's method on one grid, coupled over νt, the fields and both wall stresses, and damped by pseudo-time.
/// It changes the state in place. docs/development/solver-design.md follows one step.
/// </summary>
internal sealed class Newton
{
    /// <summary>The relative residual of an answer: far below any grid's error, and still above round-off.</summary>
    public const double Tolerance = 1e-10;

    /// <summary>
    /// Below this residual, about √Tolerance, Newton's own step finishes the job without a pass of balancing.
    /// </summary>
    private const double BalancedResidual = 1e-5;

    /// <summary>The mean relative change below which a step is taken nearly as it is. Found by trial.</summary>
    private const double TrustedChange = 0.15;

    /// <summary>Room for the residuals of most runs, so that a step allocates nothing.</summary>
    private const int UsualMostSteps = 64;

    private readonly State state;
    private readonly DrivingConditions conditions;
    private readonly IterationCounter iterations;
    private readonly Discretisation equations;
    private readonly PseudoTimeDamping damping;
    private readonly StationSteps stationSteps;
    private readonly StressSteps stressSteps;
    private readonly ChordSteps chordSteps;

    /// <summary>Null unless they suit the closure.</summary>
    private readonly SeparateCells? separateCells;

    public Newton(State state, DrivingConditions conditions, ClosureEvaluator closure, IterationCounter iterations)
    {
        this.state = state;
        this.conditions = conditions;
        this.iterations = iterations;
        equations = new Discretisation(state, closure);
        damping = new PseudoTimeDamping(state, equations.System);
        stationSteps = new StationSteps(state, equations.System);
        stressSteps = new StressSteps(state, conditions, stationSteps);
        chordSteps = new ChordSteps(state, conditions, equations, stationSteps);
        SeparateCells? cells = closure.IsAlgebraic ? new SeparateCells(state, closure, equations.System) : null;
        separateCells = cells?.SuitClosure() == true ? cells : null;
    }

    /// <summary>Before the first step and after each one.</summary>
    public List<double> Residuals { get; } = new(UsualMostSteps);

    /// <summary>
    /// With a <paramref name="search"/>, τ2 goes where that sends it; without, it is one more unknown.
    /// It can be called once.
    /// </summary>
    public Outcome Run(PseudoTimeSettings settings, BranchSearch? search, double tolerance)
    {
        Outcome outcome = Iterate(settings, search, tolerance);
        equations.System.Release();
        return outcome;
    }

    private Outcome Iterate(PseudoTimeSettings settings, BranchSearch? search, double tolerance)
    {
        var time = new PseudoTime(settings);
        bool keepsJacobian = false;
        for (int step = 0; ; step++)
        {
            double? corrected = keepsJacobian ? chordSteps.Converge(tolerance) : null;

            // Separate cells are solved as they are linearised, so one pass gives their velocities and the slopes.
            double stationResidual = corrected ?? separateCells?.Solve() ?? Linearise(time.Step);
            VelocityIntegrals velocities = separateCells is null
                ? VelocityIntegrals.WithoutSlopes(state)
                : VelocityIntegrals.Of(state, equations.System);
            double conditionResidual = conditions.Residual(state, velocities);
            double residual = Max(stationResidual, conditionResidual);
            Residuals.Add(residual);
            iterations.History?.Record(
                state,
                iterations.Count,
                beginsRun: step == 0,
                stationResidual,
                conditionResidual
            );
            if (residual < tolerance && step > 0)
                return Outcome.Converged;
            if (!double.IsFinite(residual) || step == settings.MostSteps || !iterations.TryTakeStep())
                return Outcome.Failed;

            VelocityIntegrals afterStep = separateCells is null ? Eliminate() : velocities;
            StressStep stressStep = stressSteps.Choose(afterStep, search, time.Step);
            if (search is { IsUndecided: true })
                return Outcome.Undecided;
            double timeStep = time.Step;
            if (Advance(stressStep, isSearching: search is not null, settings, time) is not { } size)
                return Outcome.Failed;
            keepsJacobian = chordSteps.CanFollow(size, timeStep, isSearching: search is not null);
        }
    }

    /// <summary>
    /// Builds the damped system, and returns the largest relative residual of the stations' equations.
    /// </summary>
    private double Linearise(double timeStep)
    {
        if (state.HasFields)
            equations.SetWallValues();
        else if (Residuals.Count == 0 || Residuals[^1] > BalancedResidual)
            equations.Viscosities.BalanceStresses();

        equations.Assemble();
        if (!state.HasFields)
            return equations.StressResidual;

        double fieldResidual = damping.DampAndScale(timeStep);
        // Dying turbulence only ever approaches zero, which solves its equations.
        if (state.IsLaminarWithin(Tolerance))
            return equations.StressResidual;
        return Max(equations.StressResidual, fieldResidual);
    }

    /// <summary>Solves the system, and returns the velocities as they will be after its step.</summary>
    private VelocityIntegrals Eliminate()
    {
        equations.System.Solve();
        return VelocityIntegrals.Of(state, equations.System);
    }

    /// <summary>Takes the step, shortened if it would change too much. Null if it is not finite.</summary>
    private StepSize? Advance(StressStep stressStep, bool isSearching, PseudoTimeSettings settings, PseudoTime time)
    {
        // A linearisation in τ2 is worthless across the cusp, so the stations do not follow such a jump.
        bool jumpsCusp = isSearching && state.Tau2 * (state.Tau2 + stressStep.Tau2) <= 0;
        StressStep followed = jumpsCusp ? StressStep.None : stressStep;
        StepSize size = separateCells is null ? stationSteps.Record(followed) : default;
        if (!double.IsFinite(stressStep.Tau1 + stressStep.Tau2 + size.Change))
            return null;

        double share = Min(1, settings.LargestChange / size.Change);
        bool isNearSolution = settings.StartsNearSolution && size.Change < TrustedChange && state.Floor is null;
        if (separateCells is null)
            stationSteps.Take(share, isNearSolution);
        else
            separateCells.Follow(followed);

        // A search needs its next sample at the very τ2 that it asked for.
        double stressShare = isSearching && stressStep.Tau2 != 0 ? 1 : share;
        state.Tau1 += stressShare * stressStep.Tau1;
        state.Tau2 += stressShare * stressStep.Tau2;
        time.Adapt(size, jumpsCusp);
        return size;
    }
}
