namespace CouetteValidation.Cli.Commands;

/// <summary>The acceptance limits and the plan.</summary>
/// <param name="Limits">Those of the plan, with those of the command line over them.</param>
/// <param name="Plan">With the same limits. Null if none is given.</param>
internal sealed record LimitOptions(AcceptanceLimits Limits, ValidationPlan? Plan)
{
    public static Option[] All => [Limit, PlanFile];

    private static Option<string[]> Limit =>
        NewOption
            .Repeated(
                "--limit",
                "NAME=PERCENT",
                "The largest acceptable score, or error of a quantity, as in score=3.5 or uavg=5. Repeatable."
            )
            .Under(HelpGroup.Limits);

    public static Option<string> PlanFile =>
        NewOption
            .Text(
                "--plan",
                "FILE",
                "Read the limits and the report's title block from a validation plan. See `couette plan`."
            )
            .Under(HelpGroup.Limits);

    public static LimitOptions Read(ParseResult given)
    {
        ValidationPlan? plan = given.Text(PlanFile) is { } path ? ValidationPlan.Read(path) : null;
        AcceptanceLimits limits = plan?.Limits ?? AcceptanceLimits.None;
        AcceptanceLimits onLine = AcceptanceLimits.None;
        foreach (string text in given.All(Limit))
        {
            var setting = Setting.Parse(text, Limit);
            double percent = NumberText.Parse(setting.Value.TrimEnd('%', ' '), $"{Limit.Name} {setting.Name}");

            // Either of two could be the one that was meant, and the looser might pass.
            int before = onLine.Percent.Count;
            onLine = onLine.With(setting.Name, percent);
            if (onLine.Percent.Count == before)
                throw new InputException($"{Limit.Name} gives {setting.Name} twice. Keep one.");
            limits = limits.With(setting.Name, percent);
        }

        return new LimitOptions(limits, plan is null ? null : plan with { Limits = limits });
    }

    public Assessment ApplyTo(Assessment assessment, JobControl control) =>
        Plan is null ? assessment.WithLimits(Limits, control) : assessment.WithPlan(Plan, control);
}
