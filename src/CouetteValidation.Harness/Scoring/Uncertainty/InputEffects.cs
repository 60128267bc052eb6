namespace CouetteValidation.Harness;

/// <summary>How far one standard uncertainty of each condition moves each observable, in its compared form.</summary>
internal sealed record InputEffects(IReadOnlyList<Readings> ByInput, bool IsAssumed)
{
    // Small enough to stay on one branch of the solution, as a fraction of the input's 95 % limit.
    private const double Step = 0.02;

    // Likewise. A limit is commonly a hundredth of its input.
    private static double TangentStep => 100 * Tangent.Step;

    public double[] On(Observable observable) => [.. ByInput.Select(effect => effect[observable] ?? 0)];

    public double Standard(Observable observable) => Sqrt(On(observable).Sum(effect => effect * effect));

    /// <summary>Null if a neighbouring flow does not converge on either side.</summary>
    public static InputEffects? Of(
        Predictor predictor,
        ReferenceCase c,
        SolveResult basis,
        CancellationToken cancellation
    )
    {
        if (basis.Solution is not { } solution)
            return null;

        Observable[] observables =
        [
            .. Observables.BudgetedIn(c.Measurements).Where(each => each.Of(solution) is not null),
        ];
        double[] Values(Solution of)
        {
            var flow = FlowState.Of(of);
            return Array.ConvertAll(observables, each => ComparedValues.Of(flow, c, each) ?? double.NaN);
        }

        Predictor held = predictor.OnGridOf(basis);
        double[]? ValuesAt(UncertainInput input, double limits)
        {
            Solution? near = held.Solve(input.Shifted(limits * input.Limit.Value), solution, cancellation).Solution;
            return near is null ? null : Values(near);
        }

        // Beside a jump the local slope grows without bound, and a wider step says more.
        using Tangent? tangent = solution.MayHaveOtherSolutions ? null : Tangent.At(solution);
        double[] here = Values(solution);
        double[]? ByTangent(UncertainInput input, double limits)
        {
            Solution? near = tangent?.Nearby(input.Shifted(limits * input.Limit.Value).ToFlow(predictor.Driving));
            return near is null ? null : [.. Values(near).Zip(here, (after, before) => (after - before) / limits)];
        }

        double[]? SlopesPerLimit(UncertainInput input) =>
            ByTangent(input, TangentStep)
            ?? ByTangent(input, -TangentStep)
            ?? FiniteDifference.Slope(ValuesAt(input, -Step), here, ValuesAt(input, Step), Step);

        UncertainInput Input(Condition condition) => InputOf(condition, c, solution.Flow.BulkVelocity);
        IEnumerable<Condition> inexact = Condition.OfFlow.Where(condition => !condition.IsExact);

        // The wall of a pipe or a rotating channel cannot move, whatever limit a case file gives its speed.
        if (!c.Conditions.IsPlain)
            inexact = inexact.Except([Condition.WallSpeed]);
        List<UncertainInput> inputs = [.. inexact.Select(Input).Where(input => input.Limit.Value > 0)];
        List<Readings> effects = [];
        foreach (UncertainInput input in inputs)
        {
            if (SlopesPerLimit(input) is not { } perLimit)
                return null;
            Readings effect = Readings.None;
            for (int i = 0; i < observables.Length; i++)
                effect = effect.With(observables[i], perLimit[i] / 2);
            effects.Add(effect);
        }

        return new InputEffects(effects, inputs.Exists(input => input.Limit.IsAssumed));
    }

    /// <summary>A bulk velocity that drives the flow takes the place of the condition that is then a result.</summary>
    private static UncertainInput InputOf(Condition condition, ReferenceCase c, double? imposedBulk)
    {
        if (condition.MayBeUnknown && imposedBulk is { } bulk)
        {
            Limit limit = Publications.DataOf(c).LimitOf(Observables.Uavg)!.Value;
            Readings Measured(double by) => c.Measurements.With(Observables.Uavg, bulk + by);
            return new UncertainInput(limit, by => c with { Measurements = Measured(by) });
        }

        // One that must be positive moves by a factor, and so stays positive however wide its limit.
        double value = c.Conditions[condition] ?? 0;
        FlowConditions Moved(double by) =>
            c.Conditions.With(condition, condition.IsPositive ? value * Exp(by / value) : value + by);
        return new UncertainInput(Publications.LimitOf(c, condition), by => c with { Conditions = Moved(by) });
    }

    /// <summary>An input's 95 % limit, and the case with that input moved by some amount.</summary>
    private sealed record UncertainInput(Limit Limit, Func<double, ReferenceCase> Shifted);
}
