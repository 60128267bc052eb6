using ScottPlot;
using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>Draws a heat map in bands of colour, and the bar that explains them. Lengths are in points.</summary>
internal sealed class HeatMapPainter(HeatMap map)
{
    /// <summary>The colour bar and its numbers take as much room as this many rows of a legend.</summary>
    public const int LegendRows = 2;

    // An odd number, so that a signed map has a white band about zero.
    private const int Bands = 17;

    // Neighbours overlap a little, or viewers would show hairlines between them.
    private const float CellOutline = 0.3f;
    private const float BarOverlap = 0.2f;

    private const float BarTop = 12;
    private const float BarHeight = 6;
    private const float NumbersBaseline = 26;
    private const int Digits = 2;

    // A low end that is this small beside the high one is shown as 0.
    private const double RoundOff = 1e-9;

    private readonly Color[] colours =
    [
        .. Enumerable.Range(0, Bands).Select(band => Palette.Band(map, (double)band / (Bands - 1))),
    ];

    public void AddTo(Plot plot)
    {
        for (int column = 0; column < map.X.Count; column++)
            AddColumn(plot, column);
    }

    public void DrawColourBar(SKCanvas canvas, float left, float right)
    {
        float step = (right - left) / Bands;
        using var fill = new SKPaint();
        for (int band = 0; band < Bands; band++)
        {
            fill.Color = colours[band].ToSKColor();
            canvas.DrawRect(left + band * step, BarTop, step + BarOverlap, BarHeight, fill);
        }

        double low = Abs(map.Low) < RoundOff * Abs(map.High) ? 0 : map.Low;
        FigureText.Draw(canvas, Number(low, Digits), left, NumbersBaseline, SKTextAlign.Left);
        FigureText.Draw(canvas, Number(map.High, Digits), right, NumbersBaseline, SKTextAlign.Right);
    }

    /// <summary>Where cell i starts: midway from the centre before it, or at the first or the last centre.</summary>
    private static double Edge(IReadOnlyList<double> centres, int i) =>
        (centres[Max(0, i - 1)] + centres[Min(i, centres.Count - 1)]) / 2;

    /// <summary>Runs of one band in y become one rectangle, which keeps a vector map small.</summary>
    private void AddColumn(Plot plot, int column)
    {
        IReadOnlyList<double> values = map.Values[column];
        double left = Edge(map.X, column);
        double right = Edge(map.X, column + 1);
        int start = 0;
        while (start < map.Y.Count)
        {
            int band = BandOf(values[start]);
            int end = start + 1;
            while (end < map.Y.Count && BandOf(values[end]) == band)
                end++;

            var run = plot.Add.Rectangle(left, right, Edge(map.Y, start), Edge(map.Y, end));
            run.FillColor = colours[band];
            run.LineColor = colours[band];
            run.LineWidth = CellOutline;
            start = end;
        }
    }

    private int BandOf(double value)
    {
        bool hasRange = map.High > map.Low;
        if (!hasRange)
            return Bands / 2;
        double fraction = (value - map.Low) / (map.High - map.Low);
        return Clamp((int)(fraction * Bands), 0, Bands - 1);
    }
}
