namespace CouetteValidation.Cli.Arguments;

/// <summary>The options of heat transfer: its conditions, and how it is modelled.</summary>
internal static class HeatOptions
{
    public static Option<string> Closure =>
        NewOption
            .Text(
                "--heat-closure",
                "ID",
                "constant-prandtl (default), kays-crawford, kays, ggdh (default of stress closures), or your own .cs."
            )
            .Offering(() => HeatModel.BuiltInIds);

    public static Option<PropertyScaling?> Scaling =>
        NewOption.Choice<PropertyScaling>(
            "--scaling",
            "FORM",
            "The closure's form with variable properties: semi-local (default) or conventional."
        );

    public static Option[] OfConditions => [.. Condition.OfHeat.Select(ConditionOption.Of)];

    public static Option[] OfModel => [Closure, Scaling];

    public static Option[] All => [.. OfConditions, .. OfModel];

    /// <summary>True for the name of one of them, which a command that takes no heat transfer can then explain.</summary>
    public static bool Has(string option) => All.Named(option) is not null;

    /// <summary>Null if no condition of heat is given. It is checked where it meets a flow.</summary>
    public static Heating? Heating(ParseResult given) => Added(given, new RunInput()).Heating;

    /// <summary>An input with the conditions of heat that are given laid over its own.</summary>
    public static RunInput Added(ParseResult given, RunInput input)
    {
        foreach (Condition condition in Condition.OfHeat.Where(each => given.Has(ConditionOption.Of(each))))
            input = input.With(condition, given.Value(ConditionOption.Of(condition)));
        return input;
    }
}
