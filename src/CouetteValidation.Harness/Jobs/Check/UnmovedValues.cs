namespace CouetteValidation.Harness;

/// <summary>
/// Keeps the stored values that are within their tolerance when a run is accepted. The file's diff then shows only what
/// moved, and small moves cannot add up unnoticed.
/// </summary>
internal sealed class UnmovedValues(Tolerances tolerances)
{
    public RecordedCase KeptIn(RecordedCase now, RecordedCase stored)
    {
        if (SameInputs.ToRoundOff.Differences(stored.Case.Conditions, now.Case.Conditions).Any())
            return now;

        var computed = Readings.From(each => Kept(stored.Computed[each], now.Computed[each], tolerances[each]));
        RecordedCase kept = now with { Computed = computed };
        if (KeepsRatio(stored, kept))
            kept = kept with { StressRatio = stored.StressRatio };

        IReadOnlyList<double?> KeptProfile(ProfileQuantity quantity, IReadOnlyList<double?> values)
        {
            if (stored.AtStations(quantity) is not { Count: > 0 } before)
                return values;

            // The next check takes its wall units from the accepted friction.
            Tolerance tolerance = kept.ToleranceInSI(quantity, tolerances);
            return [.. before.Zip(values, (was, value) => Kept(was, value, tolerance))];
        }

        return kept.WithProfiles(KeptProfile);
    }

    private static double? Kept(double? stored, double? now, Tolerance tolerance) =>
        stored is { } was && now is { } value && Abs(value - was) <= tolerance.Around(was) ? stored : now;

    /// <summary>τ2/τ1 has no tolerance of its own. It follows from the two friction velocities and its sign.</summary>
    private static bool KeepsRatio(RecordedCase stored, RecordedCase kept)
    {
        if (stored.StressRatio is not { } before || kept.StressRatio is not { } after)
            return false;
        IEnumerable<Observable> friction = Enum.GetValues<Wall>().Select(Observables.FrictionAt);
        bool keepsFriction = friction.All(each => stored.Computed[each] == kept.Computed[each]);
        return keepsFriction && StressSign.OfRatio(before) == StressSign.OfRatio(after);
    }
}
