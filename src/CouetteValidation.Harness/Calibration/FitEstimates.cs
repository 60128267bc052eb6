using MathNet.Numerics.LinearAlgebra;

namespace CouetteValidation.Harness;

/// <summary>Says how well the data determine each coefficient, at the best fit.</summary>
internal static class FitEstimates
{
    // Deviations in units of a coefficient's scale. Its prior alone gives 1, and the covariance's trace of prior 1e4.
    private const double WidestDetermined = 0.8;
    private const double WidestStated = 1e3;

    /// <summary>Standard errors are widened by the root of χ² per degree of freedom, if that is above one.</summary>
    public static IReadOnlyList<FittedCoefficient> Of(Misfit misfit, double[] values, double? reducedChiSquare)
    {
        Matrix<double> covariance = FitCovariance.At(misfit, values);
        double[] deviations = [.. covariance.Diagonal().Select(Sqrt)];
        double widening = Sqrt(Max(1, reducedChiSquare ?? 1));

        List<FittedCoefficient> coefficients = [];
        for (int j = 0; j < values.Length; j++)
        {
            Dictionary<string, double> correlations = [];
            for (int k = 0; k < values.Length; k++)
                correlations.Add(misfit.Free[k].Name, covariance[j, k] / (deviations[j] * deviations[k]));

            FreeCoefficient free = misfit.Free[j];
            coefficients.Add(
                new FittedCoefficient(free, values[j], correlations.AsReadOnly())
                {
                    StandardError = deviations[j] < WidestStated ? widening * deviations[j] * free.Scale : null,
                    IsDetermined = deviations[j] < WidestDetermined,
                    Sensitivities = Sensitivities(misfit, values, j),
                }
            );
        }

        return coefficients.AsReadOnly();
    }

    /// <summary>
    /// The mean over the cases of d ln(observable)/d ln(coefficient), each over the scale of its errors.
    /// </summary>
    private static Readings Sensitivities(Misfit misfit, double[] values, int j)
    {
        double step = misfit.StepOf(j);
        Solution?[] here = misfit.Solve(values);
        Solution?[] shifted = misfit.SolveShifted(values, j, step);

        List<Readings> byCase = [];
        for (int t = 0; t < here.Length; t++)
        {
            if (here[t] is not { } from || shifted[t] is not { } to)
                continue;
            // A case that changes branch within the step has a jump there, and no slope.
            if (from.Tau2 * to.Tau2 < 0)
                continue;
            Readings before = Readings.Of(FlowState.Of(from), each => !each.IsLandmark);
            Readings after = Readings.Of(FlowState.Of(to), each => !each.IsLandmark);
            byCase.Add(Readings.From(each => (after[each] - before[each]) / each.ScaleIn(before) * values[j] / step));
        }

        return Readings.From(observable => MeanOfFinite(byCase.Select(readings => readings[observable])));
    }

    private static double? MeanOfFinite(IEnumerable<double?> values) =>
        values.Where(value => value is { } known && double.IsFinite(known)).Average();
}
