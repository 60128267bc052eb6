namespace CouetteValidation.Harness;

/// <summary>
/// How far one standard uncertainty of each input (Uw, G or Uavg, and ν) moves each observable, in its compared form.
/// </summary>
internal sealed record InputEffects(IReadOnlyList<Readings> ByInput, bool IsAssumed)
{
    // Small enough to stay on one branch of the solution, as a fraction of the input's 95 % limit.
    private const double Step = 0.02;

    public double Standard(Observable observable) => Sqrt(Covariance(observable, observable));

    public double Covariance(Observable a, Observable b) => ByInput.Sum(effect => effect[a] * effect[b] ?? 0);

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
            .. Observables.ShownFor([c.Measurements]).Where(each => each.Of(solution) is not null),
        ];
        double[] Values(Solution of) =>
            Array.ConvertAll(observables, each => ComparedValues.Of(of, c, each) ?? double.NaN);

        Predictor held = predictor.OnGridOf(basis);
        double[]? ValuesAt(UncertainInput input, double limits)
        {
            Solution? near = held.Solve(input.Shifted(limits * input.Limit.Value), solution, cancellation).Solution;
            return near is null ? null : Values(near);
        }

        List<UncertainInput> inputs = InputsOf(c, solution.Flow).FindAll(input => input.Limit.Value > 0);
        double[] here = Values(solution);
        List<Readings> effects = [];
        foreach (UncertainInput input in inputs)
        {
            if (FiniteDifference.Slope(ValuesAt(input, -Step), here, ValuesAt(input, Step), Step) is not { } perLimit)
                return null;
            Readings effect = Readings.None;
            for (int i = 0; i < observables.Length; i++)
                effect = effect.With(observables[i], perLimit[i] / 2);
            effects.Add(effect);
        }

        return new InputEffects(effects, inputs.Exists(input => input.Limit.IsAssumed));
    }

    private static List<UncertainInput> InputsOf(ReferenceCase c, Flow flow)
    {
        InputLimits limits = Publications.OfInputs(c);
        UncertainInput drive = flow.BulkVelocity is { } bulk
            ? new(Publications.DataOf(c).LimitOf(Observables.Uavg)!.Value, by =>
                c with
                {
                    Measured = c.Measured with { Uavg = bulk + by },
                }
            )
            : new(limits.Dpdx, by => c with { Dpdx = c.Dpdx + by });
        return
        [
            new(limits.WallSpeed, by => c with { WallSpeed = c.WallSpeed + by }),
            drive,
            // By a factor, which keeps ν positive however wide its limit.
            new(limits.Nu, by => c with { Nu = c.Nu * Exp(by / c.Nu) }),
        ];
    }

    /// <summary>An input's 95 % limit, and the case with that input moved by some amount.</summary>
    private sealed record UncertainInput(Limit Limit, Func<double, ReferenceCase> Shifted);
}
