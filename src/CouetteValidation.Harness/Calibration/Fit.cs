using MathNet.Numerics.LinearAlgebra;

namespace CouetteValidation.Harness.Calibration;

/// <summary>A fitted coefficient.</summary>
/// <param name="Parameter">Its range and prior.</param>
/// <param name="Value">Its fitted value.</param>
/// <param name="StandardError">Null if nothing, not even a prior, determines it.</param>
/// <param name="IsDetermined">False if the data leave it about as uncertain as its prior or its range did.</param>
/// <param name="Sensitivities">The mean per cent change of each quantity for one per cent of it.</param>
internal sealed record Estimate(
    Parameter Parameter,
    double Value,
    double? StandardError,
    bool IsDetermined,
    Readings Sensitivities
)
{
    public bool IsAtBound => Parameter.IsAtBound(Value);
}

/// <summary>Scores on a built-in suite that had no part in the fit.</summary>
internal sealed record HeldOut(string Suite, double? Before, double? After);

/// <summary>A calibration, and the tests of whether it can be believed.</summary>
internal sealed class Fit
{
    // Leaving out one case at a time costs a fit for each, so larger sets are left out in groups.
    private const int MostFolds = 30;

    public Fit(Predictor predictor, Parameter[] parameters, IReadOnlyList<ReferenceCase> cases, JobControl control)
    {
        Audit.WarnOfErrors(cases, control);
        Contender Of(Predictor p) => Contender.Of(p.Model, p.Options, p.Driving);
        Before = Judging.Run([Of(predictor)], cases, control)[0];
        if (!Before.Converged)
            return;
        Target[] targets = control.Map("Weighing the cases", Before.Cases, result => new Target(
            predictor,
            result.Case,
            result.Prediction.Solve!(),
            control.Cancellation
        ));
        if (targets.Sum(target => target.Count) == 0)
            throw new InputException(
                "The cases have no measured value to fit to. Give some Umax, Uavg, Uτ1 or a profile."
            );

        // The fit to all the cases runs as one more fold, from which nothing is left out.
        Folds = targets.Length > 1 ? Min(targets.Length, MostFolds) : 0;
        var fits = control.Map("Fitting", [.. Enumerable.Range(-1, Folds + 1)], fold =>
        {
            var squares = new LeastSquares(
                predictor.Model,
                parameters,
                [.. targets.Where((_, i) => fold < 0 || i % Folds != fold)],
                control.Inner
            );
            double[] values = squares.Minimise();
            Predictor fitted = predictor with { Model = squares.ModelAt(values) };
            return (
                Squares: squares,
                Values: values,
                Tested: Judging.Run(
                    [Of(fitted)],
                    [.. cases.Where((_, i) => fold < 0 || i % Folds == fold)],
                    control.Inner
                )[0]
            );
        });
        var (all, best, after) = fits[0];
        (After, Converged, FailedTrials) = (after, all.Converged && after.Converged, all.FailedTrials);
        CrossValidated = Scoring.Of(fits.Skip(1).SelectMany(fit => fit.Tested.Cases), Observables.Scored);
        if (all.Residuals(best) is not { } residuals)
        {
            Converged = false;
            return;
        }

        int freedom = targets.Sum(target => target.Measurements) - parameters.Length;
        ReducedChiSquare = freedom > 0 ? residuals[..^parameters.Length].Sum(r => r * r) / freedom : null;
        Describe(parameters, targets, all, best);
        HeldOut = [.. HoldOut("experiments", ReferenceCases.Experiments), .. HoldOut("dns", ReferenceCases.Dns)];

        IEnumerable<HeldOut> HoldOut(string suite, IReadOnlyList<ReferenceCase> members)
        {
            if (members.Any(member => cases.Any(c => c.Id == member.Id && c.Gap == member.Gap)))
                yield break;
            Assessment[] both = Judging.Run([Of(predictor), after.Contender], members, control);
            yield return new HeldOut(suite, both[0].Score, both[1].Score);
        }
    }

    public Assessment Before { get; }

    /// <summary>Null if a case does not converge at the start.</summary>
    public Assessment? After { get; }

