namespace CouetteValidation.Harness;

/// <summary>
/// Tests whether two flows were given the same numbers. The other two senses of "the same flow" are SameFlow, for
/// equal dimensionless numbers, and NearFlow, for a flow that is near enough to serve as a reference.
/// </summary>
/// <param name="Tolerance">The largest difference, as a fraction of the larger magnitude.</param>
internal sealed record SameInputs(double Tolerance)
{
    // What a code prints for zero, as a share of the flow's own scale.
    private const double PrintedZero = 1e-6;

    /// <summary>A case file that is saved again in other units differs in the last bit.</summary>
    public static SameInputs ToRoundOff { get; } = new(1e-12);

    /// <summary>A copy that went through a spreadsheet, or into other units, keeps at least five digits.</summary>
    public static SameInputs AsCopied { get; } = new(1e-4);

    /// <summary>A value that was rounded to three digits is about this near.</summary>
    public static SameInputs AsTyped { get; } = new(2e-3);

    /// <summary>How far from zero a code may print a condition that is zero, in a flow of this speed and gap.</summary>
    public static double Floor(Condition condition, double speed, double gap)
    {
        if (condition.PhysicalUnit == PhysicalUnit.Speed)
            return PrintedZero * speed;
        return condition.PhysicalUnit == PhysicalUnit.Acceleration ? PrintedZero * speed * speed / gap : 0;
    }

    /// <summary>Two unknown values agree. The floor is a difference that is allowed besides the tolerance.</summary>
    public bool Agree(double? first, double? second, double floor = 0)
    {
        if (first is not { } a || second is not { } b)
            return first == second;
        return Abs(a - b) <= Tolerance * Max(Abs(a), Abs(b)) + floor;
    }

    /// <summary>As <see cref="Agree"/>, but as a fraction of the known value alone. False if either is null.</summary>
    public bool IsNear(double? value, double? known, double floor = 0) =>
        value is { } a && known is { } b && Abs(a - b) <= Tolerance * Abs(b) + floor;

    /// <summary>
    /// True if both are heated alike, or neither is heated. The strength of the heating counts only with variable
    /// properties, since it does not change the θ of a passive scalar.
    /// </summary>
    public bool AreHeatedAlike(FlowConditions first, FlowConditions second)
    {
        bool arePassive = first.VariableProperties is null && second.VariableProperties is null;
        IReadOnlyList<Condition> counted = arePassive ? [Condition.Prandtl, Condition.Thermal] : Condition.OfHeat;
        return counted.All(condition => Agree(first[condition], second[condition]));
    }

    /// <summary>The conditions in which two flows disagree.</summary>
    public IEnumerable<Condition> Differences(FlowConditions first, FlowConditions second) =>
        Condition.All.Where(condition => !Agree(first[condition], second[condition]));
}
