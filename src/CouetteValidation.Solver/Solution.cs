using System.ComponentModel;
using CouetteValidation.Solver.Numerics;
using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>A converged steady flow, in the units of its <see cref="Solver.Flow"/>.</summary>
public sealed class Solution
{
    private Profile? profile;
    private TurbulenceStatistics? statistics;

    internal Solution(Flow flow, SolverFrame frame, State state, TurbulenceModel model)
    {
        Flow = flow;
        Frame = frame;
        State = state;
        Model = model;

        WallStresses stresses = frame.UserStresses(state.Stresses);
        Tau1 = stresses.Tau1;
        Tau2 = flow.IsPipe ? 0 - stresses.Tau1 : stresses.Tau2;

        // For its area, a pipe has twice as much wall as a channel.
        double stressSlope = (Tau2 - Tau1) / flow.Gap;
        Dpdx = flow.Dpdx ?? (flow.IsPipe ? 2 * stressSlope : stressSlope);

        var velocities = VelocityIntegrals.WithoutSlopes(state);
        WallSpeed = flow.WallSpeed ?? frame.Sign * velocities.WallSpeed.Value;
        Uavg = flow.BulkVelocity ?? frame.UserVelocity(velocities.Bulk.Value, WallSpeed);
        IsCollapsed = state.HasFields && !flow.IsAtRest && state.IsCollapsed;
        Umax = LargestVelocity();
        Heat = flow.Heating is { } heating ? new HeatSolution(this, heating) : null;
    }

    /// <summary>What was solved.</summary>
    public Flow Flow { get; }

    /// <summary>The largest U, walls included.</summary>
    public double Umax { get; }

    /// <summary>The mean of U over the cross-section.</summary>
    public double Uavg { get; }

    /// <summary>The stress at wall 1, with the sign of dU/dy.</summary>
    public double Tau1 { get; }

    /// <summary>The stress at wall 2, with the sign of dU/dy. In a pipe, that across the diameter: −τ1.</summary>
    public double Tau2 { get; }

    /// <summary>√|τ1|.</summary>
    public double UTau1 => Sqrt(Abs(Tau1));

    /// <summary>√|τ2| or, if the density varies, √(|τ2| ρ1/ρ2), since both stresses are divided by ρ1.</summary>
    public double UTau2 => Sqrt(Abs(Tau2) / (Flow.Heating?.DensityRatio ?? 1));

    /// <summary>τ2/τ1: positive in Couette-type flow, negative in Poiseuille-type. Null if τ1 is zero.</summary>
    public double? StressRatio => double.IsFinite(Tau2 / Tau1) ? Tau2 / Tau1 : null;

    /// <summary>G, imposed or found.</summary>
    public double Dpdx { get; }

    /// <summary>Uw, imposed or found.</summary>
    public double WallSpeed { get; }

    /// <summary>Uavg H/ν, without its sign.</summary>
    public double BulkReynolds => Abs(Uavg) * Flow.Gap / Flow.Nu;

    /// <summary>Darcy's friction factor 8 Uτ²/Uavg², with the mean of the walls' Uτ². Null with no net flow.</summary>
    public double? FrictionFactor => Uavg == 0 ? null : 4 * (Abs(Tau1) + Abs(Tau2)) / (Uavg * Uavg);

    /// <summary>Ω = Ro Uavg/H.</summary>
    public double AngularVelocity => Flow.Rotation * Uavg / Flow.Gap + 0.0;

    /// <summary>
    /// True if the channel rotates and the closure never reads Ω, so that this is the channel at rest. It is false for
    /// the laminar closure, whose answer is exact at any rotation.
    /// </summary>
    public bool IsBlindToRotation =>
        AngularVelocity != 0 && State.AngularVelocity == 0 && Model.Closure is not Closures.Laminar;

    /// <summary>y⁺ of the profile's first point off a wall, at the wall where that is larger.</summary>
    public double FirstYPlus
    {
        get
        {
            double distance = Cells is null ? State.Width[1] : State.Distance[1];
            return Max(distance * UTau1 / Flow.Nu, distance * UTau2 / Flow.NuAtWall2);
        }
    }

    /// <summary>The equal cells of a closure with wall functions, or a pipe's rings. Null for any other.</summary>
    public int? Cells => State.HasWallFunctions ? State.Grid.Cells : null;

