namespace CouetteValidation.Harness.Calibration;

/// <summary>One case's part in a fit: its errors over their standard uncertainties, on a grid that does not change.</summary>
internal sealed class Target
{
    private readonly Predictor predictor;
    private readonly Solution start;
    private readonly InputEffects? inputs;
    private readonly Observable[] quantities;
    private readonly double[] sigma;
    private readonly double profileSigma;

    public Target(Predictor predictor, ReferenceCase c, SolveResult basis, CancellationToken cancellation)
    {
        (this.predictor, Case, start) = (predictor.On(basis.Points, basis.Stretching), c, basis.Solution!);
        inputs = InputEffects.Of(predictor, c, basis, cancellation);
        double Sigma(Observable q) =>
            Sources.DataOf(c).LimitOf(q) is { } data ? double.Hypot(data.Value / 2, inputs?.Standard(q) ?? 0) : 0;
        quantities = Array.FindAll(Observables.Scored.ToArray(), q => Sigma(q) > 0);
        sigma = Array.ConvertAll(quantities, Sigma);
        // The points of a profile err together, so all of them count as one more measurement of Uavg.
        if (c.Profile is { Points.U: var speeds })
            profileSigma =
                Sqrt(speeds.Count)
                * (
                    Sigma(Observables.Uavg) is > 0 and var known
                        ? known
                        : double.Hypot(0.01 * speeds.Average(Abs), inputs?.Standard(Observables.Uavg) ?? 0)
                );
        Count = quantities.Length + (profileSigma > 0 ? c.Profile!.Points.U.Count : 0);
    }

    public ReferenceCase Case { get; }

    /// <summary>The number of residuals.</summary>
    public int Count { get; }

    /// <summary>The number of independent measurements that they amount to.</summary>
    public int Measurements => quantities.Length + (profileSigma > 0 ? 1 : 0);

    public Solution? Solve(TurbulenceModel model, Solution? near, CancellationToken cancellation) =>
        (predictor with { Model = model }).Solve(Case, near ?? start, cancellation).Solution;

    public double[] Residuals(Solution solution) =>
        [
            .. quantities.Select(
                (q, i) =>
                    (ComparedValues.Of(solution, Case, q)!.Value - ComparedValues.Measured(Case, q)!.Value) / sigma[i]
            ),
            .. profileSigma > 0 ? Case.Profile!.Errors(Curve.Of(solution)).Select(error => error / profileSigma) : [],
        ];

    /// <summary>The correlation of two different residuals: an error in an input moves all of a case's quantities at once.</summary>
    public double Correlation(int i, int j) =>
        Max(i, j) < quantities.Length
            ? (inputs?.Covariance(quantities[i], quantities[j]) ?? 0) / (sigma[i] * sigma[j])
            : 0;
}
