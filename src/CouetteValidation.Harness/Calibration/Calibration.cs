namespace CouetteValidation.Harness;

/// <summary>Fits a closure's coefficients to reference cases.</summary>
public static class Calibration
{
    private const string NotConverged =
        "The fit did not converge, so there is no result. Fit fewer coefficients, or narrow FitParameter.Range.";

    /// <summary>
    /// Finds the coefficients by weighted least squares, then tests them on cases that the fit did not see. The cases
    /// are audited first.
    /// </summary>
    /// <param name="model">The closure. The search starts from its coefficients.</param>
    /// <param name="parameters">The coefficients to fit.</param>
    /// <param name="cases">The cases to fit them to.</param>
    /// <param name="options">How to solve the cases.</param>
    /// <param name="control">Progress, warnings about the cases, and cancellation.</param>
    /// <exception cref="InputException">
    /// A coefficient is unknown, its range or prior is unusable, or the cases have nothing to fit to.
    /// </exception>
    public static CalibrationResult Fit(
        TurbulenceModel model,
        IReadOnlyList<FitParameter> parameters,
        IReadOnlyList<ReferenceCase> cases,
        CalibrationOptions? options = null,
        JobControl? control = null
    )
    {
        options ??= new CalibrationOptions();
        control ??= new JobControl();
        FreeCoefficient[] free = FreeCoefficient.AllOf(model, parameters);
        var contender = Contender.Of(model, options.Solver, options.Driving);
        GridOptions.RequireEffect([contender.Predictor]);
        Audit.WarnOfErrors(cases, control);

        Assessment before = Judging.Run([contender], cases, control)[0];
        if (!before.Converged)
            return new CalibrationResult(
                before,
                $"Nothing was fitted: {before.WhyNoScore} Leave such cases out with CaseSet.Only."
            );

        FitTarget[] targets = Weigh(before, control);
        var fits = FoldedFits.Run(before.Predictor!, free, targets, control);
        BestFit? best = Examine(before, fits, control);
        return best is null ? new CalibrationResult(before, NotConverged) : new CalibrationResult(before, best);
    }

    private static FitTarget[] Weigh(Assessment before, JobControl control)
    {
        FitTarget TargetOf(CaseResult result) =>
            new(before.Predictor!, result.Case, result.Prediction, control.Cancellation);

        FitTarget[] targets = control.Map("Weighing the cases", before.Cases, TargetOf);
        if (targets.All(target => target.ResidualCount == 0))
            throw new InputException(
                "The cases have no measured value to fit to. Give some Umax, Uavg, Uτ1 or a profile."
            );
        return targets;
    }

    /// <summary>Null if the fit to all the cases did not converge.</summary>
    private static BestFit? Examine(Assessment before, FoldedFits fits, JobControl control)
    {
        FoldFit whole = fits.Whole;
        if (!whole.Minimum.Converged || !whole.Tested.All(c => c.Converged))
            return null;

        // Read first: what follows evaluates the misfit again, but is no part of the search.
        int failedTrials = whole.Misfit.FailedTrials;
        double[] values = whole.Minimum.Values;
        if (whole.Misfit.Residuals(values) is not { } residuals)
            return null;

        double? reducedChiSquare = whole.Misfit.ReducedChiSquare(residuals);
        IReadOnlyList<FittedCoefficient> coefficients = FitEstimates.Of(whole.Misfit, values, reducedChiSquare);
        Assessment after = AssessmentOf(whole, control);
        ReferenceCase[] cases = [.. before.Cases.Select(c => c.Case)];
        IReadOnlyList<HeldOutSuite> heldOut = HeldOutSuite.AllFor(cases, before.Predictor!, whole.Fitted, control);
        return new BestFit(after)
        {
            Coefficients = coefficients,
            Folds = fits.Folds.Count,
            CrossValidatedScore = fits.CrossValidatedScore,
            HeldOut = heldOut,
            ReducedChiSquare = reducedChiSquare,
            FailedTrials = failedTrials,
            Warnings =
            [
                .. FitWarnings.OfCoefficients(coefficients),
                .. FitWarnings.OfGain(before.Score, after.Score, fits),
                .. FitWarnings.OfHeldOut(heldOut),
                .. FitWarnings.OfHiddenPoints(after),
            ],
        };
    }

    private static Assessment AssessmentOf(FoldFit fit, JobControl control)
    {
        var contender = Contender.Of(fit.Fitted.Model, fit.Fitted.Options, fit.Fitted.Driving);
        var bare = new Assessment(contender, fit.Tested, warnings: []);
        return new Assessment(contender, fit.Tested, AssessmentWarnings.Of(bare, control.Cancellation));
    }
}
