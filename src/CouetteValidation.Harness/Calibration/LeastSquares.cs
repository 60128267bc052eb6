using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.Optimization;

namespace CouetteValidation.Harness;

/// <summary>Where a search ended.</summary>
/// <param name="Values">The coefficients there.</param>
/// <param name="ChiSquare">Their misfit.</param>
/// <param name="Converged">False if χ² was still falling.</param>
internal sealed record FitMinimum(double[] Values, double ChiSquare, bool Converged);

/// <summary>Minimises a misfit by bounded Levenberg-Marquardt, and looks across its jumps for lower valleys.</summary>
internal sealed class LeastSquares(Misfit misfit)
{
    private const int MostValleys = 4;
    private const int MostRounds = 8;
    private const int IterationsPerRound = 10;

    // Each residual of a trial that failed: so large that the minimiser steps back.
    private const double Rejected = 1e6;

    // In units of χ², where 1 is one standard error.
    private const double Negligible = 0.01;
    private const double LowerSheet = 0.3;

    // Fractions of a range. The library's bounds are a sine mapping, from whose very ends it cannot move.
    private const double StartMargin = 0.02;
    private const double ProbeMargin = 0.001;

    // In standard errors.
    private static readonly double[] ProbeReaches = [-2, -1, 1, 2];

    private readonly IReadOnlyList<FreeCoefficient> free = misfit.Free;

    /// <summary>
    /// Descends until χ² stops falling, then looks for a lower valley across a jump and descends that.
    /// </summary>
    public FitMinimum Minimise()
    {
        double[] given = misfit.GivenValues;
        double[]? start = [.. free.Select((each, j) => each.Inside(given[j], StartMargin))];
        if (misfit.Residuals(start) is null)
            throw new InputException(
                "A case does not converge where the fit starts. "
                    + "Move the start with TurbulenceModel.With, or change FitParameter.Range."
            );

        var best = new FitMinimum(start, double.PositiveInfinity, Converged: false);
        for (int valley = 0; valley < MostValleys && start is not null; valley++)
        {
            FitMinimum reached = Descend(start);
            if (reached.ChiSquare > best.ChiSquare - Negligible)
                break;
            best = reached;
            start = LowerValley(best.Values);
        }

        return best;
    }

    private static Vector<double> VectorOf(IEnumerable<double> values) => Vector<double>.Build.Dense([.. values]);

    private static Vector<double> Filled(int size, double value) => Vector<double>.Build.Dense(size, value);

    /// <summary>
    /// In rounds, since at a jump the library's own tests never end the search, though χ² no longer falls.
    /// </summary>
    private FitMinimum Descend(double[] start)
    {
        FitMinimum reached = Round(start);
        for (int round = 1; round < MostRounds && !reached.Converged; round++)
        {
            double before = reached.ChiSquare;
            reached = Round(reached.Values);
            if (reached.ChiSquare > before - Negligible)
                return reached with { Converged = true };
        }

        return reached;
    }

    /// <summary>A few iterations of the library's minimiser, whose unknowns are fractions of each range.</summary>
    private FitMinimum Round(double[] start)
    {
        // The library returns its last trial, even one that it rejected, so the best is kept here.
        double[] best = start;
        double lowestNorm = double.PositiveInfinity;
        Vector<double> Trial(Vector<double> fractions)
        {
            double[] values = ValuesAt(fractions);
            double[]? found = misfit.Residuals(values);
            Vector<double> residuals = found is null ? Filled(misfit.ResidualCount, Rejected) : VectorOf(found);
            double norm = residuals.L2Norm();
            if (norm < lowestNorm)
            {
                best = values;
                lowestNorm = norm;
            }

            return residuals;
        }

        Matrix<double> widths = Matrix<double>.Build.DenseOfDiagonalArray([.. free.Select(each => each.Range.Width)]);
        IObjectiveModel objective = ObjectiveFunction.NonlinearModel(
            (fractions, _) => Trial(fractions),
            (fractions, _) => misfit.Jacobian(ValuesAt(fractions)) * widths,
            observedX: Filled(misfit.ResidualCount, 0),
            observedY: Filled(misfit.ResidualCount, 0)
        );
        var minimiser = new LevenbergMarquardtMinimizer(
            initialMu: 1e-2,
            gradientTolerance: 1e-4,
            stepTolerance: 3e-4,
            functionTolerance: 1e-14,
            maximumIterations: IterationsPerRound
        );
        NonlinearMinimizationResult result = minimiser.FindMinimum(
            objective,
            FractionsAt(start),
            lowerBound: Filled(free.Count, 0),
            upperBound: Filled(free.Count, 1)
        );
        bool converged = result.ReasonForExit is not (ExitCondition.ExceedIterations or ExitCondition.InvalidValues);
        return new FitMinimum(best, lowestNorm * lowestNorm, converged);
    }

    private double[] ValuesAt(Vector<double> fractions) =>
        [.. free.Select((each, j) => each.Range.Lower + fractions[j] * each.Range.Width)];

    private Vector<double> FractionsAt(double[] values) =>
        VectorOf(free.Select((each, j) => (values[j] - each.Range.Lower) / each.Range.Width));

    /// <summary>
    /// A case that changes branch makes χ² jump. Along each principal axis, a probe that lies well below the
    /// local parabola is on a lower sheet. Null if none is.
    /// </summary>
    private double[]? LowerValley(double[] at)
    {
        Matrix<double> jacobian = misfit.ScaledJacobian(at);
        Vector<double> residuals = VectorOf(misfit.Residuals(at) ?? new double[misfit.ResidualCount]);
        double[]? lowest = null;
        double largestDrop = LowerSheet;
        foreach (double[] probe in Probes(at, jacobian))
        {
            Vector<double> move = VectorOf(free.Select((each, j) => (probe[j] - at[j]) / each.Scale));
            Vector<double> expected = residuals + jacobian * move;
            double drop = expected.DotProduct(expected) - misfit.ChiSquare(probe);
            if (drop > largestDrop)
            {
                lowest = probe;
                largestDrop = drop;
            }
        }

        return lowest;
    }

    private IEnumerable<double[]> Probes(double[] at, Matrix<double> scaledJacobian)
    {
        Evd<double> axes = scaledJacobian.TransposeThisAndMultiply(scaledJacobian).Evd(Symmetricity.Symmetric);
        for (int axis = 0; axis < free.Count; axis++)
        {
            // Along an axis that the data leave open, the coefficients' own scale stands for a standard error.
            double precision = Sqrt(Max(1, axes.EigenValues[axis].Real));
            foreach (double reach in ProbeReaches)
            {
                Vector<double> move = axes.EigenVectors.Column(axis) * (reach / precision);
                yield return [.. free.Select((each, j) => each.Inside(at[j] + move[j] * each.Scale, ProbeMargin))];
            }
        }
    }
}
