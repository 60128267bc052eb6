using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Paper;

namespace CouetteValidation.Reports.Plotting;

/// <summary>Draws a trace's line, bars and markers. Sizes are in points.</summary>
internal sealed class TracePainter(Pages pages, Trace trace)
{
    // More than these are thinned evenly, which keeps the file small. Only noise leaves a simplified line so long.
    private const int MostCorners = 1000;
    private const int MostMarkers = 400;

    private const double SeriesLineWidth = 1.1;
    private const double NeutralLineWidth = 0.7;
    private const double BarWidth = 0.6;
    private const double MarkerOutline = 0.6;
    private const double RadiusOnLine = 1.5;
    private const double RadiusAlone = 1.9;

    private static readonly double[] Dashes = [3.5, 2.5];
    private static readonly double[] DashesAndDots = [5, 1.8, 0.8, 1.8];
    private static readonly double[] Dots = [1, 1.8];

    // The corners of each marker, in radii from its centroid. They look alike in size.
    private static readonly Spot[] Square = [new(-0.9, -0.9), new(0.9, -0.9), new(0.9, 0.9), new(-0.9, 0.9)];
    private static readonly Spot[] Diamond = [new(0, -1.25), new(1.25, 0), new(0, 1.25), new(-1.25, 0)];
    private static readonly Spot[] TriangleUp = [new(0, -1.3), new(1.15, 0.65), new(-1.15, 0.65)];
    private static readonly Spot[] TriangleDown = [new(0, 1.3), new(1.15, -0.65), new(-1.15, -0.65)];

    private readonly int colour = Palette.Rgb(trace.Ink);

    private Pen LinePen =>
        new(colour, trace.Ink.Kind is InkKind.Series or InkKind.Model ? SeriesLineWidth : NeutralLineWidth)
        {
            Dashes = Palette.DashOf(trace) switch
            {
                Dash.Dashed => Dashes,
                Dash.DashDot => DashesAndDots,
                Dash.Dotted => Dots,
                _ => [],
            },
        };

    public void Draw(Frame frame)
    {
        if (trace.HasLine)
            DrawLine(frame);

        int stride = Max(1, trace.Points.Count / MostMarkers);
        for (int i = 0; i < trace.Points.Count; i++)
        {
            if (i % stride == 0 || i == trace.Points.Count - 1)
                DrawPoint(trace.Points[i], frame);
        }
    }

    /// <summary>For a legend.</summary>
    public void DrawSample(Spot start, double length)
    {
        if (trace.HasLine)
            pages.Line([start, start with { X = start.X + length }], LinePen);
        if (trace.HasMarkers)
            DrawMarker(start with { X = start.X + length / 2 });
    }

    private static bool IsFinite(Spot spot) => double.IsFinite(spot.X) && double.IsFinite(spot.Y);

    private static List<Spot> Thinned(List<Spot> line)
    {
        List<Spot> corners = Simplification.Of(line);
        int stride = corners.Count / MostCorners;
        return stride < 2 ? corners : [.. corners.Where((_, i) => i % stride == 0 || i == corners.Count - 1)];
    }

    private void DrawLine(Frame frame)
    {
        List<Spot> piece = new(trace.Points.Count);
        for (int i = 0; i < trace.Points.Count; i++)
        {
            PlotPoint point = trace.Points[i];
            Spot spot = frame.SpotOf(point.X, point.Y);
            if (IsFinite(spot))
                piece.Add(spot);
            if (!double.IsNaN(point.Y) && i < trace.Points.Count - 1)
                continue;

            foreach (List<Spot> inside in frame.Clip(piece))
                pages.Line(Thinned(inside), LinePen);
            piece.Clear();
        }
    }

    private void DrawPoint(PlotPoint point, Frame frame)
    {
        if (point.Bar is { } bar && double.IsFinite(point.Y))
            DrawBar(frame.SpotOf(point.X, bar.Low), frame.SpotOf(point.X, bar.High), frame);
        if (!trace.HasMarkers)
            return;
        Spot spot = frame.SpotOf(point.X, point.Y);
        if (frame.Holds(spot))
            DrawMarker(spot);
    }

    private void DrawBar(Spot low, Spot high, Frame frame)
    {
        if (!IsFinite(low) || !IsFinite(high))
            return;
        foreach (List<Spot> inside in frame.Clip([low, high]))
            pages.Line(inside, new Pen(colour, BarWidth));
    }

    private void DrawMarker(Spot centre)
    {
        double radius = trace.HasLine ? RadiusOnLine : RadiusAlone;
        var pen = new Pen(colour, MarkerOutline);
        bool isFilled = trace.Mark != Mark.OpenPoints;
        Spot[]? shape = Palette.MarkerOf(trace.Ink) switch
        {
            Marker.Square => Square,
            Marker.Diamond => Diamond,
            Marker.TriangleUp => TriangleUp,
            Marker.TriangleDown => TriangleDown,
            _ => null,
        };
        if (shape is null)
        {
            pages.Circle(centre, radius, pen, isFilled);
            return;
        }

        List<Spot> corners = [];
        foreach (Spot corner in shape)
            corners.Add(new Spot(centre.X + radius * corner.X, centre.Y + radius * corner.Y));
        pages.Polygon(corners, pen, isFilled);
    }
}
