using System.ComponentModel;
using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>
/// Gives the derivatives of a solution by coefficients and conditions. From R(x, c) = 0 follows J δx = −δR, so with the
/// Jacobian factorised once, the solution of a problem that differs by a tiny <see cref="Step"/> costs one evaluation
/// of the residual and one back-substitution. The change of any result over that step is its derivative.
/// One instance serves one thread.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Tangent : IDisposable
{
    /// <summary>A larger residual or relative change is no tiny step, but a fold or a discontinuous closure.</summary>
    private const double LargestChange = 1e4 * RelativeStep;

    /// <summary>About the root of the machine's precision, where truncation and round-off are alike.</summary>
    private const double RelativeStep = 1e-8;

    private readonly Solution origin;
    private readonly NewtonSystem system;

    // Newton's step at the origin itself. It is within the solver's tolerance, but not small beside a tiny step.
    private readonly double[] ownSteps;
    private readonly StressStep ownStressStep;

    private Tangent(Solution origin)
    {
        this.origin = origin;
        State state = origin.State;
        var equations = new Discretisation(state, new ClosureEvaluator(origin.Model, origin.Flow));
        system = equations.System;
        equations.Assemble();
        new PseudoTimeDamping(state, system).DampAndScale(timeStep: double.PositiveInfinity);
        system.Solve();

        ownStressStep = DrivingConditions.Of(origin.Flow).NewtonStep(state, VelocityIntegrals.Of(state, system));
        ownSteps = new double[state.Values.Length];
        system.CopySteps(ownStressStep, ownSteps);
    }

    /// <summary>The relative change to make. Derivatives then have about five correct digits.</summary>
    public static double Step => RelativeStep;

    /// <summary>
    /// Null if the Jacobian gives no useful derivative: for an algebraic closure, whose answers ripple with the grid,
    /// and where the turbulence is dead, or is kept alive by a floor. Null with variable properties too, and for a
    /// closure that feels rotation, since neither the temperature nor Ω is part of the Jacobian.
    /// </summary>
    public static Tangent? At(Solution solution)
    {
        bool isTurbulent = !solution.IsCollapsed && !solution.NeedsFloor && !solution.Flow.IsAtRest;
        bool hasSlopes =
            !solution.Model.IsAlgebraic && !solution.Flow.HasVariableProperties && solution.State.AngularVelocity == 0;
        return isTurbulent && hasSlopes ? new Tangent(solution) : null;
    }

    /// <summary>The solution on the same grid with slightly other coefficients. Null if none lies near.</summary>
    public Solution? Nearby(TurbulenceModel model) => Nearby(origin.Flow, model);

    /// <summary>
    /// The solution on the same grid at slightly other conditions. Null if none lies near, and if the solver would
    /// mirror or reverse that flow differently: a step the other way then serves.
    /// </summary>
    public Solution? Nearby(Flow flow) => Nearby(flow, origin.Model);

    /// <summary>Hands the memory of the factors on to the next solve.</summary>
    public void Dispose() => system.Release();

    private Solution? Nearby(Flow flow, TurbulenceModel model)
    {
        model = model.For(flow.Heating);
        var conditions = DrivingConditions.Of(flow);
        if (
            conditions.Frame != origin.Frame
            || flow.HasVariableProperties
            || flow.Geometry != origin.Flow.Geometry
            || flow.Rotation != origin.Flow.Rotation
            || !model.Fields.SequenceEqual(origin.Model.Fields)
        )
            return null;

        var state = new State(flow, origin.State.Grid, model.Fields, origin.State.Momentum);
        state.InterpolateFrom(origin.State);
        state.DampsOnUTau = origin.State.DampsOnUTau;
        try
        {
            var equations = new Discretisation(state, new ClosureEvaluator(model, flow), system);
            return TryStep(state, equations, conditions) ? new Solution(flow, conditions.Frame, state, model) : null;
        }
        catch (ClosureFault)
        {
            return null;
        }
    }

    private bool TryStep(State state, Discretisation equations, DrivingConditions conditions)
    {
        double residual = equations.EvaluateResiduals();
        system.SolveAgain();
        StressStep stressStep = conditions.NewtonStep(state, VelocityIntegrals.Of(state, system));
        var stresses = new WallStresses(
            Tau1: state.Tau1 + (stressStep.Tau1 - ownStressStep.Tau1),
            Tau2: state.Tau2 + (stressStep.Tau2 - ownStressStep.Tau2)
        );
        double stressChange = Max(Abs(stressStep.Tau1), Abs(stressStep.Tau2)) / state.PeakStress;
        bool isTiny = Max(residual, stressChange) < LargestChange;
        bool crossesCusp = state.DampsOnUTau && stresses.Tau2 * state.Tau2 < 0;
        if (!isTiny || crossesCusp)
            return false;

        double[] steps = new double[ownSteps.Length];
        system.CopySteps(stressStep, steps);
        for (int i = 0; i < steps.Length; i++)
            steps[i] -= ownSteps[i];
        state.Advance(steps, share: 1, isNearSolution: true);
        state.Stresses = stresses;
        equations.SetWallValues();
        return true;
    }
}
