namespace CouetteValidation.Harness;

/// <summary>
/// The measurements of a case that count in a calibration. Each counts once: none that the conditions fix, and none
/// that follows from the others.
/// </summary>
/// <param name="imposed">What is imposed on the case.</param>
/// <param name="computed">What the closure gives for it.</param>
internal sealed class CountedMeasurements(Constraints imposed, Readings computed)
{
    public Constraints Imposed => imposed;

    public Readings Computed => computed;

    public List<Observable> Counted { get; } = [];

    /// <summary>Those of a case's data, among the kinds that may count.</summary>
    public static List<Observable> Of(
        MeasuredData data,
        Constraints imposed,
        Readings computed,
        IReadOnlyCollection<MeasurementKind> kinds
    )
    {
        var earlier = new CountedMeasurements(imposed, computed);
        foreach (Observable each in computed.Present.Where(each => data.LimitOf(each) is not null))
        {
            bool follows = each.CountsIn?.Definition().Follows(each, earlier) == true;
            if (kinds.Contains(KindOf(each, imposed.Conditions)) && !each.IsFixedBy(imposed) && !follows)
                earlier.Counted.Add(each);
        }

        return earlier.Counted;
    }

    /// <summary>Whatever the heat score counts in a flow is a measurement of heat there.</summary>
    public static MeasurementKind KindOf(Observable observable, FlowConditions flow) =>
        observable.ScoreIn(flow) == ScoreKind.Heat ? MeasurementKind.Heat : observable.Kind;

    public bool Knows(Observable observable) => Counted.Contains(observable) || observable.IsFixedBy(imposed);
}
