using CouetteValidation.Harness.Uncertainty;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace CouetteValidation.Harness.Calibration;

/// <summary>Bounded Levenberg-Marquardt on the targets' residuals, followed by one for each prior.</summary>
internal sealed class LeastSquares(TurbulenceModel model, Parameter[] parameters, Target[] targets, Work work)
{
    private const int MostIterations = 60;
    private const double Step = 2e-3, Rejected = 1e6;

    private readonly int count = targets.Sum(target => target.Count) + parameters.Length;
    private Solution?[] latest = new Solution?[targets.Length];

    public int FailedTrials { get; private set; }

    public bool Converged { get; private set; }

    public TurbulenceModel ModelAt(IEnumerable<double> values) => model.With(parameters.Zip(values, (parameter, value) => KeyValuePair.Create(parameter.Name, value)));

    public double[] Minimise()
    {
        // The library's bounds are a sine mapping, from whose ends it cannot move. Its unknowns run from 0 to 1.
        double[] Values(Vector<double> x) => [.. parameters.Select((p, i) => p.Lower + x[i] * (p.Upper - p.Lower))];
        Vector<double> Filled(int size, double value) => Vector<double>.Build.Dense(size, value);
        var widths = Matrix<double>.Build.DenseOfDiagonalArray(Array.ConvertAll(parameters, p => p.Upper - p.Lower));
        var start = Vector<double>.Build.DenseOfEnumerable(parameters.Select(p => Clamp((model.Coefficient(p.Name).Value - p.Lower) / (p.Upper - p.Lower), 0.02, 0.98)));
        if (Residuals(Values(start)) is null)
            throw new InputException("A case does not converge where the fit starts. Move the start with --set, or change --range.");

        IObjectiveModel objective = ObjectiveFunction.NonlinearModel(
            (x, _) => Residuals(Values(x)) is { } residuals ? Vector<double>.Build.Dense(residuals) : Filled(count, Rejected),
            (x, _) => Jacobian(Values(x)) * widths,
            Filled(count, 0),
            Filled(count, 0));
        var minimiser = new LevenbergMarquardtMinimizer(initialMu: 1e-2, gradientTolerance: 1e-4, stepTolerance: 1e-5, functionTolerance: 1e-14, maximumIterations: MostIterations);
        NonlinearMinimizationResult result = minimiser.FindMinimum(objective, start, Filled(parameters.Length, 0), Filled(parameters.Length, 1));
        Converged = result.ReasonForExit is not (ExitCondition.ExceedIterations or ExitCondition.InvalidValues);
        return Values(result.MinimizingPoint);
    }

    /// <summary>Null if the closure refuses these values or a case does not converge with them.</summary>
    public double[]? Residuals(double[] values)
    {
        Solution?[] solutions = Solve(values);
        if (Array.IndexOf(solutions, null) >= 0)
        {
            FailedTrials++;
            return null;
        }

        latest = solutions;
        return [.. targets.Zip(solutions).SelectMany(each => each.First.Residuals(each.Second!)), .. parameters.Select((p, i) => (values[i] - p.PriorMean) / p.PriorDeviation)];
    }

    /// <summary>By differences, case by case, so that one case's jump or failure spoils no other.</summary>
    public Matrix<double> Jacobian(double[] values)
    {
        var jacobian = Matrix<double>.Build.Dense(count, parameters.Length);
        Solution?[] here = Solve(values);
        for (int j = 0; j < parameters.Length; j++)
        {
            double step = Step * parameters[j].Scale;
            Solution?[] below = Solve(Shifted(values, j, -step)), above = Solve(Shifted(values, j, step));
            for (int t = 0, row = 0; t < targets.Length; row += targets[t++].Count)
            {
                double[]? Of(Solution? solution) => solution is null ? null : targets[t].Residuals(solution);
                if (targets[t].Count > 0 && Of(here[t]) is { } centre && InputEffects.Slope(Of(below[t]), centre, Of(above[t]), step) is { } slope)
                    jacobian.SetColumn(j, row, slope.Length, Vector<double>.Build.Dense(slope));
            }

            jacobian[count - parameters.Length + j, j] = 1 / parameters[j].PriorDeviation;
        }

        return jacobian;
    }

    /// <summary>The mean over the cases of d ln(quantity)/d ln(coefficient), with Uτ2 scaled by Uτ1.</summary>
    public Quantities Sensitivities(double[] values, int j)
    {
        double step = Step * parameters[j].Scale;
        var pairs = Solve(values).Zip(Solve(Shifted(values, j, step)))
            .Where(pair => pair is ({ } a, { } b) && a.Tau2 * b.Tau2 >= 0).Select(pair => (Here: Quantities.From(pair.First!), There: Quantities.From(pair.Second!))).ToList();
        return Quantities.From(q => pairs
            .Select(pair => (pair.There[q] - pair.Here[q]) / pair.Here[q == Quantity.Utau2 ? Quantity.Utau1 : q] * values[j] / step)
            .Where(each => double.IsFinite(each!.Value)).Average());
    }

    private static double[] Shifted(double[] values, int j, double by) => [.. values.Select((value, i) => i == j ? value + by : value)];

    private Solution?[] Solve(double[] values)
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

        return work.Map("", [.. targets.Zip(latest)], each => each.First.Solve(trial, each.Second, work.Cancellation));
    }
}
