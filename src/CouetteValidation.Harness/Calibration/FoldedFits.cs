namespace CouetteValidation.Harness;

/// <summary>One fit, and what it predicts for the cases that it is tested on.</summary>
internal sealed record FoldFit(Misfit Misfit, FitMinimum Minimum, Predictor Fitted, IReadOnlyList<CaseResult> Tested);

/// <summary>The fit to all the cases, and those that cross-validate it.</summary>
/// <param name="Whole">Fitted to every case, and tested on every case.</param>
/// <param name="Folds">Each is tested on the cases that it left out.</param>
internal sealed record FoldedFits(FoldFit Whole, IReadOnlyList<FoldFit> Folds)
{
    // Leaving out one case at a time costs a fit for each, so larger sets are left out in groups.
    private const int MostFolds = 30;

    public double? CrossValidatedScore => Scoring.Of(Folds.SelectMany(fold => fold.Tested), Observables.Scored);

    public static FoldedFits Run(Predictor start, FreeCoefficient[] free, FitTarget[] targets, JobControl control)
    {
        // The whole fit runs beside the folds, so that no core waits for it.
        List<Split> splits = [new Split(Fitted: targets, Tested: targets)];
        int folds = targets.Length > 1 ? Min(targets.Length, MostFolds) : 0;
        for (int fold = 0; fold < folds; fold++)
            splits.Add(LeavingOut(targets, fold, folds));

        FoldFit[] fits = control.Map("Fitting", splits, split => FitTo(split, start, free, control.Inner));
        return new FoldedFits(fits[0], fits[1..]);
    }

    private static Split LeavingOut(FitTarget[] targets, int fold, int folds) =>
        new(
            Fitted: [.. targets.Where((_, i) => i % folds != fold)],
            Tested: [.. targets.Where((_, i) => i % folds == fold)]
        );

    private static FoldFit FitTo(Split split, Predictor start, FreeCoefficient[] free, JobControl control)
    {
        var misfit = new Misfit(start.Model, free, split.Fitted, control);
        FitMinimum minimum = new LeastSquares(misfit).Minimise();
        Predictor fitted = start with { Model = misfit.ModelAt(minimum.Values) };
        ReferenceCase[] tested = Array.ConvertAll(split.Tested, target => target.Case);
        return new FoldFit(misfit, minimum, fitted, Judging.Solve([fitted], tested, control)[0]);
    }

    private sealed record Split(FitTarget[] Fitted, FitTarget[] Tested);
}
