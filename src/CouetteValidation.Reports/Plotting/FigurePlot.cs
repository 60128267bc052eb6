using CouetteValidation.Reports.Paper;
using ScottPlot;
using ScottPlot.Plottables;
using SkiaSharp;
using Palette = CouetteValidation.Reports.Figures.Palette;

namespace CouetteValidation.Reports.Plotting;

/// <summary>
/// One figure as a plot of ScottPlot's. The title and the legend stand above the axes, so they never cover data.
/// Lengths are in points.
/// </summary>
internal sealed class FigurePlot : IDisposable
{
    private const double TitleTop = 1.5;
    private const double RoomForTitle = 11;
    private const double SpaceUnderLegend = 2.5;
    private const double RoomForAxisLabel = 12.5;
    private const double UsualBottomMargin = 25;

    // Wide enough for most numbers, so that figures above each other line up.
    private const double LeastLeftMargin = 33;

    // Long names in a low figure then reach beyond it, rather than turn its axes upside down.
    private const double LeastFrameHeight = 30;

    private const double LegendLeft = 22;
    private const double LegendRow = 9;
    private const double GridWidth = 0.4;

    // A heat map's colour bar stands where the legend would.
    private const double BarHeight = 5;
    private const double RoomForColourBar = 19;

    private readonly Plot plot = new();
    private readonly Paint paint = Paint.NewDisposablePaint();
    private readonly Figure figure;
    private readonly FigureText text;
    private readonly FigureSize size;
    private readonly TraceLook[] looks;
    private readonly AxisRange x;
    private readonly AxisRange y;

    public FigurePlot(Figure figure, FigureSize size, FigureText text)
    {
        bool needsOneScale = size.IsForGreyscale && figure.HeatMap is not null;
        this.figure = needsOneScale ? figure with { HeatMap = figure.HeatMap! with { IsSigned = false } } : figure;
        this.size = size;
        this.text = text;
        TraceLook[] inColour = [.. figure.Traces.Select(TraceLook.Of)];
        looks = size.IsForGreyscale ? TraceLook.ForGreyscale(inColour) : inColour;
        x = AxisRange.Horizontal(figure);
        y = AxisRange.Vertical(figure);

        Pixels.MeasureExactly(paint.SKFont);
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Grid.IsVisible = figure.HeatMap is null;
        plot.Grid.MajorLineColor = Pixels.Colour(Palette.GridLines);
        plot.Grid.MajorLineWidth = Pixels.Of(GridWidth);
        foreach (IAxis axis in plot.Axes.GetAxes())
            AxisSetup.Frame(axis);
        SetUpLegend();
    }

    /// <summary>An empty legend keeps one row.</summary>
    public double LegendHeight
    {
        get
        {
            if (figure.HeatMap is not null)
                return RoomForColourBar;
            if (plot.Legend.ManualItems.Count == 0)
                return LegendRow;
            double height = plot.Legend.GetLayout(LegendArea.Size, paint).LegendRect.Height / Pixels.PerPoint;
            return Max(LegendRow, height);
        }
    }

    private PixelRect LegendArea =>
        new(Pixels.Of(LegendLeft), Pixels.Of(size.Width), Pixels.Of(size.Height), Pixels.Of(RoomForTitle));

    /// <param name="canvas">Of the figure's size.</param>
    /// <param name="legendHeight">The room to leave for the legend.</param>
    public void Draw(SKCanvas canvas, double legendHeight)
    {
        Area area = FitAxes(top: RoomForTitle + legendHeight + SpaceUnderLegend);
        DrawData(canvas, area);

        var title = new LabelStyle { Alignment = Alignment.UpperLeft };
        Pixels.SetType(title, TextStyle.FigureTitle);
        title.Render(canvas, new Pixel(Pixels.Of(area.Left), Pixels.Of(TitleTop)), paint, text.Letters(figure.Title));
        plot.Legend.Render(canvas, paint, LegendArea, Alignment.UpperLeft);
        if (figure.HeatMap is not { } map)
            return;

        using var bar = new FigurePlot(new HeatMapPlot(map).ColourBar(), size, text);
        new AxisSetup(bar.plot.Axes.Bottom, bar.figure.X, bar.x, text, paint).Fit(area.Width);
        bar.DrawData(canvas, area with { Top = RoomForTitle + 1, Height = BarHeight });
    }

