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
        if (run is not { Tau1: { } tau1, Tau2: { } tau2 })
            return default;
        bool isSymmetric = run.WallSpeed == 0 || run.Flow.Dpdx == 0;
        bool swaps = !isSymmetric && Abs(tau2) > Abs(tau1);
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
        FlowTurn turn = this;
        ProfileSet profiles = ProfileSet.From(quantity => turn.Apply(run.Profiles[quantity], quantity, run));
        return run with
        {
            Flow = Apply(run.Flow, run.WallSpeed),
            WallSpeed = ShearSign * run.WallSpeed,
            StatedDpdx = Direction * run.StatedDpdx,
            Profiles = profiles,
            Umax = run.Umax is null ? null : profiles[ProfileQuantity.U]!.Peak,
            Uavg = run.Uavg is { } bulk ? Velocity(bulk, run.WallSpeed) : null,
            Tau1 = ShearSign * (SwapsWalls ? run.Tau2 : run.Tau1),
            Tau2 = ShearSign * (SwapsWalls ? run.Tau1 : run.Tau2),
            Shown = run.Shown is { } shown ? Apply(shown) : null,
            FirstDistance1 = SwapsWalls ? run.FirstDistance2 : run.FirstDistance1,
            FirstDistance2 = SwapsWalls ? run.FirstDistance1 : run.FirstDistance2,
        };
    }

    public Flow Apply(Flow flow, double wallSpeed)
    {
        if (IsNone)
            return flow;
        double speed = ShearSign * wallSpeed;
        if (flow.BulkVelocity is { } bulk)
            return Flow.BulkDriven(flow.Gap, flow.Nu, speed, Velocity(bulk, wallSpeed));
        if (flow.WallStress is not { } stress)
            return Flow.PressureDriven(flow.Gap, flow.Nu, speed, Direction * flow.Dpdx!.Value);

        Wall wall = (flow.StressWall == Wall.Lower) != SwapsWalls ? Wall.Lower : Wall.Upper;
        return flow.Dpdx is { } dpdx
            ? Flow.FromStressAndGradient(flow.Gap, flow.Nu, ShearSign * stress, Direction * dpdx, wall)
            : Flow.FromStressAndSpeed(flow.Gap, flow.Nu, ShearSign * stress, speed, wall);
    }

    private ShownStresses Apply(ShownStresses shown) =>
        shown with
        {
            Tau1 = ShearSign * (SwapsWalls ? shown.Tau2 : shown.Tau1),
            Tau2 = ShearSign * (SwapsWalls ? shown.Tau1 : shown.Tau2),
        };

    /// <summary>Adding zero turns −0 into 0.</summary>
    private double Velocity(double u, double wallSpeed) => Direction * (SwapsWalls ? u - wallSpeed : u) + 0.0;

    private Curve? Apply(Curve? curve, ProfileQuantity quantity, OutsideRun run)
    {
        if (curve is null)
            return null;
        List<CurvePoint> points = [];
        foreach (CurvePoint point in curve.Points())
        {
            double value = point.Value;
            if (quantity == ProfileQuantity.U)
                value = Velocity(value, run.WallSpeed);
            else if (quantity == ProfileQuantity.Uv)
                value *= ShearSign;
            points.Add(new CurvePoint(SwapsWalls ? run.Flow.Gap - point.Y : point.Y, value));
        }

        return Curve.Sorted(points);
    }
}
