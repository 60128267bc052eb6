namespace CouetteValidation.Solver.Steady;

/// <summary>The change of τ1 that meets the held condition: δτ1 = Offset + PerTau2 δτ2.</summary>
internal readonly record struct Tau1Rule(double Offset, double PerTau2);

/// <summary>
/// By how much the second condition is missed while the first is held, and the slope of that with τ2.
/// </summary>
internal readonly record struct Miss(double Value, double Slope);

/// <summary>
/// The two conditions that drive a flow, in the solver's frame. They are the equations of the two wall stresses.
/// One is held (τ1, the pressure gradient or Uavg), and fixes τ1 for any τ2.
/// The miss in the other (the wall speed, or τ2 itself) is then a function of τ2 alone.
/// </summary>
internal sealed class DrivingConditions
{
    private DrivingConditions() { }

    public SolverFrame Frame { get; private init; } = new(Sign: 1, IsMirrored: false);

    /// <summary>True if there is no τ2 to search for.</summary>
    public bool ImposesBothStresses => Tau2 is not null;

    // The held condition: exactly one of these three is set.
    private double? Tau1 { get; init; }

    /// <summary>τ1 − τ2 = −G H.</summary>
    private double? StressDrop { get; init; }

    private double? BulkVelocity { get; init; }

    // The other condition: exactly one of these two is set.
    private double? WallSpeed { get; init; }

    private double? Tau2 { get; init; }

    public static DrivingConditions Of(Flow flow)
    {
        if (flow is { WallStress: { } stress, Dpdx: { } dpdx })
            return OfStressAndGradient(stress, flow.StressWall, dpdx * flow.Gap);
        if (flow.IsPipe)
            return OfPipe(flow);

        // The other sense of rotation is the mirror image, which puts the unstable side on wall 1.
        DrivingConditions upright = OfWallSpeed(flow, flow.WallSpeed!.Value);
        return flow.Rotation < 0 ? upright.In(new SolverFrame(-upright.Frame.Sign, IsMirrored: true)) : upright;
    }

    /// <summary>Imposes two stresses that are in the solver's frame already.</summary>
    public static DrivingConditions Imposing(WallStresses stresses) =>
        new() { Tau1 = stresses.Tau1, Tau2 = stresses.Tau2 };

    /// <summary>The same conditions, which impose Uavg and the wall speed, as seen from the other wall.</summary>
    public DrivingConditions MirroredAtBulkVelocity() =>
        new()
        {
            Frame = Frame with { IsMirrored = !Frame.IsMirrored },
            BulkVelocity = WallSpeed - BulkVelocity,
            WallSpeed = WallSpeed,
        };

    /// <summary>Conditions of the same kind, a fraction of the way to these from those that a state meets.</summary>
    public DrivingConditions PartWayFrom(State origin, double fraction)
    {
        var velocities = VelocityIntegrals.Of(origin);
        return new DrivingConditions
        {
            Frame = Frame,
            Tau1 = Between(origin.Tau1, Tau1),
            StressDrop = Between(origin.Tau1 - origin.Tau2, StressDrop),
            BulkVelocity = Between(velocities.Bulk.Value, BulkVelocity),
            WallSpeed = Between(velocities.WallSpeed.Value, WallSpeed),
            Tau2 = Between(origin.Tau2, Tau2),
        };

        // A condition that is not imposed stays null.
        double? Between(double from, double? to) => from + fraction * (to - from);
    }

    /// <summary>Solves the held condition for δτ1.</summary>
    public Tau1Rule Hold(State state, in VelocityIntegrals velocities)
    {
        if (Tau1 is { } tau1)
            return new Tau1Rule(Offset: tau1 - state.Tau1, PerTau2: 0);
        if (StressDrop is { } drop)
            return new Tau1Rule(Offset: drop + state.Tau2 - state.Tau1, PerTau2: 1);

        // Uavg + (∂Uavg/∂τ1) δτ1 + (∂Uavg/∂τ2) δτ2 = the imposed Uavg
        StressResponse bulk = velocities.Bulk;
        return new Tau1Rule(
            Offset: (BulkVelocity!.Value - bulk.Value) / bulk.ByTau1,
            PerTau2: -bulk.ByTau2 / bulk.ByTau1
        );
    }

