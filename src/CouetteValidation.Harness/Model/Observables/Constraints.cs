namespace CouetteValidation.Harness;

/// <summary>What is imposed on a case, as far as that can fix an observable.</summary>
/// <param name="WallSpeed">Uw.</param>
/// <param name="Dpdx">G, if the case has one.</param>
/// <param name="ImposesBulk">True if Uavg drives the flow, in place of G.</param>
/// <param name="IsMonotonic">True if the measured velocity has no peak between the walls.</param>
internal readonly record struct Constraints(double WallSpeed, double? Dpdx, bool ImposesBulk, bool IsMonotonic)
{
    /// <summary>Symmetry then shares G H evenly between the walls.</summary>
    public bool IsChannelWithGradient => WallSpeed == 0 && !ImposesBulk;
}
