using ScottPlot;

namespace CouetteValidation.Reports.Figures;

/// <summary>Turns a trace into ScottPlot's lines and markers. Sizes are in points.</summary>
internal static class TracePainter
{
    // A longer trace is thinned evenly, which keeps the file small.
    private const int PointsOfLine = 200;
    private const int PointsOfScatter = 400;

    private const float SeriesLineWidth = 1.1f;
    private const float NeutralLineWidth = 0.7f;
    private const float BarWidth = 0.6f;
    private const float MarkerOutline = 0.6f;
    private const float MarkerOnLine = 3;
    private const float MarkerAlone = 3.8f;

    private static readonly LinePattern Dashes = new([3.5f, 2.5f], 0, "dashed");
    private static readonly LinePattern DashesAndDots = new([5, 1.8f, 0.8f, 1.8f], 0, "dash-dot");
    private static readonly LinePattern Dots = new([0.6f, 2], 0, "dotted");

    public static void Add(Plot plot, Trace trace, Scale x, Scale y)
    {
        foreach (Trace piece in trace.HasLine ? trace.Pieces() : [trace])
            AddUnbroken(plot, piece, x, y);
    }

    public static LineStyle LineOf(Trace trace) =>
        new()
        {
            Color = Palette.Of(trace.Ink),
            Width = LineWidth(trace),
            Pattern = Palette.DashOf(trace) switch
            {
                Dash.Dashed => Dashes,
                Dash.DashDot => DashesAndDots,
                Dash.Dotted => Dots,
                _ => LinePattern.Solid,
            },
        };

    public static MarkerStyle MarkerOf(Trace trace)
    {
        if (!trace.HasMarkers)
            return MarkerStyle.None;
        float size = trace.HasLine ? MarkerOnLine : MarkerAlone;
        return new MarkerStyle(Palette.Marker(trace), size, Palette.Of(trace.Ink)) { LineWidth = MarkerOutline };
    }

    private static void AddUnbroken(Plot plot, Trace trace, Scale x, Scale y)
    {
        List<Coordinates> placed = [];
        foreach (PlotPoint point in Thinned(trace))
        {
            var place = new Coordinates(x.Along(point.X), y.Along(point.Y));
            if (!place.AreReal)
                continue;
            placed.Add(place);
            if (point.Bar is { } bar)
                AddBar(plot, place.X, y.Place(bar.Low), y.Place(bar.High), trace.Ink);
        }

        if (placed.Count == 0)
            return;
        var scatter = plot.Add.Scatter(placed);
        scatter.LineStyle = LineOf(trace);
        scatter.MarkerStyle = MarkerOf(trace);
    }

    private static float LineWidth(Trace trace)
    {
        if (!trace.HasLine)
            return 0;
        return trace.Ink.Kind is InkKind.Series or InkKind.Model ? SeriesLineWidth : NeutralLineWidth;
    }

    /// <summary>Both ends are always kept.</summary>
    private static IEnumerable<PlotPoint> Thinned(Trace trace)
    {
        int count = trace.Points.Count;
        int stride = Max(1, count / (trace.HasLine ? PointsOfLine : PointsOfScatter));
        return trace.Points.Where((_, i) => i % stride == 0 || i == count - 1);
    }

    private static void AddBar(Plot plot, double x, double low, double high, Ink ink)
    {
        if (!double.IsFinite(low) || !double.IsFinite(high))
            return;
        var line = plot.Add.Line(x, low, x, high);
        line.LineStyle = new LineStyle { Width = BarWidth, Color = Palette.Of(ink) };
    }
}
