using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>A converged steady flow, in the units of its <see cref="Solver.Flow"/>.</summary>
public sealed class Solution
{
    private readonly TurbulenceModel model;

    internal Solution(Flow flow, SolverFrame frame, State state, TurbulenceModel model)
    {
        Flow = flow;
        Frame = frame;
        State = state;
        this.model = model;

        WallStresses stresses = frame.UserStresses(state.Stresses);
        Tau1 = stresses.Tau1;
        Tau2 = stresses.Tau2;
        Dpdx = flow.Dpdx ?? (Tau2 - Tau1) / flow.Gap;

        var velocities = VelocityIntegrals.Of(state);
        WallSpeed = flow.WallSpeed ?? frame.Sign * velocities.WallSpeed.Value;
        Uavg = flow.BulkVelocity ?? frame.UserVelocity(velocities.Bulk.Value, WallSpeed);
        Umax = Max(0, WallSpeed);
        bool peaksBetweenWalls = Tau1 > 0 && Tau2 < 0;
        if (peaksBetweenWalls)
            Umax = Max(Umax, frame.UserVelocity(TurningVelocity(state), WallSpeed));
        IsCollapsed = state.HasFields && !flow.IsAtRest && state.IsCollapsed;
    }

    /// <summary>What was solved.</summary>
    public Flow Flow { get; }

    /// <summary>The largest U, walls included.</summary>
    public double Umax { get; }

    /// <summary>(1/H) ∫ U dy.</summary>
    public double Uavg { get; }

    /// <summary>The stress at wall 1, with the sign of dU/dy.</summary>
    public double Tau1 { get; }

    /// <summary>The stress at wall 2, with the sign of dU/dy.</summary>
    public double Tau2 { get; }

    /// <summary>√|τ1|.</summary>
    public double UTau1 => Sqrt(Abs(Tau1));

    /// <summary>√|τ2|.</summary>
    public double UTau2 => Sqrt(Abs(Tau2));

    /// <summary>τ2/τ1: positive in Couette-type flow, negative in Poiseuille-type. Null if τ1 is zero.</summary>
    public double? StressRatio => double.IsFinite(Tau2 / Tau1) ? Tau2 / Tau1 : null;

    /// <summary>G, imposed or found.</summary>
    public double Dpdx { get; }

    /// <summary>Uw, imposed or found.</summary>
    public double WallSpeed { get; }

    /// <summary>y⁺ of the first node off the wall with the larger stress.</summary>
    public double FirstYPlus => State.Width[1] * Max(UTau1, UTau2) / Flow.Nu;

    /// <summary>True if a transport closure's turbulence died out, leaving laminar flow.</summary>
    public bool IsCollapsed { get; }

    /// <summary>The values at the grid's nodes.</summary>
    public Profile Profile => field ??= new Profile(this, model.Fields);

    /// <summary>k, the stresses and the dissipation at the same nodes, as far as the closure has them.</summary>
    /// <exception cref="InputException">
    /// The closure's own method throws, or gives a number that is not finite.
    /// </exception>
    public TurbulenceStatistics Statistics => field ??= new TurbulenceStatistics(this, model);

    /// <summary>
    /// True if the solve converged only with a floor under the fields, which have died out next to a wall.
    /// </summary>
    public bool NeedsFloor => State.Floor is not null;

    /// <summary>
    /// True if the closure damps on Uτ, and a wall's stress is so near zero that it may have other solutions.
    /// </summary>
    public bool MayHaveOtherSolutions => State.IsNearCusp;

    internal State State { get; }

    internal SolverFrame Frame { get; }

    /// <summary>U where the stress passes through zero, on the parabola of that cell.</summary>
    private static double TurningVelocity(State state)
    {
        double dpdx = (state.Tau2 - state.Tau1) / state.Gap;
        double velocityBelow = 0;
        double stressBelow = state.Tau1;
        int station = 1;
        while (station < state.UpperWall - 1)
        {
            double stressAbove = state.Stress(station) + dpdx * state.Width[station] / 2;
            if (stressAbove * state.Tau1 <= 0)
                break;
            velocityBelow += state.Shear(station) * state.Width[station];
            stressBelow = stressAbove;
            station++;
        }

        // From the cell's lower node to the zero of stress, ∫ τ/(ν + νt) dy = −τ²/(2 G (ν + νt)).
        return velocityBelow - stressBelow * stressBelow / (2 * dpdx * state.Viscosity(station));
    }
}
