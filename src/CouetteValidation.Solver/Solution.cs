using CouetteValidation.Solver.Numerics;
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
        IsCollapsed = state.HasFields && !flow.IsAtRest && state.IsCollapsed;
        Umax = LargestVelocity();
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

    /// <summary>y⁺ of the profile's first point off the wall with the larger stress.</summary>
    public double FirstYPlus => (Cells is null ? State.Width[1] : State.Distance[1]) * Max(UTau1, UTau2) / Flow.Nu;

    /// <summary>The equal cells of a closure with wall functions. Null for any other.</summary>
    public int? Cells => State.HasWallFunctions ? State.Grid.Cells : null;

    /// <summary>True if a transport closure's turbulence died out, leaving laminar flow.</summary>
    public bool IsCollapsed { get; }

    /// <summary>The values at the grid's nodes.</summary>
    public Profile Profile => field ??= new Profile(this, model);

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

    /// <summary>
    /// With wall functions, the y* of a wall's cell: its y⁺, with the friction velocity that its k implies. The log law
    /// that they assume holds from about 30. Null for any other closure.
    /// </summary>
    public double? WallCellYStar(Wall wall)
    {
        if (model.Closure is not WallFunctionClosure law)
            return null;
        var closure = new ClosureEvaluator(model, Flow);
        var sampler = PointSampler.OfSolved(State, closure);
        bool isFirst = (wall == Wall.Lower) != Frame.IsMirrored;
        sampler.LoadCell(isFirst ? 1 : State.UpperWall - 1, Stencil.Zero);
        return law.DistanceStar(closure.Point).Value;
    }

    private double LargestVelocity()
    {
        // Without an eddy viscosity in each cell, U may peak anywhere, or twice.
        if (State.Momentum != Momentum.ByEddyViscosity)
            return Profile.LargestVelocity();
        double atWalls = Max(0, WallSpeed);
        bool peaksBetweenWalls = Tau1 > 0 && Tau2 < 0;
        if (!peaksBetweenWalls || TurningCell.Of(State) is not { } turn)
            return atWalls;
        return Max(atWalls, Frame.UserVelocity(turn.Velocity(State), WallSpeed));
    }
}
