namespace CouetteValidation.Harness;

/// <summary>
/// A flow, solved here or read from a file, as far as observables are taken from it. In SI; any part may be unknown.
/// </summary>
/// <param name="Gap">H.</param>
/// <param name="Nu">ν.</param>
/// <param name="Profile">Gives a quantity's curve, or null. It is asked only for what an observable needs.</param>
internal sealed record FlowState(double Gap, double Nu, Func<ProfileQuantity, Curve?> Profile)
{
    public double? Umax { get; init; }

    public double? Uavg { get; init; }

    public double? UTau1 { get; init; }

    public double? UTau2 { get; init; }

    public double? StressRatio { get; init; }

    /// <summary>False if a closure's <see cref="NormalStresses"/> have a fault. Asked only for their shares.</summary>
    public Func<bool> HasPossibleStresses { get; init; } = () => true;

    public static FlowState Of(Solution solution) =>
        new(solution.Flow.Gap, solution.Flow.Nu, quantity => quantity.Of(solution))
        {
            Umax = solution.Umax,
            Uavg = solution.Uavg,
            UTau1 = solution.UTau1,
            UTau2 = solution.UTau2,
            StressRatio = solution.StressRatio,
            HasPossibleStresses = () => NormalStresses.FaultOf(solution) is null,
        };

    /// <summary>The y of some y⁺ at wall 1. Null if that wall has no known stress.</summary>
    public double? PositionOf(double yPlus) => UTau1 > 0 ? yPlus * Nu / UTau1 : null;

    /// <summary>A quantity at y, in wall 1's units. Null where its curve does not reach.</summary>
    public double? InWallUnits(ProfileQuantity quantity, double? y)
    {
        if (y is not { } at || Profile(quantity) is not { } curve || at < curve.Y[0] || at > curve.Y[^1])
            return null;
        return curve.IsHiddenAt(at) ? null : OverWallUnit(quantity, curve.At(at));
    }

    public double? OverWallUnit(ProfileQuantity quantity, double? value) =>
        UTau1 is > 0 and { } uTau ? value / quantity.WallUnit(uTau, Nu) : null;
}
