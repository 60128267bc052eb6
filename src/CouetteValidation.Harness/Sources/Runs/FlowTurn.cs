namespace CouetteValidation.Harness;

/// <summary>
/// A change of viewpoint that leaves the physics alone. The simulations have their larger stress at wall 1 and flow
/// forward there; a user's run need not.
/// </summary>
/// <param name="SwapsWalls">Seen from wall 2: y becomes H − y, and U becomes U − Uw.</param>
/// <param name="Reverses">And then with x the other way.</param>
internal readonly record struct FlowTurn(bool SwapsWalls, bool Reverses)
{
    public bool IsNone => !SwapsWalls && !Reverses;

    private int Direction => Reverses ? -1 : 1;

    /// <summary>The factor on Uw, on a stress and on uv.</summary>
    private int ShearSign => SwapsWalls ? -Direction : Direction;

    public static FlowTurn ToUpright(OutsideRun run)
    {
        // The unstable side is the one that should have the larger stress. A run is read with its flow forwards.
        if (run.Stated.Rotation != 0)
            return new FlowTurn(SwapsWalls: run.Stated.Rotation < 0, Reverses: false);
        if (run.Stresses is not { Tau1: { } tau1, Tau2: { } tau2 })
            return default;
        bool isSymmetric = run.WallSpeed == 0 || run.Flow.Dpdx == 0;

        // Nu and θ are wall 1's by definition, and a uniform flux is another problem in the frame of wall 2.
        bool swaps = !isSymmetric && Abs(tau2) > Abs(tau1) && run.Stated.Heating is null;
        return new FlowTurn(swaps, Reverses: (swaps ? -tau2 : tau1) < 0);
    }

    /// <summary>From a case folder, which is read with x the way that wall 2 slides or the fluid is driven.</summary>
    public static FlowTurn Along(Flow wanted)
    {
        bool isBackward = wanted.WallSpeed == 0 ? wanted.BulkVelocity < 0 || wanted.Dpdx > 0 : wanted.WallSpeed < 0;
        return new FlowTurn(SwapsWalls: false, isBackward);
    }

    public OutsideRun Apply(OutsideRun run)
    {
        if (IsNone)
            return run;
        FlowConditions stated = Apply(run.Stated);
        ProfileSet profiles = Apply(run.Profiles, run.Stated);
        // What was at wall 1 is then at this wall.
        Wall first = SwapsWalls ? Wall.Upper : Wall.Lower;
        RunStresses stresses = run.Stresses;
        return run with
        {
            Flow = run.Flow.BulkVelocity is { } imposed
                ? stated.DrivenByBulk(Velocity(imposed, run.WallSpeed))
                : Apply(run.Conditions).DrivenByGradient(),
            Stated = stated,
            Profiles = profiles,
            Umax = run.Umax is null ? null : profiles[ProfileQuantity.U]!.Peak,
            Uavg = run.Uavg is { } bulk ? Velocity(bulk, run.WallSpeed) : null,
            Stresses = RunStresses.Of(first, ShearSign * stresses.Tau1, ShearSign * stresses.Tau2, stresses.Source),
            Shown = run.Shown is { } shown
                ? ShownStresses.Of(first, ShearSign * shown.Tau1, ShearSign * shown.Tau2, shown.Error)
                : null,
            FirstDistances = SwapsWalls ? run.FirstDistances.Swapped() : run.FirstDistances,
        };
    }

    /// <summary>The profiles of a flow with these conditions.</summary>
    public ProfileSet Apply(ProfileSet profiles, FlowConditions flow)
    {
        FlowTurn turn = this;
        return IsNone ? profiles : ProfileSet.From(quantity => turn.Apply(profiles[quantity], quantity, flow));
    }

    private FlowConditions Apply(FlowConditions flow) =>
        flow with
        {
            WallSpeed = ShearSign * flow.WallSpeed,
            Dpdx = Direction * flow.Dpdx,
            // Turning either x or y round turns Ω. Turning x turns Uavg too, and so leaves Ro as it is.
            Rotation = SwapsWalls ? 0 - flow.Rotation : flow.Rotation,
        };

    /// <summary>Adding zero turns −0 into 0.</summary>
    private double Velocity(double u, double wallSpeed) => Direction * (SwapsWalls ? u - wallSpeed : u) + 0.0;

    private Curve? Apply(Curve? curve, ProfileQuantity quantity, FlowConditions flow)
    {
        if (curve is null)
            return null;
        List<CurvePoint> points = [];
        foreach (CurvePoint point in curve.Points())
        {
            double value = point.Value;
            if (quantity == ProfileQuantity.U)
                value = Velocity(value, flow.WallSpeed);
            else if (quantity == ProfileQuantity.Uv)
                value *= ShearSign;
            points.Add(new CurvePoint(SwapsWalls ? flow.Gap - point.Y : point.Y, value));
        }

        return Curve.Sorted(points);
    }
}
