using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>Draws one figure with ScottPlot. The title and the legend stand above the axes, so they never cover data.</summary>
internal sealed class FigureRenderer(Figure figure, float width, float height, SKCanvas canvas)
{
    private const float TextSize = 6.5f;
    private const float LegendRow = 9;
    private const float Sample = 13;
    private const float Right = 9;
    private const int MostPoints = 200;
    private const int Bands = 16;

    public void Render(IReadOnlyList<Figure> row)
    {
        using var plot = new Plot();
        using var paint = Paint.NewDisposablePaint();
        float top = 13 + LegendRow * (figure.HeatMap is null ? row.Max(each => Legend(each, paint, draw: false)) : 2);
        Trace[] data = [.. figure.Traces.Where(trace => !trace.IsGuide)];
        var y = new Scale(
            figure.Y,
            data.SelectMany(trace => trace.Points)
                .SelectMany(point => point.Bar is { } bar ? [point.Y, bar.Low, bar.High] : new[] { point.Y }),
            height - top - 26,
            false
        );
        float left = 18 + y.Ticks.Select(tick => tick.Label.Length).Append(3).Max() * 4f;
        var x = new Scale(
            figure.X,
            data.SelectMany(trace => trace.Points).Select(point => point.X),
            width - left - Right,
            true
        );
        float bottom = x.IsSlanted ? 20 + x.Ticks.Max(tick => tick.Label.Length) * 2.9f : 26;

        plot.FigureBackground.Color = Colors.Transparent;
        plot.Layout.Fixed(new PixelPadding(left, Right, bottom, top));
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        (plot.Grid.MajorLineColor, plot.Grid.MajorLineWidth) = (Color.FromARGB(0xFFEAEAEA), 0.4f);
        foreach (IAxis axis in plot.Axes.GetAxes())
            Style(
                axis,
                axis.Edge switch
                {
                    Edge.Bottom => x,
                    Edge.Left => y,
                    _ => null,
                }
            );
        if (figure.HeatMap is { } map)
            AddMap(plot, map);
        foreach (Trace trace in figure.Traces)
            Add(plot, trace, x, y);

        // Plot.Render would go through these twice, and a PDF keeps both passes.
        using var pack = new RenderPack(plot, new PixelRect(0, width, height, 0), canvas);
        foreach (IRenderAction action in plot.RenderManager.RenderActions)
        {
            pack.CanvasState.Save();
            action.Render(pack);
            pack.CanvasState.RestoreAll();
        }

        Text(figure.Title, left, 8, SKTextAlign.Left, bold: true);
        Text(figure.X.Label, (left + width - Right) / 2, height - 4, SKTextAlign.Center);
        canvas.Save();
        canvas.RotateDegrees(-90);
        Text(figure.Y.Label, -(top + height - bottom) / 2, 8, SKTextAlign.Center);
        canvas.Restore();
        if (figure.HeatMap is null)
            Legend(figure, paint, draw: true);
        else
            ColourBar(figure.HeatMap, left);
    }

    private static void Style(IAxis axis, Scale? scale)
    {
        axis.TickGenerator = new NumericManual(scale?.Ticks ?? []);
        (axis.FrameLineStyle.Width, axis.FrameLineStyle.Color) = (0.5f, Palette.Of(Ink.Grey));
        (axis.MajorTickStyle.Length, axis.MajorTickStyle.Width, axis.MinorTickStyle.Length, axis.MinorTickStyle.Width) =
            (2.5f, 0.5f, 1.5f, 0.4f);
        (axis.TickLabelStyle.Font, axis.TickLabelStyle.FontSize, axis.Label.IsVisible) = (
            Typefaces.Regular,
            TextSize,
            false
        );
        if (scale is { IsSlanted: true })
            (axis.TickLabelStyle.Rotation, axis.TickLabelStyle.Alignment) = (-45, Alignment.MiddleRight);
    }

    private static LineStyle LineOf(Trace trace) =>
        new()
        {
            Color = Palette.Of(trace.Ink),
            Width =
                trace.Mark is Mark.Points or Mark.OpenPoints ? 0
                : trace.Ink.Kind != InkKind.Series ? 0.7f
                : 1.1f,
            Pattern = trace.Mark switch
            {
                Mark.Dashed => new([3.5f, 2.5f], 0, "dashed"),
                Mark.Dotted => new([0.6f, 2], 0, "dotted"),
                _ => LinePattern.Solid,
            },
        };

    private static MarkerStyle MarkerOf(Trace trace) =>
        trace.Mark is Mark.Points or Mark.OpenPoints or Mark.LineAndPoints
            ? new(Palette.Marker(trace), trace.Mark == Mark.LineAndPoints ? 3 : 3.8f, Palette.Of(trace.Ink))
            {
                LineWidth = 0.6f,
            }
            : MarkerStyle.None;

