namespace CouetteValidation.Reports.Assess;

/// <summary>One condition of an assessed run. It has no origin if it has no value.</summary>
internal sealed record RunCondition(Condition Condition, double? Value, ConditionOrigin? Origin)
{
    /// <summary>Those that every flow needs come first.</summary>
    public static IEnumerable<RunCondition> AllOf(OutsideRun run)
    {
        FlowConditions values = ResultCurves.Of(run).Conditions;
        foreach (Condition each in Condition.All.OrderByDescending(each => each.IsRequired))
            yield return new RunCondition(
                each,
                values[each],
                values[each] is null ? null : OriginOf(run.Origins, each)
            );
    }

    private static ConditionOrigin OriginOf(ConditionOrigins origins, Condition condition) =>
        condition.Key switch
        {
            "gap" => origins.Gap,
            "nu" => origins.Nu,
            "wallSpeed" => origins.WallSpeed,
            "dpdx" => origins.Dpdx,
            _ => ConditionOrigin.Given,
        };
}
