namespace CouetteValidation.Harness;

/// <summary>In a channel with a passive scalar, Nu gives the bulk θ⁺, which θ⁺ at mid-gap bounds.</summary>
internal static class HeatChecks
{
    // θb/θ(mid) is least where heat is only conducted and the velocity is uniform, which makes θ a parabola.
    private const double LeastBulkOverCentre = 2.0 / 3;

    private static readonly Observable Nusselt = Observables.Named("nusselt");
    private static readonly Observable ThetaMid = Observables.Named("theta_mid");

    public static IEnumerable<Mismatch> Of(ReferenceCase c)
    {
        if (c is not { WallSpeed: 0, Heating: { HasVariableProperties: false } heating, FrictionReynolds: { } reTau })
            yield break;
        if (c.Measurements[Nusselt] is not { } nusselt || c.Measurements[ThetaMid] is not { } centre)
            yield break;

        // Nu = 2 Reτ Pr/θb. Between two wall temperatures θ is antisymmetric, so θb is θ(mid).
        double least = 2 * reTau * heating.Prandtl / centre;
        double most = heating.Thermal == ThermalCondition.Difference ? least : least / LeastBulkOverCentre;
        double nearest = Min(Max(nusselt, least), most);
        string side = nusselt < nearest ? "at least" : "at most";
        yield return new Mismatch(
            "nusselt",
            Abs(nusselt / nearest - 1),
            $"Nu {nusselt:G4} does not agree with θ⁺ = {centre:G4} at mid-gap, which needs {side} {nearest:G4}",
            "Check the Prandtl number, and that Nu is on the whole gap: on the hydraulic diameter it is twice as large."
        ).OnlyBeyond(Mismatch.Scatter);
    }
}
