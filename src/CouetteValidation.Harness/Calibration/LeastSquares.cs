using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace CouetteValidation.Harness.Calibration;

/// <summary>Bounded Levenberg-Marquardt on the targets' residuals, followed by one for each prior.</summary>
internal sealed class LeastSquares(TurbulenceModel model, Parameter[] parameters, Target[] targets, JobControl control)
{
    private const int MostValleys = 4;
    private const int MostRounds = 8;
    private const int IterationsPerRound = 10;
    private const double Step = 2e-3;
    private const double Rejected = 1e6;

    // In units of χ², where 1 is one standard error.
    private const double Negligible = 0.01;
    private const double LowerSheet = 0.3;

    private readonly int count = targets.Sum(target => target.Count) + parameters.Length;
    private Solution?[] latest = new Solution?[targets.Length];

    public int FailedTrials { get; private set; }

    public bool Converged { get; private set; }

    public TurbulenceModel ModelAt(IEnumerable<double> values) =>
        model.With(parameters.Zip(values, (parameter, value) => KeyValuePair.Create(parameter.Name, value)));

    /// <summary>Descends until χ² stops falling, then looks around for a lower valley across a jump and descends that.</summary>
    public double[] Minimise()
    {
        double[] best = Array.ConvertAll(parameters, p => Inside(p, model.Coefficient(p.Name).Value, margin: 0.02));
        if (Residuals(best) is null)
            throw new InputException(
                "A case does not converge where the fit starts. Move the start with TurbulenceModel.With, or change FitParameter.Range."
            );

        double lowest = double.PositiveInfinity;
        double[]? start = best;
        for (int valley = 0; valley < MostValleys && start is not null; valley++)
        {
            var (reached, cost, isSettled) = Descend(start);
            for (int round = 1; round < MostRounds && !isSettled; round++)
            {
                double before = cost;
                (reached, cost, isSettled) = Descend(reached);
                isSettled |= cost > before - Negligible;
            }

            if (cost > lowest - Negligible)
                break;
            (best, lowest, Converged) = (reached, cost, isSettled);
            start = LowerValley(best);
        }

        return best;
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
        return
        [
            .. targets.Zip(solutions).SelectMany(each => each.First.Residuals(each.Second!)),
            .. parameters.Select((p, i) => (values[i] - p.PriorMean) / p.PriorDeviation),
        ];
    }

    /// <summary>By each parameter in units of its own scale.</summary>
    public Matrix<double> ScaledJacobian(double[] values) =>
        Jacobian(values) * Matrix<double>.Build.DenseOfDiagonalArray(Array.ConvertAll(parameters, p => p.Scale));

    /// <summary>By differences, case by case, so that one case's jump or failure spoils no other.</summary>
    private Matrix<double> Jacobian(double[] values)
    {
        var jacobian = Matrix<double>.Build.Dense(count, parameters.Length);
        Solution?[] here = Solve(values);
        for (int j = 0; j < parameters.Length; j++)
        {
            double step = Step * parameters[j].Scale;
            Solution?[] below = Solve(Shifted(values, j, -step));
            Solution?[] above = Solve(Shifted(values, j, step));
            for (int t = 0, row = 0; t < targets.Length; row += targets[t++].Count)
            {
                double[]? Of(Solution? solution) => solution is null ? null : targets[t].Residuals(solution);
                if (
                    targets[t].Count > 0
                    && Of(here[t]) is { } centre
                    && FiniteDifference.Slope(Of(below[t]), centre, Of(above[t]), step) is { } slope
                )
                    jacobian.SetColumn(j, row, slope.Length, Vector<double>.Build.Dense(slope));
            }

            jacobian[count - parameters.Length + j, j] = 1 / parameters[j].PriorDeviation;
        }

        return jacobian;
    }

    /// <summary>The mean over the cases of d ln(quantity)/d ln(coefficient), with Uτ2 scaled by Uτ1.</summary>
    public Readings Sensitivities(double[] values, int j)
    {
        double step = Step * parameters[j].Scale;
        var pairs = Solve(values)
            .Zip(Solve(Shifted(values, j, step)))
            .Where(pair => pair is ({ } a, { } b) && a.Tau2 * b.Tau2 >= 0)
            .Select(pair => (Here: Readings.Of(pair.First!), There: Readings.Of(pair.Second!)))
            .ToList();
        return Readings.From(q =>
            pairs
                .Select(pair =>
                    (pair.There[q] - pair.Here[q])
                    / pair.Here[q == Observables.Utau2 ? Observables.Utau1 : q]
                    * values[j]
                    / step
                )
                .Where(each => double.IsFinite(each!.Value))
                .Average()
        );
    }