    public void Dispose()
    {
        plot.Dispose();
        paint.Dispose();
    }

    private void SetUpLegend()
    {
        Legend legend = plot.Legend;
        legend.IsVisible = false;
        legend.DisplayPlottableLegendItems = false;
        legend.Orientation = Orientation.Horizontal;
        legend.TightHorizontalWrapping = true;
        legend.Padding = PixelPadding.Zero;
        legend.SymbolWidth = Pixels.Of(size.IsForGreyscale ? 17 : 13);
        legend.SymbolPadding = Pixels.Of(3);
        legend.InterItemPadding = new PixelPadding(0, Pixels.Of(6), Pixels.Of(1.4), 0);
        legend.BackgroundColor = Colors.Transparent;
        legend.ShadowColor = Colors.Transparent;
        legend.OutlineWidth = 0;
        foreach (var (trace, look) in figure.Traces.Zip(looks))
        {
            if (trace.Label is null || trace.Points.Count == 0)
                continue;
            var item = new LegendItem
            {
                LabelText = text.Letters(trace.Label),
                LineStyle = look.Line,
                MarkerStyle = look.Marker,
                FillColor = Colors.Transparent,
            };
            Pixels.SetType(item.LabelStyle, TextStyle.Figure);
            Pixels.CentreDigits(item.LabelStyle);
            legend.ManualItems.Add(item);
        }
    }

    /// <summary>The ticks of y decide the left margin, and so the room for the ticks of x.</summary>
    private Area FitAxes(double top)
    {
        const double TickAndGap = 5;
        var up = new AxisSetup(plot.Axes.Left, figure.Y, y, text, paint);
        var across = new AxisSetup(plot.Axes.Bottom, figure.X, x, text, paint);
        double usualHeight = Max(LeastFrameHeight, size.Height - top - UsualBottomMargin);
        double left = Max(LeastLeftMargin, RoomForAxisLabel + TickAndGap + up.Fit(usualHeight));
        double width = size.Width - left - AxisSetup.RoomBeyondEnd;
        double bottom = RoomForAxisLabel + TickAndGap + across.Fit(width);
        double height = Max(LeastFrameHeight, size.Height - top - bottom);
        up.Fit(height);

        // An axis puts its label at the outer edge of its own room.
        const double Inset = 1.5;
        plot.Axes.Left.LockSize(Pixels.Of(left - Inset));
        plot.Axes.Bottom.LockSize(Pixels.Of(bottom));
        return new Area(left, top, width, height);
    }

    private void DrawData(SKCanvas canvas, Area area)
    {
        var whole = new PixelRect(new PixelSize(Pixels.Of(size.Width), Pixels.Of(size.Height)));
        var corner = new Pixel(Pixels.Of(area.Left), Pixels.Of(area.Top));
        plot.Layout.Fixed(new PixelRect(corner, new PixelSize(Pixels.Of(area.Width), Pixels.Of(area.Height))));
        if (figure.HeatMap is { } map)
            new HeatMapPlot(map, isOfCategories: figure.X.Categories is not null).AddTo(plot, x, y, area);
        var traces = new TracePlot(plot, x, y, area);
        foreach (var (trace, look) in figure.Traces.Zip(looks))
            traces.Add(trace, look);

        // Plot.Render would go through these twice, and a vector file keeps both passes.
        using var pack = new RenderPack(plot, whole, canvas);
        Pixels.MeasureExactly(pack.Paint.SKFont);
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        foreach (IRenderAction action in plot.RenderManager.RenderActions)
        {
            pack.CanvasState.Save();
            action.Render(pack);
            pack.CanvasState.RestoreAll();
        }

        foreach (Scatter markers in traces.Markers)
        {
            markers.Axes = new Axes
            {
                XAxis = plot.Axes.Bottom,
                YAxis = plot.Axes.Left,
                DataRect = pack.DataRect,
            };
            markers.Render(pack);
        }
    }
}