    /// <summary>Puts the δτ1 of the held condition into the other one.</summary>
    public Miss MissWith(Tau1Rule held, State state, in VelocityIntegrals velocities)
    {
        if (Tau2 is { } tau2)
            return new Miss(state.Tau2 - tau2, Slope: 1);

        StressResponse speed = velocities.WallSpeed;
        return new Miss(
            Value: speed.Value + speed.ByTau1 * held.Offset - WallSpeed!.Value,
            Slope: speed.ByTau2 + speed.ByTau1 * held.PerTau2
        );
    }

    /// <summary>The change of the two stresses that meets both conditions, as far as they are linear.</summary>
    public StressStep NewtonStep(State state, in VelocityIntegrals velocities)
    {
        Tau1Rule held = Hold(state, velocities);
        Miss miss = MissWith(held, state, velocities);
        double tau2Step = -miss.Value / miss.Slope;
        return new StressStep(held.Offset + held.PerTau2 * tau2Step, tau2Step);
    }

    /// <summary>The larger relative departure from the two conditions.</summary>
    public double Residual(State state, in VelocityIntegrals velocities)
    {
        double held = BulkVelocity is { } bulk
            ? (velocities.Bulk.Value - bulk) / velocities.Scale
            : Hold(state, velocities).Offset / state.PeakStress;
        double other = Tau2 is { } tau2
            ? (state.Tau2 - tau2) / state.PeakStress
            : (velocities.WallSpeed.Value - WallSpeed!.Value) / velocities.Scale;
        return Max(Abs(held), Abs(other));
    }

    /// <summary>The two stresses that meet both conditions if the viscosity stays as it is.</summary>
    public WallStresses StressesAtFrozenViscosity(State state)
    {
        StressStep step = NewtonStep(state, VelocityIntegrals.Of(state));
        return new WallStresses(Tau1: state.Tau1 + step.Tau1, Tau2: Tau2 ?? state.Tau2 + step.Tau2);
    }

    private DrivingConditions In(SolverFrame frame) =>
        new()
        {
            Frame = frame,
            StressDrop = StressDrop,
            BulkVelocity = BulkVelocity,
            WallSpeed = WallSpeed,
        };

    // τ1 = −G R/2, and the axis carries no stress.
    private static DrivingConditions OfPipe(Flow flow)
    {
        int sign = RunsBackwards(flow, wallSpeed: 0) ? -1 : 1;
        return new DrivingConditions
        {
            Frame = new SolverFrame(sign, IsMirrored: false),
            Tau1 = -sign * flow.Dpdx * flow.Gap / 4,
            BulkVelocity = sign * flow.BulkVelocity,
            Tau2 = 0,
        };
    }

    private static DrivingConditions OfStressAndGradient(double stress, Wall wall, double stressRise)
    {
        double lower = wall == Wall.Lower ? stress : stress - stressRise;
        double upper = wall == Wall.Lower ? stress + stressRise : stress;
        bool isMirrored = Abs(upper) > Abs(lower);
        double larger = isMirrored ? upper : lower;
        double smaller = isMirrored ? lower : upper;
        int sign = larger < 0 ? -1 : 1;
        return new DrivingConditions
        {
            Frame = new SolverFrame(sign, isMirrored),
            Tau1 = sign * larger,
            Tau2 = sign * smaller,
        };
    }

    private static DrivingConditions OfWallSpeed(Flow flow, double userWallSpeed)
    {
        int sign = RunsBackwards(flow, userWallSpeed) ? -1 : 1;
        double wallSpeed = sign * userWallSpeed;
        double? stressDrop = -sign * flow.Dpdx * flow.Gap;
        double? bulkVelocity = sign * flow.BulkVelocity;
        bool isMirrored = stressDrop < 0 || bulkVelocity < wallSpeed / 2 || flow.StressWall == Wall.Upper;
        return new DrivingConditions
        {
            Frame = new SolverFrame(sign, isMirrored),
            Tau1 = sign * flow.WallStress,
            StressDrop = isMirrored ? -stressDrop : stressDrop,
            BulkVelocity = isMirrored ? wallSpeed - bulkVelocity : bulkVelocity,
            WallSpeed = wallSpeed,
        };
    }

    /// <summary>The first condition that is not zero gives the direction.</summary>
    private static bool RunsBackwards(Flow flow, double wallSpeed)
    {
        if (flow.WallStress is { } stress && stress != 0)
            return stress < 0;
        if (wallSpeed != 0)
            return wallSpeed < 0;
        if (flow.BulkVelocity is { } bulk)
            return bulk < 0;
        return flow.Dpdx > 0;
    }
}
