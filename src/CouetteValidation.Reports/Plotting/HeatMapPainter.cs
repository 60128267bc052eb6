using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Plotting;

/// <summary>Draws a heat map in bands of colour, and the bar that explains them. Lengths are in points.</summary>
internal sealed class HeatMapPainter(Pages pages, HeatMap map, Frame frame)
{
    /// <summary>The colour bar and its numbers take as much room as this many rows of a legend.</summary>
    public const int LegendRows = 2;

    // An odd number, so that a signed map has a white band about zero.
    private const int Bands = 17;

    // Neighbours overlap a little, or viewers would show hairlines between them.
    private const double Overlap = 0.3;

    private const double BarTop = 12;
    private const double BarHeight = 6;
    private const double NumbersBaseline = 26;
    private const int Digits = 2;

    // A low end that is this small beside the high one is shown as 0.
    private const double RoundOff = 1e-9;

    private readonly int[] colours =
    [
        .. Enumerable.Range(0, Bands).Select(band => Palette.Band(map, (double)band / (Bands - 1))),
    ];

    public void Draw(double figureTop)
    {
        for (int column = 0; column < map.X.Count; column++)
            DrawColumn(column);
        DrawColourBar(figureTop);
    }

    /// <summary>Where cell i starts: midway from the centre before it, or at the first or the last centre.</summary>
    private static double Edge(IReadOnlyList<double> centres, int i) =>
        (centres[Max(0, i - 1)] + centres[Min(i, centres.Count - 1)]) / 2;

    private void DrawColourBar(double figureTop)
    {
        Box area = frame.Box;
        double step = area.Width / Bands;
        for (int band = 0; band < Bands; band++)
            pages.Fill(area.Left + band * step, figureTop + BarTop, step + Overlap, BarHeight, colours[band]);

        SetText low = pages.Set(Number(Abs(map.Low) < RoundOff * Abs(map.High) ? 0 : map.Low, Digits));
        SetText high = pages.Set(Number(map.High, Digits));
        double baseline = figureTop + NumbersBaseline;
        pages.Text(low, area.Left, baseline, TextStyle.Figure);
        pages.Text(high, area.Right - pages.Measure(high, TextStyle.Figure), baseline, TextStyle.Figure);
    }

    /// <summary>The nearest spot inside the frame.</summary>
    private Spot Corner(int column, int row)
    {
        Spot spot = frame.SpotOf(Edge(map.X, column), Edge(map.Y, row));
        Box area = frame.Box;
        return new Spot(Clamp(spot.X, area.Left, area.Right), Clamp(spot.Y, area.Top, area.Bottom));
    }

    /// <summary>Runs of one band in y become one rectangle, which keeps a vector map small.</summary>
    private void DrawColumn(int column)
    {
        IReadOnlyList<double> values = map.Values[column];
        int start = 0;
        while (start < map.Y.Count)
        {
            int band = BandOf(values[start]);
            int end = start + 1;
            while (end < map.Y.Count && BandOf(values[end]) == band)
                end++;

            Spot topLeft = Corner(column, end);
            Spot bottomRight = Corner(column + 1, start);
            double width = bottomRight.X - topLeft.X + Overlap;
            pages.Fill(topLeft.X, topLeft.Y, width, bottomRight.Y - topLeft.Y + Overlap, colours[band]);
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
