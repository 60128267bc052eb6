namespace CouetteValidation.Reports.Assess;

/// <summary>One condition of an assessed run. It has no origin if it has no value.</summary>
internal sealed record RunCondition(Condition Condition, double? Value, ConditionOrigin? Origin)
{
    /// <summary>Those that every flow needs come first.</summary>
    public static IEnumerable<RunCondition> AllOf(OutsideRun run)
    {
        FlowConditions values = run.Conditions;
        foreach (Condition each in Condition.ShownFor([values]).OrderByDescending(each => each.IsRequired))
            yield return new RunCondition(each, values[each], values[each] is null ? null : run.Origins[each]);
    }
}
