using MathNet.Numerics.LinearAlgebra;

namespace CouetteValidation.Harness;

/// <summary>
/// A trial, and the slopes of its errors by each coefficient in units of its <see cref="FreeCoefficient.Scale"/>.
/// </summary>
/// <param name="Trial">The trial.</param>
/// <param name="Slopes">By target, then coefficient, then error.</param>
internal sealed record Linearisation(Trial Trial, double[][][] Slopes)
{
    public static double StepFor(Likelihood likelihood) =>
        likelihood.IsAlgebraic ? DifferenceSteps.Wide : DifferenceSteps.Short;

    /// <summary>Case by case, so that one case's jump or failure spoils no other.</summary>
    public static Linearisation At(Trial trial, Likelihood likelihood, JobControl control)
    {
        double step = StepFor(likelihood);
        int[] coefficients = [.. Enumerable.Range(0, likelihood.Free.Count)];
        TurbulenceModel? Shifted(int j, double share) => likelihood.ModelAt(likelihood.Moved(trial.Values, j, share));
        TurbulenceModel?[] nudged = Array.ConvertAll(coefficients, j => Shifted(j, Tangent.Step));

        double[]? ByTangent(Tangent? tangent, int t, int j)
        {
            Solution? near = nudged[j] is { } model ? tangent?.Nearby(model) : null;
            double[]? ahead = near is null ? null : likelihood.Targets[t].Errors(near);
            return ahead?.Zip(trial.Errors[t], (after, before) => (after - before) / Tangent.Step).ToArray();
        }

        double[] ByDifferences(int t, int j)
        {
            FitTarget target = likelihood.Targets[t];
            Solution here = trial.Solutions[t];
            double[]? ErrorsWith(TurbulenceModel? model)
            {
                Solution? near = model is null ? null : target.Solve(model, here, control.Cancellation);
                bool isAcrossJump =
                    near?.Tau2 * here.Tau2 < 0 && (here.MayHaveOtherSolutions || near!.MayHaveOtherSolutions);
                return near is null || isAcrossJump ? null : target.Errors(near);
            }

            // One side of a short step will do, unless it fails or may lie across a jump.
            double[]? ahead = ErrorsWith(Shifted(j, step));
            bool needsBoth = ahead is null || likelihood.IsAlgebraic || here.MayHaveOtherSolutions;
            double[]? behind = needsBoth ? ErrorsWith(Shifted(j, -step)) : null;
            double SlopeOf(double error, int i) => Cautious((error - behind?[i]) / step, (ahead?[i] - error) / step);
            return [.. trial.Errors[t].Select(SlopeOf)];
        }

        // Beside a jump the local slope grows without bound, and would claim far too much knowledge.
        double[][] OfTarget(int t)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            using Tangent? tangent = trial.Solutions[t].MayHaveOtherSolutions ? null : Tangent.At(trial.Solutions[t]);
            return Array.ConvertAll(coefficients, j => ByTangent(tangent, t, j) ?? ByDifferences(t, j));
        }

        return new Linearisation(trial, control.Map("", [.. Enumerable.Range(0, likelihood.Targets.Count)], OfTarget));
    }

    /// <summary>The part of the targets at some places.</summary>
    public Linearisation On(int[] places)
    {
        Solution[] solutions = Array.ConvertAll(places, place => Trial.Solutions[place]);
        double[][] errors = Array.ConvertAll(places, place => Trial.Errors[place]);
        return new Linearisation(
            new Trial(Trial.Values, solutions, errors),
            Array.ConvertAll(places, place => Slopes[place])
        );
    }

    /// <summary>The deviance near the trial, with the discrepancies held.</summary>
    public Parabola Parabola(Likelihood likelihood, Discrepancies discrepancies)
    {
        int count = likelihood.Free.Count;
        Matrix<double> precision = Matrix<double>.Build.Dense(count, count);
        Vector<double> gradient = Vector<double>.Build.Dense(count);
        for (int t = 0; t < Slopes.Length; t++)
        {
            CaseNoise noise = likelihood.Targets[t].Noise;
            double[] residuals = noise.Whitened(Trial.Errors[t], discrepancies);
            double[][] slopes = Array.ConvertAll(Slopes[t], each => noise.Whitened(each, discrepancies));
            for (int j = 0; j < count; j++)
            {
                gradient[j] += Dot(slopes[j], residuals);
                for (int k = 0; k < count; k++)
                    precision[j, k] += Dot(slopes[j], slopes[k]);
            }
        }

        // Misfit widens the likelihood above, through the discrepancies, and never the priors.
        foreach (var (j, free) in likelihood.Free.Index())
        {
            double slope = free.Scale / free.PriorDeviation;
            gradient[j] += slope * free.Departure(Trial.Values[j]);
            precision[j, j] += slope * slope;
        }

        return new Parabola(precision, gradient);
    }

    /// <summary>The mean of two one-sided slopes or, where they disagree, the one that claims less knowledge.</summary>
    private static double Cautious(double? behind, double? ahead)
    {
        const double Disagreement = 1.3;
        if (behind is not { } back || ahead is not { } forward)
            return behind ?? ahead ?? 0;
        if (back * forward <= 0)
            return 0;
        double smaller = MinMagnitude(back, forward);
        return Abs(MaxMagnitude(back, forward)) > Disagreement * Abs(smaller) ? smaller : (back + forward) / 2;
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();
}

/// <summary>The change of the deviance with a move m of the scaled coefficients: 2 gᵀ m + mᵀ A m.</summary>
/// <param name="Precision">A, whose inverse is their covariance.</param>
/// <param name="Gradient">g.</param>
internal sealed record Parabola(Matrix<double> Precision, Vector<double> Gradient)
{
    // A trace of prior keeps the inverse finite where nothing else does.
    private const double TraceOfPrior = 1e-8;

    public Matrix<double> Covariance => Damped(TraceOfPrior).Inverse();

    public double ChangeBy(Vector<double> move) => 2 * Gradient.DotProduct(move) + move.DotProduct(Precision * move);

    /// <summary>The move to its lowest point, shortened by Levenberg's damping, with some coefficients held.</summary>
    public Vector<double> Move(double damping, Func<int, bool> isHeld)
    {
        Matrix<double> matrix = Damped(damping + TraceOfPrior);
        Vector<double> downhill = -Gradient;
        foreach (int j in Enumerable.Range(0, Gradient.Count).Where(isHeld))
        {
            matrix.ClearRow(j);
            matrix.ClearColumn(j);
            matrix[j, j] = 1;
            downhill[j] = 0;
        }

        return matrix.Solve(downhill);
    }

    private Matrix<double> Damped(double damping) =>
        Precision + damping * Matrix<double>.Build.DenseIdentity(Gradient.Count);
}
