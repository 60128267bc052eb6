namespace CouetteValidation.Harness;

/// <summary>Finds one case's grid-converged answer, and compares each grid with it.</summary>
internal sealed class CaseRefinement(GridFamily family, Readings onDefaultGrid, Readings? exact)
{
    // The refinements go up by √2, from a sixteenth of the default cells to eight times as many.
    private const int CoarsestStep = -8;
    private const int FinestStep = 6;

    // Where there is no exact answer, it is extrapolated from this many times the default cells.
    private const double ReferenceRefinement = 16;

    // Below this order, an extrapolation reaches too far to be better than the finest value.
    private const double LowestExtrapolatedOrder = 0.5;

    /// <summary>What a grid's error is taken over: the four quantities, and those of heat that the flow has.</summary>
    private readonly Observable[] judged =
    [
        .. Observables.Scored,
        .. HeatScore.OfAnyFlow.Where(each => onDefaultGrid[each] is not null),
    ];

    private Readings Converged =>
        field ??= Readings.From(each => judged.Contains(each) ? exact?[each] ?? Extrapolated(each) : null);

    public static GridStudyCase Study(
        Predictor predictor,
        SweptCase swept,
        IReadOnlyList<Observable> observables,
        double accuracy,
        CancellationToken cancellation
    )
    {
        SolveResult basis = predictor.Solve(swept.Case, neighbour: null, cancellation);
        if (!basis.Converged)
            return new GridStudyCase(swept.Case, basis, swept.Grids);

        var family = new GridFamily(predictor, swept.Case, basis, cancellation);
        var refinement = new CaseRefinement(
            family,
            Readings.Of(basis.Solution),
            Exact(predictor.Model, basis.Solution)
        );
        List<RefinedGrid> refined = refinement.RefinedGrids();
        return new GridStudyCase(swept.Case, basis, [.. swept.Grids.Select(refinement.WithError)])
        {
            DefaultError = refinement.Error(basis.Solution),
            Convergence = [.. observables.Select(refinement.Convergence).OfType<ObservableConvergence>()],
            Refinements = refined,
            SmallestGrid = Smallest(refined, accuracy),
        };
    }

    private static Readings? Exact(TurbulenceModel model, Solution solution)
    {
        if (ExactSolutions.Find(solution.Flow, model) is not { } exact)
            return null;
        FlowState state = FlowState.Of(solution).With(exact.Umax, exact.Uavg, exact.Tau1, exact.Tau2);
        return Readings.Of(state, observable => observable.IsScored);
    }

    /// <summary>Sought from the fine end, because a coarse grid can be right by chance.</summary>
    private static GridShape? Smallest(IEnumerable<RefinedGrid> refined, double accuracy) =>
        refined.Reverse().TakeWhile(each => each.Error <= accuracy).LastOrDefault()?.Grid;

    private double? Extrapolated(Observable observable)
    {
        GridConvergenceIndex? fine = family.Celik(ReferenceRefinement, observable.Of);
        if (fine is { Verdict: GridVerdict.Monotonic, Order: > LowestExtrapolatedOrder })
            return fine.Extrapolated;
        return fine?.Finest;
    }

    private List<RefinedGrid> RefinedGrids()
    {
        List<RefinedGrid> refined = [];
        for (int step = CoarsestStep; step <= FinestStep; step++)
        {
            double refinement = Pow(2, step / 2.0);
            var grid = new GridShape(family.Points(refinement), family.Stretching(refinement));
            refined.Add(new RefinedGrid(grid, Error(family.Solve(refinement))));
        }

        return refined;
    }

    private SweptGrid WithError(SweptGrid grid) => new(grid.Newton, grid.Picard, Error(grid.Newton.Solution));

    /// <summary>Null if the closure does not give this observable.</summary>
    private ObservableConvergence? Convergence(Observable observable)
    {
        if (onDefaultGrid[observable] is not { } value)
            return null;
        return new ObservableConvergence(observable, value, Scale(observable))
        {
            Gci = family.Celik(1, observable.Of),
            CautiousBand = family.Limit(observable.Of),
            Exact = exact?[observable],
        };
    }

    private double? Error(Solution? solution)
    {
        if (solution is null)
            return null;
        double worst = 0;
        foreach (Observable observable in judged)
        {
            if (observable.Of(solution) - Converged[observable] is not { } departure)
                return null;
            worst = Max(worst, Abs(departure) / Scale(observable));
        }

        return worst;
    }

    /// <summary>
    /// The largest of the scored values that share its scale, since either wall's friction can vanish.
    /// </summary>
    private double Scale(Observable observable)
    {
        double largest = Observables
            .Scored.Where(other => other.ScaledBy == observable.ScaledBy)
            .Append(observable.ScaledBy)
            .Max(other => Abs(onDefaultGrid[other] ?? 0));
        return largest > 0 ? largest : 1;
    }
}
