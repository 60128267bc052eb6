namespace CouetteValidation.Harness;

/// <summary>Finds one case's grid-converged answer, and holds each grid against it.</summary>
internal sealed class CaseRefinement
{
    // The refinements go up by √2, from a sixteenth of the default cells to eight times as many.
    private const int CoarsestStep = -8;
    private const int FinestStep = 6;

    // Where there is no exact answer, it is extrapolated from this many times the default cells.
    private const double ReferenceRefinement = 16;

    // Below this order, an extrapolation reaches too far to be better than the finest value.
    private const double LowestExtrapolatedOrder = 0.5;

    private readonly GridFamily family;
    private readonly Readings onDefaultGrid;
    private readonly Readings? exact;
    private readonly Readings converged;

    private CaseRefinement(GridFamily family, Solution solution, TurbulenceModel model)
    {
        this.family = family;
        onDefaultGrid = Readings.Of(solution);
        exact = Exact(model, solution.Flow);
        converged = exact ?? Readings.From(observable => observable.IsScored ? Extrapolated(observable) : null);
    }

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
        var refinement = new CaseRefinement(family, basis.Solution, predictor.Model);
        List<RefinedGrid> refined = refinement.RefinedGrids();
        return new GridStudyCase(swept.Case, basis, [.. swept.Grids.Select(refinement.WithError)])
        {
            DefaultError = refinement.Error(basis.Solution),
            Convergence = [.. observables.Select(refinement.Convergence).OfType<ObservableConvergence>()],
            Refinements = refined,
            SmallestGrid = Smallest(refined, accuracy),
        };
    }

    private static Readings? Exact(TurbulenceModel model, Flow flow)
    {
        if (ExactSolutions.Find(flow, model) is not { } exact)
            return null;
        return new Quantities(exact.Umax, exact.Uavg, exact.UTau1, exact.UTau2).Over(Readings.None);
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
        foreach (Observable observable in Observables.Scored)
        {
            if (observable.Of(solution) - converged[observable] is not { } departure)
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
