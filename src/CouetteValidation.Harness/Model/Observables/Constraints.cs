namespace CouetteValidation.Harness;

/// <summary>What is imposed on a case, as far as that can fix an observable.</summary>
/// <param name="Conditions">Its conditions.</param>
/// <param name="ImposesBulk">True if Uavg drives the flow, in place of G.</param>
/// <param name="IsMonotonic">True if the measured velocity has no peak between the walls.</param>
internal readonly record struct Constraints(FlowConditions Conditions, bool ImposesBulk, bool IsMonotonic)
{
    /// <summary>Unlike walls break the symmetry of a channel, and that of Couette flow. A pipe has a channel's.</summary>
    public bool IsChannel => Conditions.IsSymmetricChannel;

    /// <inheritdoc cref="IsChannel"/>
    public bool IsCouette => Conditions is { Dpdx: 0, HasUnlikeWalls: false };

    /// <summary>Symmetry then shares G H evenly between the walls.</summary>
    public bool IsChannelWithGradient => IsChannel && !ImposesBulk;
}
