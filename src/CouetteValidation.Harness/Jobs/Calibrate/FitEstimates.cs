using MathNet.Numerics.LinearAlgebra;

namespace CouetteValidation.Harness;

/// <summary>Says how well the data determine each coefficient, at the best fit.</summary>
internal static class FitEstimates
{
    // Deviations in units of a coefficient's scale. Its prior alone gives 1, and the covariance's trace of prior 1e4.
    private const double WidestDetermined = 0.8;
    private const double WidestStated = 1e3;

    public static IReadOnlyList<FittedCoefficient> Of(Likelihood likelihood, FitPoint best, JobControl control)
    {
        double[] values = best.Trial.Values;
        var linear = Linearisation.At(best.Trial, likelihood, control);
        Matrix<double> covariance = linear.Parabola(likelihood, best.Discrepancies).Covariance;
        double[] deviations = [.. covariance.Diagonal().Select(Sqrt)];

        List<FittedCoefficient> coefficients = [];
        for (int j = 0; j < values.Length; j++)
        {
            Dictionary<string, double> correlations = [];
            for (int k = 0; k < values.Length; k++)
                correlations.Add(likelihood.Free[k].Name, covariance[j, k] / (deviations[j] * deviations[k]));

            FreeCoefficient free = likelihood.Free[j];
            coefficients.Add(
                new FittedCoefficient(free, values[j], correlations.AsReadOnly())
                {
                    StandardError = deviations[j] < WidestStated ? deviations[j] * free.Scale : null,
                    IsDetermined = deviations[j] < WidestDetermined || Abs(free.Departure(values[j])) > 1,
                    Sensitivities = Sensitivities(likelihood, best.Trial, j, control),
                }
            );
        }

        return coefficients.AsReadOnly();
    }

    /// <summary>The results whose sensitivities a report of these cases lists.</summary>
    public static IReadOnlyList<Observable> ResultsOf(Assessment assessment) =>
        assessment.Scope.HasHeat ? [.. assessment.Observables, HeatScore.Nusselt] : assessment.Observables;

    private static bool IsSummed(Observable observable) => !observable.IsLandmark || observable == HeatScore.Nusselt;

    /// <summary>
    /// The mean over the cases of d ln(observable)/d ln(coefficient), each over the scale of its errors.
    /// </summary>
    private static Readings Sensitivities(Likelihood likelihood, Trial here, int j, JobControl control)
    {
        double[] values = here.Values;
        double share = Linearisation.StepFor(likelihood);
        double step = share * likelihood.Free[j].Scale;
        Trial? shifted = likelihood.Try(likelihood.Moved(values, j, share), here, control);
        List<Readings> byCase = [];
        for (int t = 0; t < shifted?.Solutions.Length; t++)
        {
            Solution from = here.Solutions[t];
            Solution to = shifted.Solutions[t];

            // A case that changes branch within the step has a jump there, and no slope.
            if (from.Tau2 * to.Tau2 < 0)
                continue;
            Readings before = Readings.Of(FlowState.Of(from), IsSummed);
            Readings after = Readings.Of(FlowState.Of(to), IsSummed);
            byCase.Add(Readings.From(each => (after[each] - before[each]) / each.ScaleIn(before) * values[j] / step));
        }

        return Readings.From(observable => MeanOfFinite(byCase.Select(readings => readings[observable])));
    }

    private static double? MeanOfFinite(IEnumerable<double?> values) =>
        values.Where(value => value is { } known && double.IsFinite(known)).Average();
}
