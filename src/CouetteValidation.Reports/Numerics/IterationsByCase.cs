namespace CouetteValidation.Reports.Numerics;

/// <summary>The iterations of each case of a grid study, as one of the grid's two numbers varies.</summary>
internal sealed class IterationsByCase(IReadOnlyList<GridStudyCase> cases, string modelName)
{
    private const double Height = 155;

    // With more cases than this, each method needs the width of the page.
    private const int MostSideBySide = 6;

    // The series of a case stand side by side in this share of its room, so that equal counts hide none.
    private const double Spread = 0.6;

    /// <summary>
    /// One figure by stretching and one by points, unless only the other varies. The number that is held is the
    /// smallest, since that gives a valid grid with the most values of the other.
    /// </summary>
    public IEnumerable<FigureGrid> Figures()
    {
        SolveResult[] grids = [.. cases[0].Sweep.Select(grid => grid.Newton)];
        int points = grids.Min(grid => grid.Points);
        double stretching = grids.Min(grid => grid.Stretching);
        bool pointsVary = Array.Exists(grids, grid => grid.Points != points);
        bool stretchingVaries = Array.Exists(grids, grid => grid.Stretching != stretching);
        if (stretchingVaries || !pointsVary)
            yield return Of("stretching", SweepFigures.PointsOf, SweepFigures.StretchingOf, grid =>
                grid.Points == points
            );
        if (pointsVary)
            yield return Of("number of points", SweepFigures.StretchingOf, SweepFigures.PointsOf, grid =>
                grid.Stretching == stretching
            );
    }

    private FigureGrid Of(
        string varied,
        Func<SolveResult, Phrase> heldLabel,
        Func<SolveResult, Phrase> seriesLabel,
        Func<SolveResult, bool> isDrawn
    )
    {
        IReadOnlyList<SweptGrid> sweep = cases[0].Sweep;
        int[] grids = [.. Enumerable.Range(0, sweep.Count).Where(grid => isDrawn(sweep[grid].Newton))];
        Phrase held = heldLabel(sweep[grids[0]].Newton);
        var across = new Axis("case") { Categories = [.. cases.Select(c => c.Case.Id)] };

        Figure FigureOf(string method, Func<SweptGrid, SolveResult?> solveOn)
        {
            List<SolveSeries> series = [];
            foreach (var (place, grid) in grids.Index())
            {
                double shift = Spread * ((place + 0.5) / grids.Length - 0.5);
                series.Add(new SolveSeries(seriesLabel(sweep[grid].Newton), [.. Placed(grid, shift, solveOn)]));
            }

            return IterationFigure.Of($"{method} by {varied}, {held}", across, series, modelName);
        }

        List<Figure> figures = [FigureOf("Newton", grid => grid.Newton)];
        Phrase caption =
            Phrased(
                $"The iterations of each case by {varied}, with {held}. "
                    + $"Those of a start on coarser grids are not counted. "
            ) + IterationFigure.Legend;
        ILookup<bool, SolveResult> byPicard = grids
            .Select(grid => sweep[grid])
            .ToLookup(grid => grid.Picard is not null, grid => grid.Newton);
        if (byPicard[true].Any())
            figures.Add(FigureOf("Picard", grid => grid.Picard));
        if (byPicard[true].Any() && byPicard[false].Any())
            caption += $" Picard was not run with {Phrases.List([.. byPicard[false].Select(seriesLabel)])}.";
        return FigureGrid.Of(figures, perRow: cases.Count <= MostSideBySide ? figures.Count : 1, Height, caption);
    }

    /// <summary>Every case was solved on the same grids, in the same order.</summary>
    private IEnumerable<PlacedSolve> Placed(int grid, double shift, Func<SweptGrid, SolveResult?> solveOn)
    {
        foreach (var (i, c) in cases.Index())
        {
            if (solveOn(c.Sweep[grid]) is { } solve)
                yield return new PlacedSolve(c.Case.Id, i + shift, solve);
        }
    }
}