    /// <summary>True if a transport closure's turbulence died out, leaving laminar flow.</summary>
    public bool IsCollapsed { get; }

    /// <summary>The heat transfer. Null unless the flow has a <see cref="Flow.Heating"/>.</summary>
    public HeatSolution? Heat { get; }

    /// <summary>The values at the grid's nodes.</summary>
    public Profile Profile => profile ??= new Profile(this, Model, ProfilePoints.All(State, Frame));

    /// <summary>k, the stresses and the dissipation at the same nodes, as far as the closure has them.</summary>
    /// <exception cref="InputException">
    /// The closure's own method throws, or gives a number that is not finite.
    /// </exception>
    public TurbulenceStatistics Statistics => statistics ??= new TurbulenceStatistics(this, Model);

    /// <summary>
    /// True if the solve converged only with a floor under the fields, which have died out next to a wall.
    /// </summary>
    public bool NeedsFloor => State.Floor is not null;

    /// <summary>
    /// True if the closure damps on Uτ, and a wall's stress is so near zero that it may have other solutions.
    /// </summary>
    public bool MayHaveOtherSolutions => State.IsNearCusp;

    internal TurbulenceModel Model { get; }

    internal State State { get; }

    internal SolverFrame Frame { get; }

    /// <summary>
    /// With wall functions, the y* of a wall's cell: its y⁺, with the friction velocity that its k implies. The log law
    /// that they assume holds from about 30. Null for any other closure.
    /// </summary>
    public double? WallCellYStar(Wall wall)
    {
        if (Model.Closure is not WallFunctionClosure law)
            return null;
        var closure = new ClosureEvaluator(Model, Flow);
        var sampler = PointSampler.OfSolved(State, closure);
        bool isFirst = Flow.IsPipe || (wall == Wall.Lower) != Frame.IsMirrored;
        int station = isFirst ? 1 : State.UpperWall - 1;
        sampler.PrepareAround(station);
        sampler.LoadCell(station, Stencil.Zero);
        return law.DistanceStar(closure.Point).Value;
    }

    /// <summary>
    /// The same solution, with its <see cref="Profile"/> and <see cref="Statistics"/> at no more than so many of the
    /// nodes, and the same values there. They are spread to show both the wall layers and the core, and include each
    /// wall and the node next to it. Those two objects take no memory for the other nodes.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is asked for fewer than those four.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Solution Thinned(int mostPoints)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(mostPoints, ProfilePoints.Fewest);
        var thinned = (Solution)MemberwiseClone();
        thinned.profile = new Profile(this, Model, ProfilePoints.AtMost(mostPoints, State, Frame));
        thinned.statistics = null;
        return thinned;
    }

    private double LargestVelocity()
    {
        // Without an eddy viscosity in each cell, U may peak anywhere, or twice. In a pipe it does on the axis.
        if (State.Momentum != Momentum.ByEddyViscosity || Flow.IsPipe)
            return LargestOfProfile();
        double atWalls = Max(0, WallSpeed);
        bool peaksBetweenWalls = Tau1 > 0 && Tau2 < 0;
        if (!peaksBetweenWalls || TurningCell.Of(State) is not { } turn)
            return atWalls;
        return Max(atWalls, Frame.UserVelocity(turn.Velocity(State), WallSpeed));
    }

    /// <summary>
    /// The top of a parabola through the fastest point and its neighbours, unless a wall is among them.
    /// </summary>
    private double LargestOfProfile()
    {
        var points = ProfilePoints.All(State, Frame);
        double[] u = points.Velocities(WallSpeed);
        double Y(int place) => points.Across(place) * State.Gap;

        int top = Array.IndexOf(u, u.Max());
        // Across a wall function's cell U is no parabola, and one through the wall would overshoot by a tenth.
        if (top <= 1 || top >= u.Length - 2)
            return u[top];
        double behind = Y(top) - Y(top - 1);
        double ahead = Y(top + 1) - Y(top);
        double slopeBehind = (u[top] - u[top - 1]) / behind;
        double slopeAhead = (u[top + 1] - u[top]) / ahead;
        double bend = (slopeBehind - slopeAhead) / (behind + ahead);
        double slope = slopeBehind - bend * behind;
        return u[top] + slope * slope / (4 * bend);
    }
}
