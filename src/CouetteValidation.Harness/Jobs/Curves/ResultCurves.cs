namespace CouetteValidation.Harness;

/// <summary>The curves that the results of an assessed run and of a check hold. Nothing is solved for them.</summary>
internal static class ResultCurves
{
    public static FlowCurves Of(OutsideRun run) =>
        new(run.Conditions, FlowCurves.FrictionOf(run.State)) { Profiles = run.KeptProfiles };

    public static FlowCurves Of(UprightRun upright) => Of(upright.Run).WithLandmarks(upright.Landmarks);

    public static FlowCurves Of(RunClosure closure) => FlowCurves.Of(closure.Upright).WithLandmarks(closure.Landmarks);

    /// <summary>A baseline keeps each profile at a few stations, which are fractions of the gap.</summary>
    public static FlowCurves Of(RecordedCase record, IReadOnlyList<double> stations)
    {
        double[] y = [.. stations.Select(station => station * record.Case.Gap)];
        Curve? CurveOf(ProfileQuantity quantity) =>
            record.AtStations(quantity) is { } values
                ? new Curve(y, [.. values.Select(value => value ?? double.NaN)])
                : null;
        return new FlowCurves(record.Case.Conditions, record.Computed) { Profiles = ProfileSet.From(CurveOf) };
    }
}
