using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>A converged steady flow, in the units of its <see cref="Solver.Flow"/>.</summary>
public sealed class Solution
{
    private readonly Drive drive;
    private readonly Field[] fields;

    internal Solution(Flow flow, Drive drive, State state, Field[] fields)
    {
        (Flow, this.drive, State, this.fields) = (flow, drive, state, fields);
        var (lower, upper) = drive.IsMirrored ? (state.Tau2, state.Tau1) : (state.Tau1, state.Tau2);
        // Adding zero turns a negative zero into a plain one.
        (Tau1, Tau2) = (drive.Sign * lower + 0.0, drive.Sign * upper + 0.0);
        Dpdx = flow.Dpdx ?? (Tau2 - Tau1) / flow.Gap;
        Velocities velocities = Velocities.Of(state, null);
        WallSpeed = flow.WallSpeed ?? drive.Sign * velocities.WallSpeed.Value;
        Uavg = flow.BulkVelocity ?? InUserFrame(velocities.Bulk.Value);
        Umax = Max(Max(0, WallSpeed), Tau1 > 0 && Tau2 < 0 ? InUserFrame(TurningVelocity(state)) : 0);
        IsCollapsed = fields.Length > 0 && !flow.IsAtRest && state.IsLaminar(State.Collapsed);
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
    public Profile Profile => field ??= new Profile(this, drive, fields);

    /// <summary>True if the solve converged only with a floor under the fields, which have died out next to a wall.</summary>
    public bool NeedsFloor => State.Floor is not null;

    /// <summary>True if the closure damps on Uτ, and a wall's stress is so near zero that it may have other solutions.</summary>
    public bool MayHaveOtherSolutions => State.IsNearCusp;

    internal State State { get; }

    internal double InUserFrame(double u) => (drive.IsMirrored ? WallSpeed - drive.Sign * u : drive.Sign * u) + 0.0;

    /// <summary>U where the stress passes through zero, on the parabola of that cell.</summary>
    private static double TurningVelocity(State state)
    {
        double u = 0;
        double left = state.Tau1;
        double g = (state.Tau2 - state.Tau1) / state.Gap;
        for (int s = 1; ; u += state.Slope(s) * state.Width[s], s++)
        {
            double right = state.Stress(s) + g * state.Width[s] / 2;
            if (right * state.Tau1 <= 0 || s == state.Last - 1)
                return u - left * left / (2 * g * state.Viscosity(s));
            left = right;
        }
    }
}
