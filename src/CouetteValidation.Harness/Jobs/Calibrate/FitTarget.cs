namespace CouetteValidation.Harness;

/// <summary>
/// One case's part in a calibration: its errors on a grid that does not change, and their <see cref="Noise"/>. Those
/// of its observables come first, then those of its profile's points. Immutable.
/// </summary>
internal sealed class FitTarget
{
    // The standard uncertainty of a profile whose Uavg has none, as a fraction of its mean speed.
    private const double AssumedProfileError = 0.01;

    private readonly Predictor predictor;
    private readonly MeasuredData data;
    private readonly Observable[] observables;
    private readonly double[] measured;
    private readonly bool hasProfile;

    // What extrapolation adds to each error of the first solve. It hardly changes with the coefficients, so the
    // search adds the same to every trial, and needs no finer grid.
    private readonly double[]? gridCorrections;

    /// <param name="predictor">The closure at the coefficients that the weights are taken at.</param>
    /// <param name="c">The case.</param>
    /// <param name="first">Its converged prediction.</param>
    /// <param name="kinds">The kinds of measurement that may count.</param>
    /// <param name="cancellation">Stops the solves.</param>
    public FitTarget(
        Predictor predictor,
        ReferenceCase c,
        Prediction first,
        IReadOnlyCollection<MeasurementKind> kinds,
        CancellationToken cancellation
    )
    {
        SolveResult basis = predictor.BasisOf(c, first, cancellation);
        Case = c;
        data = Publications.DataOf(c);
        this.predictor = predictor.OnGridOf(basis);
        Start = basis.Solution!;
        var inputs = InputEffects.Of(predictor, c, basis, cancellation);
        List<Observable> counted = CountedMeasurements.Of(
            data,
            c.ConstraintsUnder(predictor.Driving),
            first.Readings,
            kinds
        );
        NoisyValue[] values = [.. counted.Select(each => NoiseOf(each, inputs)).Where(value => value.HasUncertainty)];
        observables = Array.ConvertAll(values, value => value.Observable!);
        measured = Array.ConvertAll(observables, each => ComparedValues.Measured(c, each)!.Value);

        bool hasLandmarks = ScoreKind.MeanFlow.CountsAnyOf(c.Measurements);
        double[] speeds = [.. c.Profile?.PointsShownBy(Curve.Of(Start)).Select(point => point.Value) ?? []];
        hasProfile = kinds.Contains(MeasurementKind.Profile) && !hasLandmarks && speeds.Any(speed => speed != 0);
        Noise = new CaseNoise(
            values,
            hasProfile ? NoiseOfProfile(speeds, inputs) : null,
            hasProfile ? speeds.Length : 0
        );
        gridCorrections = predictor.Extrapolates ? CorrectionsTo(first) : null;
    }

    public ReferenceCase Case { get; }

    /// <summary>The solution at the coefficients that the weights were taken at.</summary>
    public Solution Start { get; }

    public CaseNoise Noise { get; }

    public Solution? Solve(TurbulenceModel model, Solution? near, CancellationToken cancellation)
    {
        // An algebraic closure is hardly slower from cold, and then cannot stay on a branch that it came along.
        Solution? start = model.Closure.Fields.Count == 0 ? null : near ?? Start;
        return (predictor with { Model = model }).Solve(Case, start, cancellation).Solution;
    }

    /// <summary>Computed minus measured, each in its compared form. Null if the solution lacks one of them.</summary>
    public double[]? Errors(Solution solution)
    {
        double[]? errors = ErrorsOnGrid(solution);
        for (int i = 0; i < errors?.Length && gridCorrections is not null; i++)
            errors[i] += gridCorrections[i];
        return errors;
    }

    private double[]? CorrectionsTo(Prediction limit)
    {
        FlowType? type = limit.TypeIn(Case, predictor.Driving);
        double[]? atZeroSize = ErrorsOf(each => ComparedValues.Of(limit.Readings[each], type, Case, each), limit.Curve);
        return atZeroSize?.Zip(ErrorsOnGrid(Start)!, (extrapolated, onGrid) => extrapolated - onGrid).ToArray();
    }

    private double[]? ErrorsOnGrid(Solution solution)
    {
        var flow = FlowState.Of(solution);
        return ErrorsOf(observable => ComparedValues.Of(flow, Case, observable), () => Curve.Of(solution));
    }

    private double[]? ErrorsOf(Func<Observable, double?> comparedValue, Func<Curve?> velocity)
    {
        double[] errors = new double[observables.Length];
        for (int i = 0; i < observables.Length; i++)
        {
            if (comparedValue(observables[i]) is not { } computed)
                return null;
            errors[i] = computed - measured[i];
        }

        return hasProfile ? [.. errors, .. Case.Profile!.Errors(velocity()!)] : errors;
    }

    private NoisyValue NoiseOf(Observable observable, InputEffects? inputs)
    {
        // The closure's own value is the scale: a measured one would give more weight to whatever came out low.
        double size = observable.HasAbsoluteError ? 1 : Abs(observable.ScaledBy.Of(Start)!.Value);

        // A relative error in a friction velocity is twice that in its stress.
        double scale = observable.Form.IsSigned ? 2 * size * size : size;
        double deviation = data.LimitOf(observable)!.Value.Value / 2;
        MeasurementKind kind = CountedMeasurements.KindOf(observable, Case.Conditions);
        return new NoisyValue(observable, kind, deviation, inputs?.On(observable) ?? [], scale);
    }

    /// <summary>The points of a profile err together, so all of them count as one more measurement of Uavg.</summary>
    private NoisyValue NoiseOfProfile(double[] speeds, InputEffects? inputs)
    {
        double meanSpeed = speeds.Average(Abs);
        double? ofBulk = data.LimitOf(Observables.Uavg)?.Value / 2;
        double deviation = ofBulk > 0 ? ofBulk.Value : AssumedProfileError * meanSpeed;
        double[] byInput = inputs?.On(Observables.Uavg) ?? [];
        return new NoisyValue(Observable: null, MeasurementKind.Profile, deviation, byInput, meanSpeed);
    }
}
