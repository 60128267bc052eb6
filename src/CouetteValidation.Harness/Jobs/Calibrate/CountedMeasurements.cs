namespace CouetteValidation.Harness;

/// <summary>
/// The measurements of a case that count in a calibration. Each counts once: none that the conditions fix, and none
/// that follows from the others.
/// </summary>
internal sealed class CountedMeasurements
{
    // An eddy viscosity's shares are 1/3 to round-off, whatever its coefficients.
    private const double IsotropicShare = 1.0 / 3;
    private const double RoundOff = 1e-9;

    private readonly List<Observable> counted = [];
    private readonly ReferenceCase c;
    private readonly Constraints conditions;
    private readonly Readings computed;

    /// <param name="c">The case.</param>
    /// <param name="driving">What is imposed on it.</param>
    /// <param name="computed">What the closure gives for it.</param>
    /// <param name="kinds">Those that may count.</param>
    public CountedMeasurements(
        ReferenceCase c,
        Driving driving,
        Readings computed,
        IReadOnlyCollection<MeasurementKind> kinds
    )
    {
        this.c = c;
        this.computed = computed;
        conditions = c.ConstraintsUnder(driving);
        MeasuredData data = Publications.DataOf(c);
        foreach (Observable each in Observables.All)
        {
            bool isAvailable = computed[each] is not null && data.LimitOf(each) is not null;
            if (isAvailable && kinds.Contains(each.Kind) && !each.IsFixedBy(conditions) && !Follows(each))
                counted.Add(each);
        }
    }

    public IReadOnlyList<Observable> Counted => counted;

    private bool IsChannel => c.WallSpeed == 0;

    private bool IsCouette => c.Dpdx == 0;

    /// <summary>True if it adds nothing to those that are counted before it.</summary>
    private bool Follows(Observable observable) =>
        observable.Key switch
        {
            // With G imposed, τ2 = τ1 + G H. In a channel and in Couette flow, symmetry ties them too.
            "utau2" => counted.Contains(Observables.Utau1) && (!conditions.ImposesBulk || IsChannel || IsCouette),
            "stress_ratio" => IsKnown(Observables.Utau1) && (!conditions.ImposesBulk || IsKnown(Observables.Utau2)),
            "u_avg" => IsKnownInWallUnits(Observables.Uavg),
            "u_mid" when IsChannel => IsKnownInWallUnits(Observables.Umax),
            "u_mid" when IsCouette => IsKnown(Observables.Utau1) || counted.Contains(LandmarkColumns.UavgPlus),
            _ when observable.CountsIn == ScoreKind.Anisotropy => FollowsAmongShares(observable),
            _ => false,
        };

    /// <summary>The three shares at a place add up to 1.</summary>
    private bool FollowsAmongShares(Observable share)
    {
        IEnumerable<Observable> shares = computed.Present.Where(each => each.CountsIn == ScoreKind.Anisotropy);
        if (shares.All(each => Abs(computed[each]!.Value - IsotropicShare) < RoundOff))
            return true;
        bool IsBeside(Observable other) =>
            other.CountsIn == ScoreKind.Anisotropy && LandmarkGuide.YPlusOf(other) == LandmarkGuide.YPlusOf(share);
        return counted.Count(IsBeside) == 2;
    }

    private bool IsKnown(Observable observable) => counted.Contains(observable) || observable.IsFixedBy(conditions);

    private bool IsKnownInWallUnits(Observable velocity) => IsKnown(velocity) && IsKnown(Observables.Utau1);
}
