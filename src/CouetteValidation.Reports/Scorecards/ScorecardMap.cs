namespace CouetteValidation.Reports.Scorecards;

/// <summary>The scorecard as a figure for a paper or a slide. On the page, the table itself is the map.</summary>
internal static class ScorecardMap
{
    // In points.
    private const double HeightOfRow = 9.5;
    private const double HeightOfFrame = 120;

    public static IReadOnlyList<Block> Of(Scorecard card)
    {
        int rows = card.Rows.Count;
        List<double[]> shares = [];
        List<PlotPoint> candidates = [];
        foreach (var (across, column) in card.Columns.Index())
        {
            ScorecardCell[] upwards = [.. column.Cells.Reverse()];
            shares.Add(Array.ConvertAll(upwards, cell => ShareOf(cell, column) ?? double.NaN));
            IEnumerable<int> marked = Enumerable
                .Range(0, rows)
                .Where(up => ScorecardTable.IsMarked(upwards[up], column));
            candidates.AddRange(marked.Select(up => new PlotPoint(across, up)));
        }

        var x = new Axis("Dots: could be the best, if tested")
        {
            Categories = [.. card.Columns.Select(column => ColumnNames.Short(column).Replace('\n', ' '))],
        };
        var y = new Axis("") { Categories = [.. card.Rows.Reverse().Select(row => row.Name)] };
        Trace dots = Trace.Of(null, candidates, Mark.Points, Ink.Black);
        var figure = new Figure("Lowest error over own error", x, y, [dots])
        {
            HeatMap = new HeatMap(Places(shares.Count), Places(rows), shares, Low: 0, High: 1, IsSigned: false),
        };
        return [FigureGrid.Of([figure], perRow: 1, HeightOfFrame + HeightOfRow * rows, caption: "")];
    }

    private static double? ShareOf(ScorecardCell cell, ScorecardColumn column) =>
        cell.Place == 1 ? 1 : column.Lowest / cell.Value;

    private static double[] Places(int count) => [.. Enumerable.Range(0, count).Select(place => (double)place)];
}