    /// <summary>False if there is no fit to believe.</summary>
    public bool Converged { get; }

    public int FailedTrials { get; }

    public int Folds { get; }

    /// <summary>The score when each case is predicted by a fit that did not see it.</summary>
    public double? CrossValidated { get; }

    /// <summary>Near one if the uncertainties explain what the fit leaves.</summary>
    public double? ReducedChiSquare { get; }

    public IReadOnlyList<Estimate> Estimates { get; private set; } = [];

    public IReadOnlyList<double[]> Correlations { get; private set; } = [];

    public IReadOnlyList<HeldOut> HeldOut { get; } = [];

    public IEnumerable<string> Warnings()
    {
        foreach (Estimate estimate in Estimates)
        {
            var (name, _, lower, upper, _, _) = estimate.Parameter;
            if (estimate.IsAtBound)
                yield return Invariant(
                    $"{name} has reached an end of its range, {lower:G4} to {upper:G4}, so its standard error means little."
                );
            if (!estimate.IsDetermined)
                yield return $"The data cannot determine {name}: its value is mostly its prior's.";
        }

        double? before = Before.Score;
        double? after = After?.Score;
        if (after >= before)
            yield return "The fit does not lower the score. It minimises weighted squares, and the score is a plain mean.";
        else if (CrossValidated is null)
            yield return Folds == 0
                ? "One case cannot be cross-validated, so nothing shows that the gain carries over."
                : "A case that was left out of a fit did not converge with its coefficients, so the gain may not carry over.";
        else if (before - CrossValidated < (before - after) / 2)
            yield return Invariant(
                $"The gain does not carry over: cases left out of the fit score {CrossValidated:0.00}, against {before:0.00} before it."
            );
        foreach (
            var (suite, was, now) in HeldOut.Where(held => held.Before is not null && !(held.After <= held.Before))
        )
            yield return Invariant($"The gain does not carry over to the {suite} suite: ")
                + (
                    now is null
                        ? "a case there no longer converges."
                        : Invariant($"its score goes from {was:0.00} to {now:0.00}.")
                );
    }

    /// <summary>
    /// The covariance of a weighted fit whose residuals are correlated, A⁻¹ (Jᵀ C J) A⁻¹ with A = Jᵀ J.
    /// It is widened by χ² per degree of freedom if that is above one.
    /// </summary>
    private void Describe(Parameter[] parameters, Target[] targets, LeastSquares squares, double[] best)
    {
        Matrix<double> jacobian = squares.ScaledJacobian(best);
        Matrix<double> normal = jacobian.TransposeThisAndMultiply(jacobian);
        Matrix<double> spread = normal.Clone();
        for (int t = 0, row = 0; t < targets.Length; row += targets[t++].Count)
        {
            int scalars = Min(targets[t].Count, Observables.Scored.Count);
            for (int i = 0; i < scalars; i++)
            {
                for (int k = 0; k < scalars; k++)
                    spread +=
                        (i == k ? 0 : targets[t].Correlation(i, k))
                        * jacobian.Row(row + i).OuterProduct(jacobian.Row(row + k));
            }
        }

        // A trace of prior keeps the inverse finite where nothing else does.
        Matrix<double> trace = 1e-8 * Matrix<double>.Build.DenseIdentity(parameters.Length);
        Matrix<double> inverse = (normal + trace).Inverse();
        Matrix<double> covariance = inverse * (spread + trace) * inverse;
        double widening = Sqrt(Max(1, ReducedChiSquare ?? 1));
        double[] deviation = [.. covariance.Diagonal().Select(Sqrt)];
        Estimates =
        [
            .. parameters.Select(
                (p, j) =>
                    new Estimate(
                        p,
                        best[j],
                        deviation[j] < 1e3 ? widening * deviation[j] * p.Scale : null,
                        deviation[j] < 0.8,
                        squares.Sensitivities(best, j)
                    )
            ),
        ];
        Correlations =
        [
            .. deviation.Select((a, i) => deviation.Select((b, j) => covariance[i, j] / (a * b)).ToArray()),
        ];
    }
}
