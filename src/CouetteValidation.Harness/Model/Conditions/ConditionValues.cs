namespace CouetteValidation.Harness;

/// <summary>A number for each of some conditions, such as those that a user gave, or their limits. Immutable.</summary>
internal sealed record ConditionValues
{
    private readonly Dictionary<Condition, double?> values;

    public ConditionValues(Func<Condition, double?> valueOf) =>
        values = Condition.All.ToDictionary(condition => condition, valueOf);

    public static ConditionValues None { get; } = new(_ => null);

    /// <summary>What the conditions of heat among them come to. Null if there is none.</summary>
    public Heating? Heating => FlowConditions.From(each => each.IsOfHeat ? this[each] : 0).Heating;

    /// <summary>Null if there is none.</summary>
    public double? this[Condition condition] => values[condition];

    /// <summary>A copy with one value set or, with null, removed.</summary>
    public ConditionValues With(Condition condition, double? value) =>
        new(each => each == condition ? value : this[each]);

    /// <summary>A copy with all the conditions of heat replaced.</summary>
    public ConditionValues With(Heating? heating)
    {
        var heated = new FlowConditions(Gap: 0, WallSpeed: 0, Dpdx: null, Nu: 0) { Heating = heating };
        return new(each => each.IsOfHeat ? heated[each] : this[each]);
    }

    public bool Equals(ConditionValues? other) =>
        other is not null && Condition.All.All(condition => this[condition].Equals(other[condition]));

    public override int GetHashCode() => values.Values.Aggregate(0, HashCode.Combine);
}
