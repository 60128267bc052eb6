namespace CouetteValidation.Harness;

/// <summary>The sign of τ2/τ1, which the friction velocities do not carry.</summary>
internal static class StressSign
{
    // The balance names a sign only if it reproduces the magnitude of τ2 to within this share of it.
    private const double Decisive = 0.5;

    public static FlowType OfRatio(double stressRatio) => stressRatio < 0 ? FlowType.Poiseuille : FlowType.Couette;

    public static int Factor(FlowType? type) => type == FlowType.Poiseuille ? -1 : 1;

    /// <summary>As the case states it, or else as its measurements imply. Null if they leave it open.</summary>
    public static FlowType? Measured(ReferenceCase c) =>
        c.Type ?? Implied(c.Measurements, c.Conditions, Driving.Pressure);

    /// <summary>What a set of values implies in these conditions. Null if they leave it open.</summary>
    public static FlowType? Implied(Readings values, FlowConditions flow, Driving driving)
    {
        if (flow.WallSpeed == 0)
            return FlowType.Poiseuille;
        if (driving == Driving.Bulk || flow.Dpdx is not { } gradient)
            return ByPeak(values[Observables.Umax], values[Observables.Uavg], flow.WallSpeed);
        return gradient == 0 ? FlowType.Couette : ByBalance(values, gradient * flow.Gap);
    }

    /// <summary>
    /// By τ2 − τ1 = G H, the magnitudes of the stresses differ by |G H| if they have one sign, and else add up to it.
    /// </summary>
    private static FlowType? ByBalance(Readings values, double pressureDrop)
    {
        if (values[Observables.Utau1] is not { } uTau1 || values[Observables.Utau2] is not { } uTau2)
            return null;

        double larger = Pow(Max(uTau1, uTau2), 2);
        double smaller = Pow(Min(uTau1, uTau2), 2);
        double balanced = larger - Abs(pressureDrop);
        bool isDecisive = Abs(Abs(balanced) - smaller) < Decisive * smaller;
        return isDecisive ? OfRatio(balanced) : null;
    }

    /// <summary>
    /// Where the flow outruns Couette flow, the stress changes sign just when U peaks above the wall's speed.
    /// </summary>
    private static FlowType? ByPeak(double? peak, double? bulk, double wallSpeed)
    {
        if (peak is null || bulk is null || bulk < wallSpeed / 2)
            return null;
        return peak > Max(0, wallSpeed) ? FlowType.Poiseuille : FlowType.Couette;
    }
}
