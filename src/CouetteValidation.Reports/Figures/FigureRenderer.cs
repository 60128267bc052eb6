using CouetteValidation.Reports.Typography;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>
/// Draws one figure with ScottPlot. The title and the legend stand above the axes, so they never cover data. Lengths
/// are in points.
/// </summary>
internal sealed class FigureRenderer
{
    // The margins round the axes. The legend adds to the top one, and the names of ticks to two others.
    private const float TopMargin = 13;
    private const float LeftMargin = 18;
    private const float RightMargin = 9;
    private const float BottomMargin = 26;
    private const float BottomMarginUnderSlant = 20;
    private const float TickLetterWidth = 4;
    private const float SlantedLetterHeight = 2.9f;
    private const int FewestTickLetters = 3;
    private const float SlantInDegrees = -45;

    // Each from its own edge of the figure.
    private const float TitleBaseline = 8;
    private const float XLabelBaseline = 4;
    private const float YLabelBaseline = 8;

    private const float FrameWidth = 0.5f;
    private const float GridWidth = 0.4f;
    private const float MajorTickLength = 2.5f;
    private const float MinorTickLength = 1.5f;

    private readonly Figure figure;
    private readonly float width;
    private readonly float height;
    private readonly HeatMapPainter? heatMap;
    private readonly Scale x;
    private readonly Scale y;
    private readonly PixelPadding margins;

    /// <summary>All the figures of a row leave room for its tallest legend, so that their axes line up.</summary>
    public FigureRenderer(Figure figure, float width, float height, IReadOnlyList<Figure> row)
    {
        this.figure = figure;
        this.width = width;
        this.height = height;
        heatMap = figure.HeatMap is null ? null : new HeatMapPainter(figure.HeatMap);

        int legendRows = heatMap is null
            ? row.Max(neighbour => new FigureLegend(neighbour, width).Rows)
            : HeatMapPainter.LegendRows;
        float top = TopMargin + FigureLegend.RowHeight * legendRows;

        // The ticks of y decide the left margin, and so the room for the ticks of x.
        PlotPoint[] data = [.. figure.Traces.Where(trace => !trace.IsGuide).SelectMany(trace => trace.Points)];
        y = Scale.Vertical(figure.Y, data.SelectMany(HeightsOf), height - top - BottomMargin);
        float left = LeftMargin + Max(y.LongestLabel, FewestTickLetters) * TickLetterWidth;
        x = Scale.Horizontal(figure.X, data.Select(point => point.X), width - left - RightMargin);
        float bottom = x.IsSlanted ? BottomMarginUnderSlant + x.LongestLabel * SlantedLetterHeight : BottomMargin;
        margins = new PixelPadding(left, RightMargin, bottom, top);
    }

    public void Draw(SKCanvas canvas)
    {
        using var plot = new Plot();
        SetUpAxes(plot);
        heatMap?.AddTo(plot);
        foreach (Trace trace in figure.Traces)
            TracePainter.Add(plot, trace, x, y);
        RenderOnce(plot, canvas);

        DrawTitles(canvas);
        if (heatMap is null)
            new FigureLegend(figure, width).Draw(canvas);
        else
            heatMap.DrawColourBar(canvas, margins.Left, width - margins.Right);
    }

    private static IEnumerable<double> HeightsOf(PlotPoint point) =>
        point.Bar is { } bar ? [point.Y, bar.Low, bar.High] : [point.Y];

    private static void Style(IAxis axis, Scale? scale)
    {
        axis.TickGenerator = new NumericManual(scale?.Ticks ?? []);
        axis.FrameLineStyle.Width = FrameWidth;
        axis.FrameLineStyle.Color = Palette.Of(Ink.Grey);
        axis.MajorTickStyle.Length = MajorTickLength;
        axis.MajorTickStyle.Width = FrameWidth;
        axis.MinorTickStyle.Length = MinorTickLength;
        axis.MinorTickStyle.Width = GridWidth;
        axis.TickLabelStyle.Font = Typefaces.Regular;
        axis.TickLabelStyle.FontSize = FigureText.Size;
        axis.Label.IsVisible = false;
        if (scale is { IsSlanted: true })
        {
            axis.TickLabelStyle.Rotation = SlantInDegrees;
            axis.TickLabelStyle.Alignment = Alignment.MiddleRight;
        }
    }

    private void SetUpAxes(Plot plot)
    {
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Layout.Fixed(margins);
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Grid.MajorLineColor = Palette.GridLines;
        plot.Grid.MajorLineWidth = GridWidth;
        Style(plot.Axes.Bottom, x);
        Style(plot.Axes.Left, y);
        Style(plot.Axes.Top, scale: null);
        Style(plot.Axes.Right, scale: null);
    }

    /// <summary>Plot.Render would go through these actions twice, and a PDF keeps both passes.</summary>
    private void RenderOnce(Plot plot, SKCanvas canvas)
    {
        using var pack = new RenderPack(plot, new PixelRect(0, width, height, 0), canvas);
        foreach (IRenderAction action in plot.RenderManager.RenderActions)
        {
            pack.CanvasState.Save();
            action.Render(pack);
            pack.CanvasState.RestoreAll();
        }
    }

    private void DrawTitles(SKCanvas canvas)
    {
        float middleX = (margins.Left + width - margins.Right) / 2;
        float middleY = (margins.Top + height - margins.Bottom) / 2;
        FigureText.DrawTitle(canvas, figure.Title, margins.Left, TitleBaseline);
        FigureText.Draw(canvas, figure.X.Label, middleX, height - XLabelBaseline, SKTextAlign.Center);

        canvas.Save();
        canvas.RotateDegrees(-90);
        FigureText.Draw(canvas, figure.Y.Label, -middleY, YLabelBaseline, SKTextAlign.Center);
        canvas.Restore();
    }
}
