namespace CouetteValidation.Cli.Commands;

/// <summary>The option that baseline and check share.</summary>
internal static class ToleranceOption
{
    public static readonly Option Option = new(
        "--tolerance",
        "[KEY=]REL[,ABS]",
        "A fraction and a floor, for a key such as uavg, profile, k, landmarks or statistics. "
            + "With no key, the floor is in m/s, for velocities only. Repeatable.",
        Repeats: true
    );

    /// <summary>The tolerances with each use of the option applied in turn.</summary>
    public static Tolerances Apply(Tolerances tolerances, OptionValues given) =>
        given.All(Option).Aggregate(tolerances, With);

    private static Tolerances With(Tolerances tolerances, string text)
    {
        bool hasKey = text.Contains('=', StringComparison.Ordinal);
        var setting = OptionValues.Pair(hasKey ? text : $"all={text}", Option);
        DecimalComma.RefuseInPair(setting.Value, Option.Name);
        string[] numbers = setting.Value.Split(',', 2);
        double relative = OptionValues.Number(numbers[0], Option.Name);
        double? floor = numbers.Length > 1 ? OptionValues.Number(numbers[1], Option.Name) : null;
        return tolerances.With(setting.Name.ToLowerInvariant(), relative, floor);
    }
}
