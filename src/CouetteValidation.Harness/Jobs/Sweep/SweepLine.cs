namespace CouetteValidation.Harness;

/// <summary>The problems along which a sweep goes: a flow and a contender for each value of its variable.</summary>
internal sealed class SweepLine
{
    /// <exception cref="InputException">The flow cannot be varied so, or one of the values cannot be used.</exception>
    public SweepLine(Contender contender, RunInput flow, SweepVariable variable, SweepRange range)
    {
        Contender = contender;
        Stated = flow;
        Variable = variable;
        Range = range;
        RefuseRivals();
        RequireWholeFlow(InputAt(range.Values[0]));
        foreach (double value in range.Values)
            RequireUsable(value);
    }

    public Contender Contender { get; }

    /// <summary>The flow, apart from the variable.</summary>
    public RunInput Stated { get; }

    public SweepVariable Variable { get; }

    public SweepRange Range { get; }

    public bool HasHeat => Variable.IsOfHeat || Stated.Heating is not null;

    public bool IsPipe => Stated.IsPipe;

    public bool Rotates => Variable == SweepVariable.Rotation || Stated.Rotates;

    /// <summary>True if the properties vary with the temperature at any of its values.</summary>
    public bool HasVariableProperties =>
        Range.Values.Any(value => InputAt(value).Heating is { HasVariableProperties: true });

    /// <summary>False along a condition or a coefficient that only a passive scalar depends on.</summary>
    public bool ChangesFlow
    {
        get
        {
            bool isOfHeatClosure = Contender.Model?.Heat?.Coefficients.Any(c => c.Name == Variable.Name) == true;
            return HasVariableProperties || !(Variable.IsOfHeat || isOfHeatClosure);
        }
    }

    public RunInput InputAt(double value) => Variable.SetIn(Stated, value);

    public Contender ContenderAt(double value) => Variable.ContenderAt(value, Contender);

    /// <summary>Where some points are, as in "At kappa = 0.3 to 0.4 and 0.5".</summary>
    public Phrase PlaceOf(IReadOnlyList<SweepPoint> points, Func<SweepPoint, bool> isAmong)
    {
        List<Phrase> stretches = [];
        int first = 0;
        while (first < points.Count)
        {
            int count = points.Skip(first).TakeWhile(isAmong).Count();
            Phrase start = Range.TextOf(points[first].Value);
            if (count == 1)
                stretches.Add(start);
            else if (count > 1)
                stretches.Add($"{start} to {Range.TextOf(points[first + count - 1].Value)}");
            first += Max(1, count);
        }

        return $"At {Variable.Symbol} = {Phrases.List(stretches)}";
    }

    /// <summary>One of two conditions would otherwise be ignored, or no longer hold.</summary>
    private void RefuseRivals()
    {
        if (Variable.IsCoefficient || Variable.IsOfHeat || Variable == SweepVariable.Rotation)
            return;
        if (Stated.IsByReynoldsNumber)
            throw new InputException(
                $"A Reynolds number gives every condition of a channel, so {Variable.Name} cannot vary beside it. "
                    + $"State the flow by its {RunInput.MemberFor(Condition.Gap)} and its other conditions instead."
            );

        IEnumerable<SweepVariable> stated = SweepVariable.OfFlow.Where(each => each.ValueIn(Stated) is not null);
        if (stated.FirstOrDefault(Variable.Excludes) is { StatedBy: { } rival })
            throw new InputException($"A sweep along {Variable.Name} does not go with {rival}. Leave that out.");
    }

    private void RequireWholeFlow(RunInput input)
    {
        if (Condition.OfFlow.FirstOrDefault(each => each.IsRequired && input[each] is null) is { } lacking)
            throw new InputException(
                $"The sweep needs a flow, and its {lacking.Words} is not given. Give {RunInput.MemberFor(lacking)}, "
                    + $"or state the flow by {Member("ParameterSweep.RunCase")} or {Member("RunInput.AtReTau")}."
            );
        if (Contender.Driving == Driving.Bulk && input.BulkVelocity is null)
            throw new InputException(
                $"{Member("Driving.Bulk")} imposes {Symbols.Uavg}, and this sweep does not. Leave it out."
            );
        if (Contender.Predictor is null && input.WallStress is not null)
            throw new InputException(
                $"{Contender.Name} is not the built-in solver, and only that can impose a wall stress. "
                    + $"Drive the flow by {RunInput.MemberFor(Condition.Dpdx)} or {Member("RunInput.BulkVelocity")}."
            );
    }

    private void RequireUsable(double value)
    {
        try
        {
            Flow flow = InputAt(value).ToFlow();
            _ = ContenderAt(value).Model?.For(flow.Heating);
        }
        catch (InputException refusal)
        {
            throw new InputException($"At {Variable.Name} = {Range.TextOf(value)}: {refusal.Phrase}", refusal);
        }
    }
}
