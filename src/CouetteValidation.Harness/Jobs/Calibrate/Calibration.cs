namespace CouetteValidation.Harness;

/// <summary>Fits a closure's coefficients to reference cases.</summary>
public static class Calibration
{
    private static readonly Phrase NotConverged =
        $"The fit did not converge, so there is no result. Fit fewer coefficients, "
        + $"or narrow {Member("FitParameter.Range")}.";

    /// <summary>
    /// Finds the most probable coefficients, with the closure's own discrepancy, then tests them on cases that the fit
    /// did not see. The cases are audited first.
    /// </summary>
    /// <param name="model">The closure. The search starts from its published coefficients, and from these too.</param>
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
        Contender given = Contender.Of(model, options.Solver, options.Driving).For(cases);
        FreeCoefficient[] free = FreeCoefficient.AllOf(given.Model!, parameters);
        Assessment before = Validation.Judge(given, cases, control);
        if (!before.Converged)
            return new CalibrationResult(before)
            {
                FailurePhrase =
                    $"Nothing was fitted: {before.WhyNoScore} Leave such cases out with {Member("CaseSet.Only")}.",
            };

        var problem = FitProblem.Of(before, free, options.Kinds, control);
        var fits = FoldedFits.Run(problem, control);
        if (Examine(before, problem.Likelihood, fits, control with { Progress = null }) is not { } best)
            return new CalibrationResult(before) { FailurePhrase = NotConverged };
        Posterior? posterior = options.Posterior is { } sampling
            ? PosteriorSampler.Run(problem.Likelihood, fits.Whole.Minimum.Point, sampling, control)
            : null;
        return new CalibrationResult(before) { Fit = best, Posterior = posterior };
    }

    /// <summary>Null if the fit to all the cases did not converge.</summary>
    private static BestFit? Examine(Assessment before, Likelihood likelihood, FoldedFits fits, JobControl control)
    {
        FoldFit whole = fits.Whole;
        if (!whole.Minimum.Converged || !whole.Tested.All(c => c.Converged))
            return null;

        FitPoint best = whole.Minimum.Point;
        IReadOnlyList<FittedCoefficient> coefficients = FitEstimates.Of(likelihood, best, control);
        var fitted = Contender.Of(whole.Fitted.Model, whole.Fitted.Options, whole.Fitted.Driving);
        var after = Assessment.Of(fitted, whole.Tested, control);
        DrawnCases.KeepCurves(before, DrawnCases.WorstFirst(after, DrawnCases.MostDetailed), control);
        ReferenceCase[] cases = [.. before.Cases.Select(c => c.Case)];
        IReadOnlyList<HeldOutSuite> heldOut = HeldOutSuite.AllFor(cases, before.Predictor!, whole.Fitted, control);
        var verdict = FitVerdict.Of(before, fits, Aims(likelihood), heldOut);
        return new BestFit(after, verdict)
        {
            Coefficients = coefficients,
            Folds = fits.Folds.Count,
            CrossValidatedScores = Scores.All.ToDictionary(kind => kind, fits.CrossValidated),
            HeldOut = heldOut,
            Measurements = likelihood
                .Measurements.CountBy(kind => kind)
                .OrderBy(each => each.Key)
                .ToDictionary()
                .AsReadOnly(),
            Discrepancy = best.Discrepancies.Of(likelihood.Kinds),
            ReducedChiSquare = likelihood.ReducedChiSquare(best.Trial.Errors),
            FailedTrials = whole.Minimum.FailedTrials,
            Cautions = [.. FitWarnings.Of(coefficients, after, verdict)],
        };
    }

    /// <summary>The scores whose values count in the fit. Profiles alone are judged by the four quantities.</summary>
    private static HashSet<ScoreKind> Aims(Likelihood likelihood)
    {
        static IEnumerable<ScoreKind?> ScoresOf(FitTarget target) =>
            target.Noise.Values.Select(value => value.Observable?.ScoreIn(target.Case.Conditions));
        HashSet<ScoreKind> aims = [.. likelihood.Targets.SelectMany(ScoresOf).OfType<ScoreKind>()];
        return aims.Count > 0 ? aims : [ScoreKind.Score];
    }
}
