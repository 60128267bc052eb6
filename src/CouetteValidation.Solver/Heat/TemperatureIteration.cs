using CouetteValidation.Solver.Numerics;
using CouetteValidation.Solver.Steady;
using CouetteValidation.Solver.Steady.Routes;

namespace CouetteValidation.Solver.Heat;

/// <summary>
/// Couples the flow and the temperature on one grid. Each pass solves the flow at fixed properties by Newton's method,
/// and then the heat equation, whose answer gives the next properties. The unknown is ln t, so t stays positive.
/// Its constants were found by trial.
/// </summary>
internal sealed class TemperatureIteration(NewtonRuns runs, TurbulenceModel model)
{
    // A run that converges seldom takes half as many.
    private const int MostPasses = 40;
    private const int MostPassesWithoutGain = 8;

    /// <summary>Of the logarithm of a property, in one pass. Newton's method can follow that much.</summary>
    private const double LargestChange = 0.5;

    /// <summary>A pass solves the flow only to this share of the temperature's last residual.</summary>
    private const double FlowShare = 0.01;

    /// <summary>Stands for that residual before the first pass, and while it is larger.</summary>
    private const double FirstResidual = 0.1;

    /// <summary>Plain steps converge at once, unless the kink of a limiter such as SST's throws them off.</summary>
    private static readonly PseudoTimeSettings[] FlowSettings =
    [
        PseudoTimeSettings.Undamped with
        {
            MostSteps = 4,
        },
        PseudoTimeSettings.Brisk,
    ];

    /// <summary>True if a run ended because the heat equation gave a temperature that is not positive.</summary>
    public static bool MetAbsoluteZero(Attempt run) => run.Residuals is [.., double last] && !double.IsFinite(last);

    /// <summary>The largest relative change of a property that the heat equation asks for, at any state.</summary>
    public double Residual(State state, Heating heating)
    {
        try
        {
            return Distance(state.Properties!, Solved(state, heating));
        }
        catch (ClosureFault)
        {
            // A heat closure need not be defined between the steps of Newton's method.
            return double.NaN;
        }
    }

    /// <summary>The flow at fixed properties, by every route from a cold start. Null if none converges.</summary>
    public State? ColdSolve(FluidProperties properties, Grid grid)
    {
        if (runs.Flow.IsAtRest)
            return new State(runs.Flow, grid, runs.Fields, runs.Momentum) { Properties = properties.On(grid) };
        try
        {
            return NewtonStrategy.Solve(runs.With(properties.On(grid)), grid, neighbour: null).State;
        }
        catch (ClosureFault)
        {
            return null;
        }
    }

    /// <summary>Iterates in place, from the state's own properties. Turbulence that is alive must stay alive.</summary>
    /// <exception cref="ClosureFault">The heat closure throws, or gives a number that no diffusivity can be.</exception>
    public Attempt Run(State state, Heating heating, double tolerance)
    {
        var mixing = new AndersonMixing();
        bool isTurbulent = !Transition.HasDied(state);
        List<double> residuals = [];
        double residual = FirstResidual;
        double least = double.PositiveInfinity;
        int passOfLeast = 0;
        for (int pass = 0; pass < MostPasses && pass - passOfLeast <= MostPassesWithoutGain; pass++)
        {
            double flowTolerance = Max(tolerance, FlowShare * Min(residual, FirstResidual));
            if (SolveFlow(state, flowTolerance) is not { } flowResidual || (isTurbulent && Transition.HasDied(state)))
                break;

            FluidProperties properties = state.Properties!;
            double[] solved = Solved(state, heating);
            residual = Distance(properties, solved);
            residuals.Add(Max(residual, flowResidual));
            if (residuals[^1] < tolerance)
                return new Attempt(state, residuals);
            if (!double.IsFinite(residual))
                break;
            if (residual < least)
            {
                least = residual;
                passOfLeast = pass;
            }

            state.Properties = Towards(properties, mixing.Next(properties.LogTemperature, solved), state.Grid);
        }

        return new Attempt(State: null, residuals);
    }

    private static double Distance(FluidProperties properties, double[] logTemperature)
    {
        double largest = 0;
        for (int station = 0; station < logTemperature.Length; station++)
            largest = Max(largest, Abs(logTemperature[station] - properties.LogTemperature[station]));
        return largest * properties.Law.Sensitivity;
    }

    private static FluidProperties Towards(FluidProperties properties, double[] next, Grid grid)
    {
        double share = LargestChange / Distance(properties, next);
        for (int station = 0; station < next.Length && share < 1; station++)
            next[station] = double.Lerp(properties.LogTemperature[station], next[station], share);
        return new FluidProperties(properties.Law, grid, next);
    }

    private double[] Solved(State state, Heating heating)
    {
        var diffusivities = new EddyDiffusivities(state, model, runs.Flow);
        return HeatCells.LogTemperatures(state, runs.Conditions.Frame, runs.Flow, heating, diffusivities.ResistanceOf);
    }

    /// <summary>Returns the flow's residual, or null if it did not converge.</summary>
    private double? SolveFlow(State state, double tolerance)
    {
        if (runs.Flow.IsAtRest)
            return 0;
        double[] start = [.. state.Values];
        WallStresses stresses = state.Stresses;
        foreach (PseudoTimeSettings settings in FlowSettings)
        {
            if (Follow(state, settings, tolerance) is { } residual)
                return residual;
            start.CopyTo(state.Values, 0);
            state.Stresses = stresses;
        }

        // The branch may have ended at the cusp, and only a search finds the next.
        bool mayJump = state.DampsOnUTau && Abs(state.Tau2) < BranchSearch.CuspRatio * state.PeakStress;
        if (!mayJump || state.Floor is not null || ColdSolve(state.Properties!, state.Grid) is not { Floor: null } cold)
            return null;
        state.InterpolateFrom(cold);
        return 0;
    }

    private double? Follow(State state, PseudoTimeSettings settings, double tolerance)
    {
        try
        {
            Attempt attempt = runs.Finish(state, settings, search: null, tolerance);
            return attempt.State is null ? null : attempt.Residuals[^1];
        }
        catch (ClosureFault)
        {
            // A wild step has led the closure outside its range.
            return null;
        }
    }
}
