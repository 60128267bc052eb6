namespace CouetteValidation.Solver.Steady;

/// <summary>A quantity as a linear function of changes in the two wall stresses.</summary>
internal readonly record struct Response(double Value, double ByTau1, double ByTau2);

/// <summary>
/// A flow's two conditions, in the frame where wall 1 carries a positive stress and, unless a stress is imposed,
/// the larger one. One condition is held, and fixes τ1 for any τ2. The other is then a function of τ2 alone.
/// </summary>
internal sealed class Drive
{
    private readonly double? wallSpeed;
    private readonly double? stressDrop;
    private readonly double? bulkVelocity;
    private readonly double? tau1;

    /// <summary>Imposes both stresses.</summary>
    public Drive(double tau1, double tau2) => (this.tau1, Tau2) = (tau1, tau2);

    private Drive(Drive target, State origin, double fraction)
    {
        var now = Velocities.Of(origin, null);
        (wallSpeed, bulkVelocity) = (
            Between(now.WallSpeed.Value, target.wallSpeed),
            Between(now.Bulk.Value, target.bulkVelocity)
        );
        (tau1, Tau2) = (Between(origin.Tau1, target.tau1), Between(origin.Tau2, target.Tau2));
        stressDrop = Between(origin.Tau1 - origin.Tau2, target.stressDrop);

        double? Between(double from, double? to) => from + fraction * (to - from);
    }

    public Drive(Flow flow)
    {
        if (flow is { WallStress: { } given, Dpdx: { } g })
        {
            double rise = g * flow.Gap;
            var (lower, upper) = flow.StressWall == Wall.Lower ? (given, given + rise) : (given - rise, given);
            IsMirrored = Abs(upper) > Abs(lower);
            (lower, upper) = IsMirrored ? (upper, lower) : (lower, upper);
            Sign = lower < 0 ? -1 : 1;
            (tau1, Tau2) = (Sign * lower, Sign * upper);
            return;
        }

        double speed = flow.WallSpeed!.Value;
        Sign =
            (
                flow.WallStress is { } stress and not 0 ? stress
                : speed != 0 ? speed
                : flow.BulkVelocity ?? -flow.Dpdx
            ) < 0
                ? -1
                : 1;
        wallSpeed = Sign * speed;
        (tau1, stressDrop, bulkVelocity) = (
            Sign * flow.WallStress,
            -Sign * flow.Dpdx * flow.Gap,
            Sign * flow.BulkVelocity
        );
        IsMirrored = stressDrop < 0 || bulkVelocity < wallSpeed / 2 || flow.StressWall == Wall.Upper;
        if (IsMirrored)
            (stressDrop, bulkVelocity) = (-stressDrop, wallSpeed - bulkVelocity);
    }

    /// <summary>The user's velocities and stresses are this frame's times Sign.</summary>
    public int Sign { get; }

    /// <summary>True when this frame's wall 1 is the user's wall 2.</summary>
    public bool IsMirrored { get; }

    /// <summary>τ2, when both stresses are imposed and there is nothing to search for.</summary>
    public double? Tau2 { get; }

    /// <summary>Conditions of the same kind, a fraction of the way from those that <paramref name="origin"/> meets to these.</summary>
    public Drive PartWayFrom(State origin, double fraction) => new(this, origin, fraction);

    /// <summary>The change of τ1 that meets the held condition: Offset + PerTau2 · δτ2.</summary>
    public (double Offset, double PerTau2) Hold(State state, Response bulk) =>
        tau1 is { } imposed ? (imposed - state.Tau1, 0)
        : stressDrop is { } drop ? (drop + state.Tau2 - state.Tau1, 1)
        : ((bulkVelocity!.Value - bulk.Value) / bulk.ByTau1, -bulk.ByTau2 / bulk.ByTau1);

    /// <summary>By how much the other condition is missed while the first is held, and the slope of that with τ2.</summary>
    public (double Miss, double Slope) Miss(State state, Response speed, (double Offset, double PerTau2) hold) =>
        Tau2 is { } imposed
            ? (state.Tau2 - imposed, 1)
            : (speed.Value + speed.ByTau1 * hold.Offset - wallSpeed!.Value, speed.ByTau2 + speed.ByTau1 * hold.PerTau2);

    /// <summary>The larger relative departure from the two conditions.</summary>
    public double Residual(State state, Velocities now)
    {
        double held = bulkVelocity is { } bulk
            ? (now.Bulk.Value - bulk) / now.Scale
            : Hold(state, now.Bulk).Offset / state.PeakStress;
        double missed = Tau2 is { } imposed
            ? (state.Tau2 - imposed) / state.PeakStress
            : (now.WallSpeed.Value - wallSpeed!.Value) / now.Scale;
        return Max(Abs(held), Abs(missed));
    }

    /// <summary>The two stresses that meet both conditions if the viscosity stays as it is.</summary>
    public (double Tau1, double Tau2) FrozenStresses(State state)
    {
        var now = Velocities.Of(state, null);
        var hold = Hold(state, now.Bulk);
        var (miss, slope) = Miss(state, now.WallSpeed, hold);
        return (state.Tau1 + hold.Offset - hold.PerTau2 * miss / slope, Tau2 ?? state.Tau2 - miss / slope);
    }
}
