namespace CouetteValidation.Cli.Arguments;

internal static class ConditionOption
{
    public static Option<double?> Of(Condition condition) =>
        New(condition).Under(Condition.OfHeat.Contains(condition) ? HelpGroup.Heat : HelpGroup.Flow);

    private static Option<double?> New(Condition condition)
    {
        string name = $"--{condition.Option}";
        string value = (condition.Symbol.All(char.IsAscii) ? condition.Symbol : condition.Option).ToUpperInvariant();
        if (condition.Choices.Count > 0)
            return NewOption
                .Parsed<double?>(name, "NAME", condition.Description, text => PlaceOfChoice(condition, name, text))
                .Offering(() => condition.Choices);

        // Heating knows the narrower range of each of its conditions.
        return condition.IsPositive && !Condition.OfHeat.Contains(condition)
            ? NewOption.Positive(name, value, condition.Description)
            : NewOption.Number(name, value, condition.Description);
    }

    private static int PlaceOfChoice(Condition condition, string option, string text)
    {
        int place = condition.Choices.ToList().IndexOf(text.ToLowerInvariant());
        return place >= 0 ? place : throw InputException.Unknown(option, text, condition.Choices);
    }
}
