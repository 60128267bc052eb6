namespace CouetteValidation.Cli.Commands;

/// <summary>The option that baseline and check share.</summary>
internal static class ToleranceOption
{
    public static Option<string[]> Option =>
        NewOption.Repeated(
            "--tolerance",
            "[KEY=]REL[,ABS]",
            "A fraction and a floor, for a key such as uavg, profile, k, landmarks or statistics. "
                + "With no key, the floor is in m/s, for velocities only. Repeatable."
        );

    /// <summary>The tolerances with each use of the option applied in turn.</summary>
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
