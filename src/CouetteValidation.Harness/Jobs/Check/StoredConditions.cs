namespace CouetteValidation.Harness;

/// <summary>Conditions as a baseline stores them: numbers, and a choice by its name.</summary>
internal static class StoredConditions
{
    /// <summary>Those of heat and of the duct are stored only where a flow has them, so that other files stay as they are.</summary>
    public static Json ToJson(FlowConditions flow) =>
        Json.Of(Condition.ShownFor([flow]), each => each.Key, each => each.WrittenIn(flow));

    public static Json ToJson(Heating heating)
    {
        ConditionValues values = ConditionValues.None.With(heating);
        IEnumerable<Condition> given = Condition.OfHeat.Where(each => values[each] is not null);
        return Json.Of(given, each => each.Key, each => each.Written(values[each]));
    }

    public static FlowConditions Read(StoredJson json)
    {
        double? OfFlow(Condition each) => each.MayBeUnknown ? json.NumberOrNull(each.Key) : json[each.Key].Number;
        double? OfDuct(Condition each) => json.Optional(each.Key) is { } stored ? ValueOf(each, stored) : null;
        double? Unheated(Condition each) => each.IsOfDuct ? OfDuct(each) : OfFlow(each);
        FlowConditions flow = FlowConditions.From(each => each.IsOfHeat ? null : Unheated(each)) with
        {
            Heating = ReadHeating(json),
        };
        try
        {
            flow.RequireModelled();
            return flow;
        }
        catch (InputException)
        {
            throw json.Wrong("has a geometry or a rotation that is out of range, or does not go with the rest");
        }
    }

    /// <summary>Null if none of the conditions of heat is there.</summary>
    public static Heating? ReadHeating(StoredJson json)
    {
        ConditionValues values = ConditionValues.None;
        foreach (Condition condition in Condition.OfHeat)
        {
            if (json.Optional(condition.Key) is { } stored)
                values = values.With(condition, ValueOf(condition, stored));
        }

        try
        {
            values.Heating?.Check();
            return values.Heating;
        }
        catch (InputException)
        {
            throw json.Wrong("has heat-transfer conditions that are out of range, or do not go together");
        }
    }

    private static double ValueOf(Condition condition, StoredJson json)
    {
        if (condition.Choices.Count == 0)
            return json.Number;
        return condition.ValueNamed(json.Text) ?? throw json.Wrong($"is none of {Phrases.List(condition.Choices)}");
    }
}