    // The library's bounds are a sine mapping, from whose very ends it cannot move.
    private static double Inside(Parameter p, double value, double margin) =>
        Clamp(value, p.Lower + margin * (p.Upper - p.Lower), p.Upper - margin * (p.Upper - p.Lower));

    private static double[] Shifted(double[] values, int j, double by) =>
        [.. values.Select((value, i) => i == j ? value + by : value)];

    private double Cost(double[] values) => Residuals(values)?.Sum(r => r * r) ?? double.PositiveInfinity;

    private (double[] Values, double Cost, bool IsSettled) Descend(double[] from)
    {
        // The library's unknowns run from 0 to 1.
        double[] Values(Vector<double> x) => [.. parameters.Select((p, i) => p.Lower + x[i] * (p.Upper - p.Lower))];
        Vector<double> Filled(int size, double value) => Vector<double>.Build.Dense(size, value);
        var widths = Matrix<double>.Build.DenseOfDiagonalArray(Array.ConvertAll(parameters, p => p.Upper - p.Lower));
        // The library returns its last trial, even one that it rejected, so the best is kept here.
        var (best, lowest) = (from, double.PositiveInfinity);
        Vector<double> Trial(Vector<double> x)
        {
            Vector<double> residuals = Residuals(Values(x)) is { } found
                ? Vector<double>.Build.Dense(found)
                : Filled(count, Rejected);
            (best, lowest) = residuals.L2Norm() < lowest ? (Values(x), residuals.L2Norm()) : (best, lowest);
            return residuals;
        }

        IObjectiveModel objective = ObjectiveFunction.NonlinearModel(
            (x, _) => Trial(x),
            (x, _) => Jacobian(Values(x)) * widths,
            Filled(count, 0),
            Filled(count, 0)
        );
        NonlinearMinimizationResult result = new LevenbergMarquardtMinimizer(
            initialMu: 1e-2,
            gradientTolerance: 1e-4,
            stepTolerance: 3e-4,
            functionTolerance: 1e-14,
            maximumIterations: IterationsPerRound
        ).FindMinimum(
            objective,
            Vector<double>.Build.Dense([.. parameters.Select((p, i) => (from[i] - p.Lower) / (p.Upper - p.Lower))]),
            Filled(parameters.Length, 0),
            Filled(parameters.Length, 1)
        );
        return (
            best,
            lowest * lowest,
            result.ReasonForExit is not (ExitCondition.ExceedIterations or ExitCondition.InvalidValues)
        );
    }

    /// <summary>
    /// A case that changes branch makes χ² jump. Along each principal axis, a probe that lies well below the
    /// local parabola is on a lower sheet. Null if none is.
    /// </summary>
    private double[]? LowerValley(double[] at)
    {
        Matrix<double> scaled = ScaledJacobian(at);
        Vector<double> residuals = Vector<double>.Build.Dense(Residuals(at) ?? new double[count]);
        var axes = scaled.TransposeThisAndMultiply(scaled).Evd(Symmetricity.Symmetric);
        var probes =
            from axis in Enumerable.Range(0, parameters.Length)
            from reach in (double[])[-2, -1, 1, 2]
            let move = axes.EigenVectors.Column(axis) * (reach / Sqrt(Max(1, axes.EigenValues[axis].Real)))
            let values = parameters.Select((p, i) => Inside(p, at[i] + move[i] * p.Scale, margin: 0.001)).ToArray()
            let expected = residuals
                + scaled * Vector<double>.Build.Dense([.. parameters.Select((p, i) => (values[i] - at[i]) / p.Scale)])
            select (Values: values, Drop: expected.DotProduct(expected) - Cost(values));
        return probes.MaxBy(probe => probe.Drop) is { Drop: > LowerSheet } lower ? lower.Values : null;
    }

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

        return control.Map("", [.. targets.Zip(latest)], each =>
            each.First.Solve(trial, each.Second, control.Cancellation)
        );
    }
}
