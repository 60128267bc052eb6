namespace CouetteValidation.Harness;

/// <summary>What is imposed on a case, as far as that can fix an observable.</summary>
/// <param name="Conditions">Its conditions.</param>
/// <param name="ImposesBulk">True if Uavg drives the flow, in place of G.</param>
/// <param name="IsMonotonic">True if the measured velocity has no peak between the walls.</param>
internal readonly record struct Constraints(FlowConditions Conditions, bool ImposesBulk, bool IsMonotonic)
{
    public bool IsChannel => Conditions.WallSpeed == 0;

    public bool IsCouette => Conditions.Dpdx == 0;

    /// <summary>Symmetry then shares G H evenly between the walls.</summary>
    public bool IsChannelWithGradient => IsChannel && !ImposesBulk;
}