    private static void Add(Plot plot, Trace trace, Scale x, Scale y)
    {
        int stride = Max(
            1,
            trace.Points.Count / (trace.Mark is Mark.Points or Mark.OpenPoints ? 2 * MostPoints : MostPoints)
        );
        List<Coordinates> points = [];
        for (int i = 0; i < trace.Points.Count; i++)
        {
            if (
                (i % stride != 0 && i != trace.Points.Count - 1)
                || new Coordinates(x.Along(trace.Points[i].X), y.Along(trace.Points[i].Y))
                    is not { AreReal: true } point
            )
                continue;
            points.Add(point);
            if (trace.Points[i].Bar is var (low, high) && double.IsFinite(low + high))
                plot.Add.Line(point.X, low, point.X, high).LineStyle = new LineStyle
                {
                    Width = 0.6f,
                    Color = Palette.Of(trace.Ink),
                };
        }

        if (points.Count == 0)
            return;
        var scatter = plot.Add.Scatter(points);
        (scatter.LineStyle, scatter.MarkerStyle) = (LineOf(trace), MarkerOf(trace));
    }

    /// <summary>Runs of one band in y become one rectangle, which keeps a vector map small.</summary>
    private static void AddMap(Plot plot, HeatMap map)
    {
        static double Edge(IReadOnlyList<double> centres, int i) =>
            (centres[Max(0, i - 1)] + centres[Min(i, centres.Count - 1)]) / 2;
        int Band(double value) =>
            map.High > map.Low
                ? Clamp((int)((value - map.Low) / (map.High - map.Low) * (Bands + 1)), 0, Bands)
                : Bands / 2;
        Color[] colours = [.. Enumerable.Range(0, Bands + 1).Select(band => Palette.Band(map, (double)band / Bands))];
        for (int i = 0; i < map.X.Count; i++)
        {
            for (int from = 0, to = 1; from < map.Y.Count; from = to++)
            {
                int band = Band(map.Values[i][from]);
                while (to < map.Y.Count && Band(map.Values[i][to]) == band)
                    to++;
                var cell = plot.Add.Rectangle(Edge(map.X, i), Edge(map.X, i + 1), Edge(map.Y, from), Edge(map.Y, to));
                (cell.FillColor, cell.LineColor, cell.LineWidth) = (colours[band], colours[band], 0.3f);
            }
        }
    }

    private void ColourBar(HeatMap map, float left)
    {
        float step = (width - left - Right) / (Bands + 1);
        using var fill = new SKPaint();
        for (int band = 0; band <= Bands; band++)
        {
            fill.Color = Palette.Band(map, (double)band / Bands).ToSKColor();
            canvas.DrawRect(left + band * step, 12, step + 0.2f, 6, fill);
        }

        Text(Number(Abs(map.Low) < 1e-9 * Abs(map.High) ? 0 : map.Low, 2), left, 26, SKTextAlign.Left);
        Text(Number(map.High, 2), width - Right, 26, SKTextAlign.Right);
    }

    /// <summary>Returns the number of rows that it takes.</summary>
    private int Legend(Figure of, Paint paint, bool draw)
    {
        const float Start = 22;
        using var font = new SKFont(Typefaces.Regular, TextSize);
        float at = Start;
        int rows = 0;
        foreach (Trace trace in of.Traces.Where(trace => trace.Label is not null && trace.Points.Count > 0))
        {
            string label = trace.Label!;
            float size = Sample + 10 + font.MeasureText(label);
            float level;
            (rows, at) = rows == 0 || at + size > width + 5 ? (rows + 1, Start) : (rows, at);
            level = 7 + LegendRow * rows;
            if (draw)
            {
                Drawing.DrawLine(canvas, paint, new Pixel(at, level), new Pixel(at + Sample, level), LineOf(trace));
                Drawing.DrawMarker(canvas, paint, new Pixel(at + Sample / 2, level), MarkerOf(trace));
                Text(label, at + Sample + 3, level + 2.3f, SKTextAlign.Left);
            }

            at += size;
        }

        return Max(1, rows);
    }

    private void Text(string text, float x, float y, SKTextAlign align, bool bold = false)
    {
        using var font = new SKFont(bold ? Typefaces.Bold : Typefaces.Regular, bold ? TextSize + 0.5f : TextSize)
        {
            LinearMetrics = true,
            Subpixel = true,
            Hinting = SKFontHinting.None,
        };
        using var ink = new SKPaint { Color = Palette.Of(Ink.Black).ToSKColor() };
        canvas.DrawText(text, x, y, align, font, ink);
    }
}
