namespace CouetteValidation.Harness;

/// <summary>
/// One case's part in a fit: its errors over their standard uncertainties, on a grid that does not change. Those of
/// its observables come first, then those of its profile's points.
/// </summary>
internal sealed class FitTarget
{
    // The standard uncertainty of a profile whose Uavg has none, as a fraction of its mean speed.
    private const double AssumedProfileError = 0.01;

    private readonly Predictor predictor;
    private readonly Solution start;
    private readonly InputEffects? inputs;
    private readonly Observable[] observables;
    private readonly double[] sigmas;
    private readonly int profilePoints;
    private readonly double profileSigma;

    // What extrapolation adds to each residual of the first solve. It hardly changes with the coefficients, so the
    // search adds the same to every trial, and needs no finer grid.
    private readonly double[] gridCorrections;

    public FitTarget(Predictor predictor, ReferenceCase c, Prediction first, CancellationToken cancellation)
    {
        SolveResult basis = predictor.BasisOf(c, first, cancellation);
        Case = c;
        this.predictor = predictor.OnGridOf(basis);
        start = basis.Solution!;
        inputs = InputEffects.Of(predictor, c, basis, cancellation);
        observables =
        [
            .. Observables.ShownFor([c.Measurements]).Where(each => each.Of(start) is not null && SigmaOf(each) > 0),
        ];
        sigmas = Array.ConvertAll(observables, SigmaOf);
        double[] speeds = [.. c.Profile?.PointsShownBy(Curve.Of(start)).Select(point => point.Value) ?? []];
        profilePoints = speeds.Length;
        profileSigma = profilePoints > 0 ? SigmaOfPoints(speeds) : 0;
        gridCorrections = predictor.Extrapolates ? CorrectionsTo(first) : new double[ResidualCount];
    }

    public ReferenceCase Case { get; }

    public int ObservableCount => observables.Length;

    public int ResidualCount => ObservableCount + (HasProfile ? profilePoints : 0);

    /// <summary>The number of independent measurements that the residuals amount to.</summary>
    public int Measurements => ObservableCount + (HasProfile ? 1 : 0);

    private bool HasProfile => profileSigma > 0;

    public Solution? Solve(TurbulenceModel model, Solution? near, CancellationToken cancellation)
    {
        Predictor trial = predictor with { Model = model };
        return trial.Solve(Case, near ?? start, cancellation).Solution;
    }

    public double[] Residuals(Solution solution) =>
        [.. ResidualsOnGrid(solution).Zip(gridCorrections, (residual, correction) => residual + correction)];

    /// <summary>The residuals' slopes, from solutions a step apart. Null if too few of them exist.</summary>
    public double[]? Slopes(Solution? below, Solution? here, Solution? above, double step)
    {
        if (ResidualCount == 0 || here is null)
            return null;
        double[]? lower = below is null ? null : Residuals(below);
        double[]? upper = above is null ? null : Residuals(above);
        return FiniteDifference.Slope(lower, Residuals(here), upper, step);
    }

    /// <summary>That of two different observables' residuals: an error in an input moves all of them at once.</summary>
    public double Correlation(int i, int k)
    {
        double covariance = inputs?.Covariance(observables[i], observables[k]) ?? 0;
        return covariance / (sigmas[i] * sigmas[k]);
    }

    private double[] CorrectionsTo(Prediction limit)
    {
        FlowType? type = limit.TypeIn(Case, predictor.Driving);
        List<double> atZeroSize = ResidualsOf(
            observable => ComparedValues.Of(limit.Readings[observable], type, Case, observable),
            limit.Curve
        );
        return [.. atZeroSize.Zip(ResidualsOnGrid(start), (extrapolated, onGrid) => extrapolated - onGrid)];
    }

    private List<double> ResidualsOnGrid(Solution solution) =>
        ResidualsOf(observable => ComparedValues.Of(solution, Case, observable), () => Curve.Of(solution));

    private List<double> ResidualsOf(Func<Observable, double?> comparedValue, Func<Curve?> velocity)
    {
        List<double> residuals = new(ResidualCount);
        for (int i = 0; i < observables.Length; i++)
        {
            double computed = comparedValue(observables[i])!.Value;
            double measured = ComparedValues.Measured(Case, observables[i])!.Value;
            residuals.Add((computed - measured) / sigmas[i]);
        }

        if (HasProfile)
            residuals.AddRange(Case.Profile!.Errors(velocity()!).Select(error => error / profileSigma));
        return residuals;
    }

    /// <summary>The standard uncertainty of the data and the inputs together. Zero if it was not measured.</summary>
    private double SigmaOf(Observable observable)
    {
        if (Sources.DataOf(Case).LimitOf(observable) is not { } limit)
            return 0;
        return double.Hypot(limit.Value / 2, inputs?.Standard(observable) ?? 0);
    }

    /// <summary>The points of a profile err together, so all of them count as one more measurement of Uavg.</summary>
    private double SigmaOfPoints(double[] speeds)
    {
        double ofMean = SigmaOf(Observables.Uavg);
        if (ofMean is not > 0)
            ofMean = double.Hypot(AssumedProfileError * speeds.Average(Abs), inputs?.Standard(Observables.Uavg) ?? 0);
        return Sqrt(speeds.Length) * ofMean;
    }
}
