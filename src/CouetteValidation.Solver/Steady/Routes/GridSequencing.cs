namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>Solves roughly on a coarse grid from a cold start, and finishes on the final grid from that.</summary>
/// <param name="StartingGrid">Null to start on the final grid.</param>
/// <param name="Settings">For the run from the cold start.</param>
/// <param name="SearchesBranches">True to have a <see cref="BranchSearch"/> steer τ2, where there is a cusp.</param>
internal sealed record GridSequencing(Coarseness? StartingGrid, PseudoTimeSettings Settings, bool SearchesBranches)
    : IRoute
{
    public Attempt Follow(NewtonRuns runs, Grid final)
    {
        Grid first = StartingGrid is { } coarseness ? runs.CoarseGrid(final, coarseness) : final;
        State start = runs.ColdStart(first, runs.Estimate);
        bool hasCusp = !runs.Conditions.ImposesBothStresses && runs.DampsOnUTau(start);

        BranchSearch? search = null;
        if (SearchesBranches && hasCusp)
        {
            // The search must come at the cusp from above.
            double edgeOfCusp = BranchSearch.CuspRatio * runs.Estimate.Peak;
            if (Abs(start.Tau2) < edgeOfCusp)
                start = runs.ColdStartAtTau2(first, start, edgeOfCusp);
            double margin = first == final ? 0 : BranchSearch.CoarseGridMargin;
            search = new BranchSearch(runs.Estimate.Tau2, positiveIsEmpty: false, margin);
        }

        if (first == final)
            return runs.Finish(start, Settings, search);
        if (runs.Rough(start, runs.Conditions, Settings, search) == Outcome.Failed)
            return Attempt.None;

        // The final grid takes its own samples, and keeps only the finding that the positive side has no root.
        BranchSearch? finalSearch = null;
        if (search is not null)
            finalSearch = new BranchSearch(runs.Estimate.Tau2, search.PositiveIsEmpty && start.Tau2 < 0, margin: 0);
        return runs.Finish(runs.CopyTo(final, start), PseudoTimeSettings.Refining, finalSearch);
    }
}
