namespace CouetteValidation.Harness;

/// <summary>Where on a profile a landmark lies.</summary>
/// <param name="Quantity">The profile, in wall 1's units.</param>
/// <param name="YPlus">The distance from wall 1, or <see cref="MidGap"/>.</param>
/// <param name="IsShare">True if the quantity, a normal stress, is taken over 2k.</param>
internal sealed record LandmarkSite(ProfileQuantity Quantity, int? YPlus, bool IsShare = false)
{
    public static int? MidGap => null;

    /// <summary>As in "u_30" and "uu_share_mid".</summary>
    public string Key => IsShare ? $"{Quantity.Key}_share_{Place}" : $"{Quantity.Key}_{Place}";

    public string Symbol => IsShare ? $"{Quantity}/2k({Place})" : $"{Quantity}⁺({Place})";

    public string InWords => YPlus is null ? "mid-gap" : $"y⁺ = {Place}";

    private string Place => YPlus is null ? "mid" : Invariant($"{YPlus}");

    /// <summary>A share is null where there is no turbulence, or the stresses are impossible.</summary>
    public double? ValueIn(FlowState flow)
    {
        double? y = YPlus is { } yPlus ? flow.PositionOf(yPlus) : flow.Gap / 2;
        if (!IsShare)
            return flow.InWallUnits(Quantity, y);
        double? k = flow.InWallUnits(ProfileQuantity.K, y);
        return k > 0 && flow.HasPossibleStresses() ? flow.InWallUnits(Quantity, y) / (2 * k) : null;
    }
}
