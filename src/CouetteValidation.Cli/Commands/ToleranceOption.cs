namespace CouetteValidation.Cli.Commands;

internal static class ToleranceOption
{
    public static Option<string[]> Option =>
        NewOption.Repeated(
            "--tolerance",
            "[KEY=]REL[,ABS]",
            "A value counts as unchanged within the relative tolerance REL or the absolute tolerance ABS. KEY "
                + "selects the values, such as uavg, profile, k, statistics or landmarks (single numbers read from "
                + "a profile, such as U+ at y+ = 30). Without KEY, ABS is in m/s and applies only to velocities. "
                + "Repeatable."
        );

    public static Tolerances Apply(Tolerances tolerances, ParseResult given) =>
        given.All(Option).Aggregate(tolerances, With);

    /// <summary>Notes each use of the option whose key stands for nothing that the baseline holds.</summary>
    public static void NoteIdle(Baseline baseline, Session session)
    {
        foreach (string text in session.Given.All(Option))
        {
            if (!baseline.Guards(Parse(text).Name))
                session.Idle.Add($"{Option.Name} {text}", "the baseline holds no such value");
        }
    }

    private static Setting Parse(string text)
    {
        bool hasKey = text.Contains('=', StringComparison.Ordinal);
        var setting = Setting.Parse(hasKey ? text : $"all={text}", Option);
        return setting with { Name = setting.Name.ToLowerInvariant() };
    }

    private static Tolerances With(Tolerances tolerances, string text)
    {
        Setting setting = Parse(text);
        DecimalComma.RefuseInPair(setting.Value, Option.Name);
        string[] numbers = setting.Value.Split(',', 2);
        double relative = NumberText.Parse(numbers[0], Option.Name);
        double? floor = numbers.Length > 1 ? NumberText.Parse(numbers[1], Option.Name) : null;
        return tolerances.With(setting.Name, relative, floor);
    }
}
