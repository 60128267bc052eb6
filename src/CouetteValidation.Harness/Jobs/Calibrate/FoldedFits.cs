namespace CouetteValidation.Harness;

/// <summary>One fit, and what it predicts for the cases that it is tested on.</summary>
internal sealed record FoldFit(FitMinimum Minimum, Predictor Fitted, IReadOnlyList<CaseResult> Tested);

/// <summary>The fit to all the cases, and those that cross-validate it.</summary>
/// <param name="Whole">Fitted to every case, and tested on every case.</param>
/// <param name="Folds">Each is tested on the cases that it left out.</param>
internal sealed record FoldedFits(FoldFit Whole, IReadOnlyList<FoldFit> Folds)
{
    // Leaving out one case at a time costs a fit for each, so larger sets are left out in groups.
    private const int MostFolds = 30;

    // In the deviance. They leave a coefficient within a thousandth of its standard error, and in a fold a fifth.
    private const double NegligibleInWhole = 1e-6;
    private const double NegligibleInFold = 0.04;

    public double? CrossValidated(ScoreKind kind) => Scoring.Of(Folds.SelectMany(fold => fold.Tested), kind);

    /// <summary>
    /// A fold takes nothing from the whole fit, not even its start: that has seen the fold's own case, and could lead
    /// it into another valley.
    /// </summary>
    public static FoldedFits Run(FitProblem problem, JobControl control)
    {
        Likelihood likelihood = problem.Likelihood;
        var start = Linearisation.At(problem.Reference, likelihood, control with { Progress = null });
        int[] all = [.. Enumerable.Range(0, likelihood.Targets.Count)];

        // More cases narrow the standard errors and bring more jumps, so a search to a share of a standard error takes
        // ever more trials. A fold only has to predict, which needs no finer coefficients than in a smaller set.
        int coarseness = Max(1, all.Length / MostFolds);

        FoldFit Tested(FitMinimum minimum, int[] places)
        {
            Predictor fitted = problem.Predictor with { Model = likelihood.ModelAt(minimum.Point.Trial.Values)! };
            ReferenceCase[] cases = Array.ConvertAll(places, place => likelihood.Targets[place].Case);
            return new FoldFit(minimum, fitted, Judging.Solve([fitted], cases, control.Inner)[0]);
        }

        FoldFit Without(int[] leftOut)
        {
            if (leftOut.Length == 0)
                return Tested(FitToAll(problem, start, control.Inner), all);
            int[] kept = [.. all.Except(leftOut)];
            var search = new FitSearch(likelihood.On(kept), NegligibleInFold, control.Inner)
            {
                Coarseness = coarseness,
            };
            return Tested(search.From(start.On(kept)), leftOut);
        }

        // The whole fit runs beside the folds, so that no core waits for it.
        List<int[]> splits =
        [
            [],
            .. GroupsOf(likelihood.Targets),
        ];
        FoldFit[] fits = control.Map("Fitting", splits, Without);
        return new FoldedFits(fits[0], fits[1..]);
    }

    /// <summary>From the published coefficients and, if others were given, from those too.</summary>
    private static FitMinimum FitToAll(FitProblem problem, Linearisation start, JobControl control)
    {
        FitMinimum Search(Linearisation from) =>
            new FitSearch(problem.Likelihood, NegligibleInWhole, control).From(from);

        FitMinimum best = Search(start);
        if (problem.GivenValues.SequenceEqual(start.Trial.Values))
            return best;
        if (problem.Likelihood.Try(problem.GivenValues, start.Trial, control) is not { } given)
            return best;

        // Two searches that end in the same valley differ by less than a fold's tolerance.
        FitMinimum other = Search(Linearisation.At(given, problem.Likelihood, control));
        bool isLower = other.Point.Deviance < best.Point.Deviance - NegligibleInFold;
        return other.Converged && (isLower || !best.Converged) ? other : best;
    }

    /// <summary>The places that each fold leaves out. Cases of the same flow are left out together.</summary>
    private static List<int[]> GroupsOf(IReadOnlyList<FitTarget> targets)
    {
        List<int[]> flows = SameFlow.Groups(targets.Select(target => target.Case));
        if (flows.Count == 1)
            return [];
        int[] Fold(int number) =>
            [.. flows.Where((_, flow) => flow % MostFolds == number).SelectMany(places => places)];
        return [.. Enumerable.Range(0, Min(flows.Count, MostFolds)).Select(Fold)];
    }
}
