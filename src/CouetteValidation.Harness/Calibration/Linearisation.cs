using MathNet.Numerics.LinearAlgebra;

namespace CouetteValidation.Harness;

/// <summary>
/// A trial, and the slopes of its errors by each coefficient in units of its <see cref="FreeCoefficient.Scale"/>.
/// </summary>
/// <param name="Trial">The trial.</param>
/// <param name="Slopes">By target, then coefficient, then error.</param>
internal sealed record Linearisation(Trial Trial, double[][][] Slopes)
{
    /// <summary>Of a coefficient's scale: far above the solver's noise, and small enough to stay on one branch.</summary>
    public const double Step = 1e-3;

    /// <summary>By differences, case by case, so that one case's jump or failure spoils no other.</summary>
    public static Linearisation At(Trial trial, Likelihood likelihood, JobControl control)
    {
        TurbulenceModel?[] Shifted(int direction) =>
            [
                .. likelihood.Free.Select((each, j) =>
                    likelihood.ModelAt([.. trial.Values.Select((value, k) => k == j ? value + direction * Step * each.Scale : value)])
                ),
            ];

        TurbulenceModel?[] above = Shifted(1);
        TurbulenceModel?[] below = Shifted(-1);

        double[] SlopesOf(int t, int j)
        {
            FitTarget target = likelihood.Targets[t];
            Solution here = trial.Solutions[t];
            double[]? ErrorsWith(TurbulenceModel? model)
            {
                Solution? near = model is null ? null : target.Solve(model, here, control.Cancellation);
                return near is null ? null : target.Errors(near);
            }

            // One side will do, unless it fails or may lie across a jump.
            double[]? ahead = ErrorsWith(above[j]);
            double[]? behind = ahead is null || here.MayHaveOtherSolutions ? ErrorsWith(below[j]) : null;
            return FiniteDifference.Slope(behind, trial.Errors[t], ahead, Step) ?? new double[trial.Errors[t].Length];
        }

        double[][] OfTarget(int t) => [.. Enumerable.Range(0, likelihood.Free.Count).Select(j => SlopesOf(t, j))];
        return new Linearisation(trial, control.Map("", [.. Enumerable.Range(0, likelihood.Targets.Count)], OfTarget));
    }

    /// <summary>The part of the targets at some places.</summary>
    public Linearisation On(int[] places)
    {
        Solution[] solutions = Array.ConvertAll(places, place => Trial.Solutions[place]);
        double[][] errors = Array.ConvertAll(places, place => Trial.Errors[place]);
        return new Linearisation(new Trial(Trial.Values, solutions, errors), Array.ConvertAll(places, place => Slopes[place]));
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
            double[] Whitened(double[] errors)
            {
                double[] copy = [.. errors];
                noise.Whiten(copy, discrepancies);
                return copy;
            }

            double[] residuals = Whitened(Trial.Errors[t]);
            double[][] slopes = Array.ConvertAll(Slopes[t], Whitened);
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
