namespace CouetteValidation.Harness;

/// <summary>Something that a sweep can vary: one of the ways to state a flow, or a coefficient.</summary>
/// <param name="Name">As a <see cref="SweepRange"/> gives it.</param>
/// <param name="Symbol">Its name in tables and figures.</param>
/// <param name="Words">Its name in a title.</param>
internal sealed record SweepVariable(string Name, Phrase Symbol, Phrase Words)
{
    public static SweepVariable Bulk { get; } =
        new("bulk-velocity", Symbols.Uavg, "the bulk velocity")
        {
            StatedBy = Member("RunInput.BulkVelocity"),
            ValueIn = flow => flow.BulkVelocity,
            SetIn = (flow, value) => flow with { BulkVelocity = value },
        };

    public static SweepVariable Stress { get; } =
        new("wall-stress", Symbols.TauW, "the wall stress")
        {
            StatedBy = Member("RunInput.WallStress"),
            ValueIn = flow => flow.WallStress,
            SetIn = (flow, value) => flow with { WallStress = value },
        };

    public static SweepVariable ReTau { get; } =
        new("re-tau", Symbols.ReTau, Symbols.ReTau)
        {
            StatedBy = Member("RunInput.AtReTau"),
            SetIn = (flow, value) => Completed(RunInput.AtReTau(value), flow),
        };

    public static SweepVariable ReBulk { get; } =
        new("re-bulk", $"{Symbols.Uavg} H/ν", "the bulk Reynolds number")
        {
            StatedBy = Member("RunInput.AtReBulk"),
            SetIn = (flow, value) => Completed(RunInput.AtReBulk(value), flow),
        };

    public static SweepVariable Rotation { get; } = OfCondition(Condition.Rotation);

    /// <summary>All but the coefficients, the rotation number and the conditions of heat.</summary>
    public static IReadOnlyList<SweepVariable> OfFlow { get; } =
    [.. Condition.OfFlow.Select(OfCondition), Bulk, Stress, ReTau, ReBulk];

    /// <summary>The conditions of heat that are numbers.</summary>
    public static IReadOnlyList<SweepVariable> OfHeat { get; } =
    [.. Condition.OfHeat.Where(condition => condition.Choices.Count == 0).Select(OfCondition)];

    /// <summary>Null unless it is one of a flow's conditions.</summary>
    public Condition? Condition { get; private init; }

    /// <summary>The public member that gives it. Null for a coefficient.</summary>
    public Phrase? StatedBy { get; private init; }

    /// <summary>Null where a flow does not state it.</summary>
    public Func<RunInput, double?> ValueIn { get; private init; } = _ => null;

    /// <summary>The flow at one of its values.</summary>
    public Func<RunInput, double, RunInput> SetIn { get; private init; } = (flow, _) => flow;

    public bool IsCoefficient => StatedBy is null;

    public bool IsOfHeat => Condition is { IsOfHeat: true };

    /// <summary>True for a Reynolds number, which stands for every condition of a channel.</summary>
    public bool IsWholeFlow => this == ReTau || this == ReBulk;

    /// <summary>True for G, and for what can be imposed in its place.</summary>
    public bool IsDrive => Condition == Condition.Dpdx || this == Bulk || this == Stress;

    /// <summary>A condition has its name first, and a coefficient answers to either case.</summary>
    /// <exception cref="InputException">There is neither of that name.</exception>
    public static SweepVariable Named(string name, Contender contender)
    {
        SweepVariable[] conditions = [.. OfFlow, Rotation, .. OfHeat];
        if (Array.Find(conditions, each => each.Name == name) is { } stated)
            return stated;
        if (Condition.All.FirstOrDefault(each => each.Option == name) is { } choice)
            throw new InputException(
                $"The {choice.Words} is a choice, and a sweep needs a number to vary. "
                    + $"Run one for each value of {RunInput.MemberFor(choice)}."
            );

        // Only a program itself knows which coefficients it has.
        if (contender.Source.Call is not null)
            return new SweepVariable(name, name, name);

        string[] coefficients = [.. contender.Model?.Coefficients.Select(c => c.Name) ?? []];
        if (coefficients.FirstOrDefault(each => each.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } spelled)
            return new SweepVariable(spelled, spelled, spelled);

        bool IsOwner(string id) => HeatModel.BuiltIn(id).Coefficients.Any(c => c.Name == name);
        if (contender.Model is { } model && HeatModel.BuiltInIds.FirstOrDefault(IsOwner) is { } owner)
        {
            Phrase remedy = model.Heat is null
                ? Phrased($"has no heat transfer. Give {Member("Heating.Prandtl")}")
                : $"takes {model.Heat.Id}. Choose another with {Member("RunSetup.HeatClosure")}";
            throw new InputException($"{name} is a coefficient of the heat closure {owner}, and this sweep {remedy}.");
        }

        throw Require.Unknown(
            $"condition or {contender.Name} coefficient",
            name,
            [.. conditions.Select(each => each.Name), .. coefficients]
        );
    }

    /// <summary>What answers at one of its values.</summary>
    /// <exception cref="InputException">The closure refuses that value.</exception>
    public Contender ContenderAt(double value, Contender contender) =>
        IsCoefficient ? contender.WithCoefficient(Name, value)! : contender;

    /// <summary>True if a flow cannot state both.</summary>
    public bool Excludes(SweepVariable other) =>
        IsWholeFlow || (this != other && IsDrive && other.IsDrive && (this == Bulk || other == Bulk));

    /// <summary>With all that a Reynolds number leaves open.</summary>
    private static RunInput Completed(RunInput byReynolds, RunInput stated) =>
        byReynolds with
        {
            Heating = stated.Heating,
            Geometry = stated.Geometry,
            Rotation = stated.Rotation,
        };

    private static SweepVariable OfCondition(Condition condition) =>
        new(condition.Option, condition.Notation, $"the {condition.Words}")
        {
            Condition = condition,
            StatedBy = RunInput.MemberFor(condition),
            ValueIn = flow => flow[condition],
            SetIn = (flow, value) => flow.With(condition, value),
        };
}
