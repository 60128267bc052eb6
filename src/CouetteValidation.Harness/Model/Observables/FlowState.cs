namespace CouetteValidation.Harness;

/// <summary>
/// A flow, solved here or read from a file, as far as observables are taken from it. In SI; any part may be unknown.
/// </summary>
/// <param name="Conditions">Its conditions.</param>
/// <param name="Profile">Gives a quantity's curve, or null. It is asked only for what an observable needs.</param>
internal sealed record FlowState(FlowConditions Conditions, Func<ProfileQuantity, Curve?> Profile)
{
    public double Gap => Conditions.Gap;

    public double Nu => Conditions.Nu;

    public double? Umax { get; init; }

    public double? Uavg { get; init; }

    public double? UTau1 { get; init; }

    public double? UTau2 { get; init; }

    public double? StressRatio { get; init; }

    public double? Nusselt { get; init; }

    /// <summary>False if a closure's <see cref="NormalStresses"/> have a fault. Asked only for their shares.</summary>
    public Func<bool> HasPossibleStresses { get; init; } = () => true;

    public static FlowState Of(Solution solution)
    {
        bool? arePossible = null;
        var flow = new FlowState(FlowConditions.Of(solution), quantity => quantity.Of(solution))
        {
            Nusselt = solution.Heat?.Nusselt,
            HasPossibleStresses = () => arePossible ??= NormalStresses.FaultOf(solution) is null,
        };
        return flow.With(solution.Umax, solution.Uavg, solution.Tau1, solution.Tau2);
    }

    /// <summary>A copy with these velocities and signed wall stresses.</summary>
    public FlowState With(double peak, double bulk, double tau1, double tau2) =>
        this with
        {
            Umax = peak,
            Uavg = bulk,
            UTau1 = Sqrt(Abs(tau1)),
            UTau2 = Sqrt(Abs(tau2) / (Conditions.Heating?.DensityRatio ?? 1)),
            StressRatio = double.IsFinite(tau2 / tau1) ? tau2 / tau1 : null,
        };

    /// <summary>The y of some y⁺ at wall 1. Null if that wall has no known stress.</summary>
    public double? PositionOf(double yPlus) => UTau1 > 0 ? yPlus * Nu / UTau1 : null;

    /// <summary>A quantity at y, in wall 1's units. Null where its curve does not reach.</summary>
    public double? InWallUnits(ProfileQuantity quantity, double? y) =>
        y is { } at ? OverWallUnit(quantity, Profile(quantity)?.Inside(at)) : null;

    public double? OverWallUnit(ProfileQuantity quantity, double? value) =>
        UTau1 is > 0 and { } uTau ? value / quantity.WallUnit(uTau, Nu) : null;
}
