using CouetteValidation.Solver.Heat;
using CouetteValidation.Solver.Steady;
using CouetteValidation.Solver.Steady.Diagnosing;
using CouetteValidation.Solver.Steady.Routes;

namespace CouetteValidation.Solver;

/// <summary>Solves (ν U′ − uv)′ = G for any flow and closure.</summary>
public static class SteadySolver
{
    /// <summary>
    /// Stress ratios that differ by more than this, far above either method's tolerance, are two solutions.
    /// </summary>
    private const double SameSolution = 1e-5;

    /// <summary>Where the closure has several solutions, returns the one continued from pure Couette flow.</summary>
    /// <exception cref="InputException">
    /// The grid is not valid, the options ask to extrapolate, or the closure or the method cannot take the flow.
    /// </exception>
    public static SolveResult Solve(
        Flow flow,
        TurbulenceModel model,
        SolverOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new SolverOptions();
        if (options.Extrapolate)
            throw new InputException(
                $"{Member("SolverOptions.Extrapolate")} needs a series of grids, and SteadySolver solves one. "
                    + $"Use the Harness's GridLimit or SingleFlow."
            );

        model = model.For(flow.Heating);
        if (options.Method == SolverMethod.Picard && BeyondPicard(flow) is { } effect)
            throw new InputException(
                $"{Member("SolverMethod.Picard")} cannot take {effect}. Leave it out to use Newton's method."
            );

        FluidLaw? law = flow.HasVariableProperties ? VariableClosures.LawOf(flow, model) : null;
        DrivingConditions conditions = law is null
            ? DrivingConditions.Of(flow)
            : TemperatureEstimate.ConditionsOf(flow, law);
        FluidProperties? fluid = law is null ? null : TemperatureEstimate.Of(flow, conditions, law);
        WallStresses estimate = flow.IsAtRest ? default : FrictionEstimate.Stresses(flow, conditions, fluid);
        double reynolds = estimate.FrictionReynolds(flow, fluid);
        Grid grid = GridChoice.Final(model, flow.Geometry, double.IsFinite(reynolds) ? reynolds : 1, options);
        StepHistory? history = options.KeepsHistory ? new StepHistory(model, flow) : null;
        var iterations = new IterationCounter(MostIterations(options), cancellation) { History = history };
        var momentum = Momentum.Of(model.Closure);
        if (flow.IsAtRest && fluid is null)
            return Success(new State(flow, grid, model.Fields, momentum), residuals: [0], diagnosis: null);
        if (options.Method == SolverMethod.Picard && momentum != Momentum.ByEddyViscosity)
            return Failure(
                $"{Member("SolverMethod.Picard")} cannot solve {model.Id}. Use Newton's method",
                residuals: [],
                diagnosis: null
            );

        var closure = new ClosureEvaluator(model, flow);
        var runs = new NewtonRuns(flow, conditions, estimate, closure, iterations, fluid);
        var diagnostician = new Diagnostician(runs, model, grid, options);
        if (fluid is not null)
            return WithVariableProperties(new TemperatureRoutes(runs, model, fluid, grid));

        RotationRoutes? rotating = flow.Rotation == 0 ? null : new RotationRoutes(runs, grid);
        State? swept = null;
        Attempt attempt;
        try
        {
            attempt = options.Method == SolverMethod.Newton ? ByNewton() : ByPicard();
        }
        catch (ClosureFault fault)
        {
            Phrase reason = $"the closure {model.Id} {fault.Describe(flow, conditions.Frame)}";
            return Failure(reason, residuals: [], diagnostician.OfFault(fault));
        }

        if (attempt.State is not { } state)
        {
            SolveDiagnosis? ofWalk = diagnostician.WasCutShort ? null : rotating?.Diagnosis();
            SolveDiagnosis why = ofWalk ?? diagnostician.OfFailure(swept ?? runs.ClosestFailure);
            return Failure(DescribeStop(iterations.Count, attempt.Residuals), attempt.Residuals, why);
        }

        if (options.Method != SolverMethod.Newton && IsSpurious(state, flow, model, options, cancellation))
            return Failure("settled on a spurious solution", attempt.Residuals, diagnosis: null);
        return Success(state, attempt.Residuals, diagnostician.OfAnswer(state, attempt.HasMendedStart));

        Attempt ByNewton()
        {
            State? neighbour = UsableStart(options.Start, model, grid);
            if (rotating is not null)
                return rotating.Solve(neighbour);
            return NewtonStrategy.Solve(runs, grid, neighbour is { AngularVelocity: 0 } ? neighbour : null);
        }

        Attempt ByPicard()
        {
            swept = runs.ColdStart(grid, estimate);
            Attempt sweeps = new Picard(swept, conditions, closure, iterations).Run();
            swept.DampsOnUTau = closure.ReadsUTau;
            return sweeps;
        }

        SolveResult WithVariableProperties(TemperatureRoutes routes)
        {
            Attempt coupled;
            try
            {
                bool isAlike = options.Start?.Frame == conditions.Frame;
                coupled = routes.Solve(isAlike ? UsableStart(options.Start, model, grid) : null);
            }
            catch (ClosureFault fault)
            {
                return HeatClosureFailure(fault, residuals: []);
            }

            if (coupled.State is { } solved)
            {
                SolveDiagnosis? doubt = WallDissipation.Doubt(model, solved);
                return Success(
                    solved,
                    coupled.Residuals,
                    doubt ?? diagnostician.OfAnswer(solved, hasMendedStart: false)
                );
            }

            SolveDiagnosis why =
                routes.Farthest is { } walk && !diagnostician.WasCutShort
                    ? walk.Diagnosis(flow.Heating!, model)
                    : diagnostician.OfFailure(end: null);
            return Failure(DescribeStop(iterations.Count, coupled.Residuals), coupled.Residuals, why);
        }

        SolveResult HeatClosureFailure(ClosureFault fault, IReadOnlyList<double> residuals)
        {
            Phrase reason = $"the heat closure {model.Heat?.Id} {fault.Describe(flow, conditions.Frame)}";
            return Failure(reason, residuals, diagnosis: null);
        }

        SolveResult Success(State solved, IReadOnlyList<double> residuals, SolveDiagnosis? diagnosis)
        {
            try
            {
                return Result(new Solution(flow, conditions.Frame, solved, model), failure: null, residuals, diagnosis);
            }
            catch (ClosureFault fault)
            {
                return HeatClosureFailure(fault, residuals);
            }
        }

        SolveResult Failure(Phrase reason, IReadOnlyList<double> residuals, SolveDiagnosis? diagnosis) =>
            Result(solution: null, reason, residuals, diagnosis);

        SolveResult Result(Solution? solution, Phrase? failure, IReadOnlyList<double> residuals, SolveDiagnosis? why) =>
            new(grid.Points, grid.Stretching, solution, failure, residuals, iterations.Count)
            {
                Diagnosis = why,
                History = history?.Steps,
            };
    }

