using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Plotting;

/// <summary>
/// Draws one figure on the page. The title and the legend stand above the axes, so they never cover data. Lengths are
/// in points.
/// </summary>
internal sealed class FigureRenderer
{
    // The margins round the axes. The legend adds to the top one, and the labels of ticks to two others.
    private const double TopMargin = 13;
    private const double RoomForAxisLabel = 13;
    private const double RightMargin = 9;
    private const double UsualBottomMargin = 25;

    // Wide enough for most numbers, so that figures above each other line up.
    private const double LeastLeftMargin = 33;

    // Long names in a low figure then reach beyond it, rather than turn its axes upside down.
    private const double LeastFrameHeight = 30;

    // Each from its own edge of the figure.
    private const double TitleBaseline = 8;
    private const double XLabelBaseline = 5;
    private const double YLabelBaseline = 8;

    private const double MajorTickLength = 2.5;
    private const double MinorTickLength = 1.5;

    private static readonly Pen FramePen = new(Palette.Rgb(Ink.Grey), 0.5);
    private static readonly Pen GridPen = new(Palette.GridLines, 0.4);

    private readonly Pages pages;
    private readonly Figure figure;
    private readonly Box box;
    private readonly Frame frame;
    private readonly TickLabels xLabels;
    private readonly TickLabels yLabels;

    private FigureRenderer(Pages pages, Figure figure, Box box, int legendRows)
    {
        this.pages = pages;
        this.figure = figure;
        this.box = box;
        double top = TopMargin + FigureLegend.RowHeight * legendRows;

        // The ticks of y decide the left margin, and so the room for the ticks of x.
        double usualHeight = box.Height - top - UsualBottomMargin;
        Scale y = Scale.Vertical(figure, usualHeight);
        double left = Max(LeastLeftMargin, RoomForAxisLabel + TickLabels.Beside(pages, y, usualHeight).Width);
        double width = box.Width - left - RightMargin;
        Scale x = Scale.Horizontal(figure, width);
        xLabels = TickLabels.Under(pages, x, width);
        double height = Max(LeastFrameHeight, box.Height - top - xLabels.Height - RoomForAxisLabel);
        yLabels = TickLabels.Beside(pages, y, height);
        frame = new Frame(new Box(box.Left + left, box.Top + top, width, height), x, y);
    }

    /// <summary>
    /// From the first box rightwards. All leave room for the tallest legend, so that their axes line up.
    /// </summary>
    public static void DrawRow(Pages pages, List<Figure> row, Box first)
    {
        List<FigureLegend> legends = row.ConvertAll(figure => new FigureLegend(pages, figure, first.Width));
        int tallest = legends.Max(legend => legend.Rows);
        for (int i = 0; i < row.Count; i++)
        {
            Box box = first with { Left = first.Left + i * first.Width };
            int legendRows = row[i].HeatMap is null ? tallest : HeatMapPainter.LegendRows;
            new FigureRenderer(pages, row[i], box, legendRows).Draw(legends[i]);
        }
    }

    private void Draw(FigureLegend legend)
    {
        pages.Text(pages.Set(figure.Title), frame.Box.Left, box.Top + TitleBaseline, TextStyle.FigureTitle);
        if (figure.HeatMap is { } map)
        {
            new HeatMapPainter(pages, map, frame).Draw(box.Top);
        }
        else
        {
            legend.Draw(box);
            DrawGrid();
        }

        DrawAxes();
        DrawLabels();
        foreach (Trace trace in figure.Traces)
            new TracePainter(pages, trace).Draw(frame);
    }

    private void DrawGrid()
    {
        Box area = frame.Box;
        foreach (double place in xLabels.Places())
            pages.Line([new Spot(frame.Across(place), area.Top), new Spot(frame.Across(place), area.Bottom)], GridPen);
        foreach (double place in yLabels.Places())
            pages.Line([new Spot(area.Left, frame.Down(place)), new Spot(area.Right, frame.Down(place))], GridPen);
    }

    private void DrawAxes()
    {
        Box area = frame.Box;
        List<Spot> corners =
        [
            new(area.Left, area.Top),
            new(area.Right, area.Top),
            new(area.Right, area.Bottom),
            new(area.Left, area.Bottom),
        ];
        pages.Polygon(corners, FramePen, isFilled: false);

        foreach (double place in xLabels.Places())
            DrawTickUnder(place, MajorTickLength);
        foreach (double place in frame.X.UnlabelledPlaces())
            DrawTickUnder(place, MinorTickLength);
        foreach (double place in yLabels.Places())
            DrawTickBeside(place, MajorTickLength);
        foreach (double place in frame.Y.UnlabelledPlaces())
            DrawTickBeside(place, MinorTickLength);
    }

    private void DrawTickUnder(double place, double length)
    {
        var foot = new Spot(frame.Across(place), frame.Box.Bottom);
        pages.Line([foot, foot with { Y = foot.Y + length }], FramePen);
    }

    private void DrawTickBeside(double place, double length)
    {
        var foot = new Spot(frame.Box.Left, frame.Down(place));
        pages.Line([foot, foot with { X = foot.X - length }], FramePen);
    }

    private void DrawLabels()
    {
        Box area = frame.Box;
        TextStyle style = TextStyle.Figure;
        xLabels.DrawUnder(frame);
        SetText across = pages.Set(figure.X.Label);
        double left = area.Left + (area.Width - pages.Measure(across, style)) / 2;
        pages.Text(across, left, box.Bottom - XLabelBaseline, style);

        yLabels.DrawBeside(frame);
        SetText up = pages.Set(figure.Y.Label);
        double bottom = area.Bottom - (area.Height - pages.Measure(up, style)) / 2;
        pages.TurnedText(up, new Spot(box.Left + YLabelBaseline, bottom), degrees: 90, style);
    }
}
