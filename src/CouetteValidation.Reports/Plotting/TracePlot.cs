using CouetteValidation.Reports.Paper;
using ScottPlot;
using ScottPlot.DataSources;
using ScottPlot.Plottables;

namespace CouetteValidation.Reports.Plotting;

/// <summary>Hands traces to ScottPlot, without the points that no eye would miss.</summary>
/// <param name="plot">What they are added to.</param>
/// <param name="x">The range of its horizontal axis.</param>
/// <param name="y">That of its vertical one.</param>
/// <param name="area">The size of the area between its axes, in points.</param>
internal sealed class TracePlot(Plot plot, AxisRange x, AxisRange y, Area area)
{
    // More than these are thinned evenly, which keeps the file small. Only noise leaves a simplified line so long.
    private const int MostCorners = 1000;
    private const int MostMarkers = 400;

    // In widths or heights of the area. A point further out is drawn here, since Skia has single precision, and a
    // viewer works through every dash of a line that is out of sight too.
    private const double Furthest = 100;

    /// <summary>They are drawn last and unclipped, so that one on an axis stays whole.</summary>
    public List<Scatter> Markers { get; } = [];

    public void Add(Trace trace, TraceLook look)
    {
        if (trace.HasLine)
        {
            foreach (Trace piece in trace.Pieces())
                AddLine(piece, look);
        }

        List<PlotPoint> points = Thinned([.. trace.Points], MostMarkers);
        foreach (PlotPoint point in points.Where(point => double.IsFinite(point.Y)))
            AddBar(point, look);
        Coordinates[] inside = [.. points.Select(PlaceOf).Where(place => x.Holds(place.X) && y.Holds(place.Y))];
        if (trace.HasMarkers && inside.Length > 0)
        {
            var source = new ScatterSourceCoordinatesArray(inside);
            Markers.Add(new Scatter(source) { LineStyle = LineStyle.None, MarkerStyle = look.Marker });
        }
    }

    private static List<T> Thinned<T>(List<T> all, int most)
    {
        int stride = all.Count / most;
        return stride < 2 ? all : [.. all.Where((_, i) => i % stride == 0 || i == all.Count - 1)];
    }

    private static double Share(AxisRange range, double place) =>
        Clamp((place - range.Low) / range.Span, -Furthest, Furthest);

    private Coordinates PlaceOf(PlotPoint point) => new(x.Place(point.X), y.Place(point.Y));

    private Spot SpotOf(Coordinates place) => new(area.Width * Share(x, place.X), area.Height * Share(y, place.Y));

    private Coordinates PlaceOf(Spot spot) =>
        new(x.Low + x.Span * spot.X / area.Width, y.Low + y.Span * spot.Y / area.Height);

    private void AddLine(Trace piece, TraceLook look)
    {
        List<Spot> spots = [.. piece.Points.Select(PlaceOf).Where(place => place.AreReal).Select(SpotOf)];
        if (spots.Count < 2)
            return;
        Scatter line = plot.Add.ScatterLine(Thinned(Simplification.Of(spots), MostCorners).ConvertAll(PlaceOf));
        line.LineStyle = look.Line;
    }

    private void AddBar(PlotPoint point, TraceLook look)
    {
        if (point.Bar is not { } bar)
            return;
        Coordinates low = PlaceOf(point with { Y = bar.Low });
        Coordinates high = PlaceOf(point with { Y = bar.High });
        if (low.AreReal && high.AreReal)
            plot.Add.Line(PlaceOf(SpotOf(low)), PlaceOf(SpotOf(high))).LineStyle = look.Bar;
    }
}
