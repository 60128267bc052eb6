namespace CouetteValidation.Harness;

/// <summary>A 95 % limit, and whether it is our assumption rather than a stated figure.</summary>
internal readonly record struct Limit(double Value, bool IsAssumed)
{
    /// <summary>This limit, taken as a fraction of a value.</summary>
    public Limit Of(double value) => this with { Value = Value * Abs(value) };
}

/// <summary>
/// The 95 % limits of a source, as fractions. Those of the conditions are all assumed, and one that has none is exact.
/// </summary>
internal sealed record Accuracy(Limit Velocity, Limit Friction, ConditionValues OfConditions);

/// <summary>A case's measurements, and what is known of how sure they are.</summary>
/// <param name="Values">The measurements.</param>
/// <param name="GivenLimits">The absolute 95 % limits that the case's own file gives.</param>
/// <param name="Accuracy">That of its source, for the rest.</param>
internal sealed record MeasuredData(Readings Values, Readings GivenLimits, Accuracy Accuracy)
{
    /// <summary>The kind of flow, on which the scatter between simulations depends.</summary>
    public FlowFamily Family { get; init; }

    /// <summary>A fraction that replaces the scatter of every landmark whose error is relative.</summary>
    public Limit? OfLandmarks { get; init; }

    /// <summary>True if the scatter of the landmarks of heat has been found for such a case.</summary>
    public bool KnowsHeatScatter { get; init; }

    /// <summary>
    /// The 95 % limit of a measurement, in its compared form. Null if it was not measured or has none.
    /// </summary>
    public Limit? LimitOf(Observable observable)
    {
        if (Values[observable] is not { } value)
            return null;
        if (GivenLimits[observable] is { } given)
            return new Limit(observable.Form.LimitOf(value, given), IsAssumed: false);
        if (OfLandmarks is { } fraction && observable is { IsLandmark: true, HasAbsoluteError: false })
            return fraction.Of(value);
        Limit? usual = observable.AssumedLimit(this, value);
        bool isKnown = KnowsHeatScatter && observable.CountsIn == ScoreKind.Heat;
        return isKnown && usual is { } scatter ? scatter with { IsAssumed = false } : usual;
    }
}
