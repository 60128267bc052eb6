using CouetteValidation.Reports.Plotting;

namespace CouetteValidation.Reports.FigureFiles;

/// <summary>The numbers of a figure, with one row for each point.</summary>
internal static class FigureSheet
{
    public const string FirstColumns = "series,x,y,";

    public static Sheet Of(Figure figure)
    {
        var sheet = new SheetBuilder<Row>(
            figure.HeatMap is { } map ? RowsOf(map, figure.Title.ToString()) : RowsOf(figure)
        );
        sheet.Add("series", row => row.Series);
        sheet.Add("x", row => CellOf(row.Point.X, figure.X));
        sheet.Add("y", row => CellOf(row.Point.Y, figure.Y));
        sheet.Add("y_low", row => row.Point.Bar?.Low);
        sheet.Add("y_high", row => row.Point.Bar?.High);
        sheet.Add("value", row => row.Value);
        sheet.Add("case", row => row.Point.CaseId);
        sheet.Add("x_axis", _ => figure.X.Label);
        sheet.Add("y_axis", _ => figure.Y.Label);
        return sheet.Build();
    }

    private static IEnumerable<Row> RowsOf(Figure figure)
    {
        AxisRange x = AxisRange.Horizontal(figure);
        AxisRange y = AxisRange.Vertical(figure);
        return figure.Traces.SelectMany(trace =>
            trace
                .Points.Where(point => !double.IsNaN(point.Y))
                .Select(point => trace.IsGuide ? point with { X = x.Bounded(point.X), Y = y.Bounded(point.Y) } : point)
                .Select(point => new Row(figure.NameOf(trace).ToString(), point, Value: null))
        );
    }

    private static IEnumerable<Row> RowsOf(HeatMap map, string title) =>
        map.X.SelectMany((x, i) => map.Y.Select((y, j) => new Row(title, new PlotPoint(x, y), map.Values[i][j])));

    /// <summary>On an axis of names, a point may stand a little to one side of its own.</summary>
    private static object CellOf(double place, Axis axis) =>
        axis.Categories is { Count: > 0 } names ? names[Clamp((int)Round(place), 0, names.Count - 1)] : place;

    /// <summary>Only a heat map has a value beside its x and y.</summary>
    private sealed record Row(string Series, PlotPoint Point, double? Value);
}
