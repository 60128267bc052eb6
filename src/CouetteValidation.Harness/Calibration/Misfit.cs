using MathNet.Numerics.LinearAlgebra;

namespace CouetteValidation.Harness;

/// <summary>
/// The residuals whose squares sum to χ²: those of each target in turn, then one for each prior. Every solve starts
/// from the last trial that converged, so an instance serves one search on one thread.
/// </summary>
internal sealed class Misfit(TurbulenceModel model, FreeCoefficient[] free, FitTarget[] targets, JobControl control)
{
    // Of a coefficient's scale: far above the solver's noise, and small enough to stay on one branch.
    private const double DifferenceStep = 2e-3;

    private Solution?[] latest = new Solution?[targets.Length];

    public IReadOnlyList<FreeCoefficient> Free => free;

    public IReadOnlyList<FitTarget> Targets => targets;

    public int ResidualCount { get; } = targets.Sum(target => target.ResidualCount) + free.Length;

    public int FailedTrials { get; private set; }

    /// <summary>The values in the model as it was given.</summary>
    public double[] GivenValues => Array.ConvertAll(free, each => model.Coefficient(each.Name).Value);

    public TurbulenceModel ModelAt(double[] values) =>
        model.With(free.Select((each, j) => KeyValuePair.Create(each.Name, values[j])));

    /// <summary>Null if the closure refuses these values or a case does not converge with them.</summary>
    public double[]? Residuals(double[] values)
    {
        Solution?[] solutions = Solve(values);
        if (Array.Exists(solutions, solution => solution is null))
        {
            FailedTrials++;
            return null;
        }

        latest = solutions;
        List<double> residuals = new(ResidualCount);
        for (int t = 0; t < targets.Length; t++)
            residuals.AddRange(targets[t].Residuals(solutions[t]!));
        for (int j = 0; j < free.Length; j++)
            residuals.Add((values[j] - free[j].PriorMean) / free[j].PriorDeviation);
        return [.. residuals];
    }

    /// <summary>Infinite where there are no residuals.</summary>
    public double ChiSquare(double[] values) => Residuals(values)?.Sum(r => r * r) ?? double.PositiveInfinity;

    /// <summary>That of the data alone, per degree of freedom. Null if there is no such degree.</summary>
    public double? ReducedChiSquare(double[] residuals)
    {
        int freedom = targets.Sum(target => target.Measurements) - free.Length;
        if (freedom <= 0)
            return null;
        return residuals.SkipLast(free.Length).Sum(r => r * r) / freedom;
    }

    /// <summary>By differences, case by case, so that one case's jump or failure spoils no other.</summary>
    public Matrix<double> Jacobian(double[] values)
    {
        Matrix<double> jacobian = Matrix<double>.Build.Dense(ResidualCount, free.Length);
        Solution?[] here = Solve(values);
        for (int j = 0; j < free.Length; j++)
        {
            double step = StepOf(j);
            Solution?[] below = SolveShifted(values, j, -step);
            Solution?[] above = SolveShifted(values, j, step);
            int row = 0;
            for (int t = 0; t < targets.Length; t++)
            {
                if (targets[t].Slopes(below[t], here[t], above[t], step) is { } slopes)
                    jacobian.SetColumn(j, row, slopes.Length, Vector<double>.Build.Dense(slopes));
                row += targets[t].ResidualCount;
            }

            jacobian[row + j, j] = 1 / free[j].PriorDeviation;
        }

        return jacobian;
    }

    /// <summary>By each coefficient in units of its own scale.</summary>
    public Matrix<double> ScaledJacobian(double[] values)
    {
        double[] scales = Array.ConvertAll(free, each => each.Scale);
        return Jacobian(values) * Matrix<double>.Build.DenseOfDiagonalArray(scales);
    }

    /// <summary>The step of a difference in one coefficient.</summary>
    public double StepOf(int coefficient) => DifferenceStep * free[coefficient].Scale;

    /// <summary>Each target's solution, or null where it has none.</summary>
    public Solution?[] Solve(double[] values)
    {
        TurbulenceModel trial;
        try
        {
            trial = ModelAt(values);
        }
        catch (InputException)
        {
            return new Solution?[targets.Length];
        }

        int[] places = [.. Enumerable.Range(0, targets.Length)];
        return control.Map("", places, t => targets[t].Solve(trial, latest[t], control.Cancellation));
    }

    public Solution?[] SolveShifted(double[] values, int coefficient, double by)
    {
        double[] shifted = [.. values];
        shifted[coefficient] += by;
        return Solve(shifted);
    }
}
