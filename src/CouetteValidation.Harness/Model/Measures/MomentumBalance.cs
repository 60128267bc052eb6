namespace CouetteValidation.Harness;

/// <summary>τ2 − τ1 = G H, which every developed plane flow satisfies, whatever its closure.</summary>
internal static class MomentumBalance
{
    /// <summary>
    /// True if errors of 1 % in each Uτ, with <paramref name="knownError"/>, could explain what is left over.
    /// </summary>
    public static bool Holds(double tau1, double tau2, double dpdxTimesGap, double knownError) =>
        Abs(tau2 - tau1 - dpdxTimesGap) <= 2 * Estimate.Tolerance * (Abs(tau1) + Abs(tau2)) + knownError;

    /// <summary>The stress at the opposite wall. Null where that takes a G which is not known.</summary>
    public static double? AcrossFrom(Wall wall, double? stress, FlowConditions flow) =>
        flow.IsSymmetricChannel ? -stress : stress + wall.NormalSign() * flow.StressChange;
}
