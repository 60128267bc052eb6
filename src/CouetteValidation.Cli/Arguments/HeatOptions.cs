namespace CouetteValidation.Cli.Arguments;

/// <summary>The options of heat transfer: its conditions, and how it is modelled.</summary>
internal static class HeatOptions
{
    public static Option<string> Closure =>
        NewOption
            .Text(
                "--heat-closure",
                "ID",
                "The closure for the turbulent heat flux: constant-prandtl, kays-crawford, kays, ggdh or your own "
                    + ".cs file. Default: ggdh for a Reynolds-stress closure, and constant-prandtl otherwise."
            )
            .Offering(() => HeatModel.BuiltInIds)
            .Under(HelpGroup.Heat);

    public static Option<PropertyScaling?> Scaling =>
        NewOption
            .Choice<PropertyScaling>(
                "--scaling",
                "FORM",
                "The form that the closure takes when the fluid's properties vary: semi-local (default) or "
                    + "conventional."
            )
            .Under(HelpGroup.Heat);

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