    private static string? BeyondPicard(Flow flow)
    {
        if (flow.HasVariableProperties)
            return "variable properties";
        if (flow.IsPipe)
            return "a pipe";
        return flow.Rotation == 0 ? null : "rotation";
    }

    private static int MostIterations(SolverOptions options)
    {
        if (options.MaxIterations is { } given)
            return given;
        return options.Method == SolverMethod.Picard
            ? Picard.DefaultMostIterations
            : NewtonStrategy.DefaultMostIterations;
    }

    /// <summary>A neighbour is of use only if it has the same unknowns, and turbulence to start from.</summary>
    private static State? UsableStart(Solution? neighbour, TurbulenceModel model, Grid grid)
    {
        if (neighbour is null || neighbour.IsCollapsed || neighbour.Flow.IsAtRest)
            return null;
        State state = neighbour.State;
        bool isAlike =
            state.Momentum == Momentum.Of(model.Closure)
            && state.IsPipe == grid.IsRadial
            && state.UnknownCount == Unknown.FirstField + model.Fields.Length;
        bool fitsGrid = !model.HasWallFunctions || state.Grid.Points == grid.Points;
        return isAlike && fitsGrid ? state : null;
    }

    private static string DescribeStop(int iterations, IReadOnlyList<double> residuals)
    {
        string noun = iterations == 1 ? "iteration" : "iterations";
        string text = Invariant($"stopped after {iterations} {noun}");
        if (residuals.Count > 0 && double.IsFinite(residuals[^1]))
            text += Invariant($" (residual {residuals[^1]:0.0e0})");
        return text;
    }

    // The lagged iteration cannot distinguish the branches, so Newton's method is asked.
    private static bool IsSpurious(
        State state,
        Flow flow,
        TurbulenceModel model,
        SolverOptions options,
        CancellationToken cancellation
    )
    {
        bool feelsCusp = state.DampsOnUTau && Abs(state.Tau2) < BranchSearch.CuspRatio * state.PeakStress;
        if (model.IsAlgebraic && !feelsCusp)
            return false;

        SolverOptions byNewton = options with
        {
            Method = SolverMethod.Newton,
            MaxIterations = null,
            KeepsHistory = false,
        };
        Solution? right = Solve(flow, model, byNewton, cancellation).Solution;

        // Laminar flow solves most closures, so it is no evidence against a turbulent solution.
        if (right is null || right.IsCollapsed)
            return false;
        return Abs(right.State.Tau2 - state.Tau2) > SameSolution * state.PeakStress;
    }
}
