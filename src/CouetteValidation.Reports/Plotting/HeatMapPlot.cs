using CouetteValidation.Reports.Paper;
using ScottPlot;
using Palette = CouetteValidation.Reports.Figures.Palette;

namespace CouetteValidation.Reports.Plotting;

/// <summary>A heat map as rectangles in bands of colour. ScottPlot's own heat map is a bitmap.</summary>
internal sealed class HeatMapPlot(HeatMap map, bool isOfCategories = false)
{
    // An odd number, so that a signed map has a white band about zero.
    private const int Bands = 17;

    // The band of a cell without a value, which is left blank.
    private const int NoBand = -1;

    // In points. Neighbours overlap a little, or viewers would show hairlines between them.
    private const double Overlap = 0.3;

    /// <summary>The figure whose one row has each band at its value.</summary>
    public Figure ColourBar()
    {
        double span = map.High > map.Low ? map.High - map.Low : 1;
        double[] values = [.. Enumerable.Range(0, Bands).Select(band => map.Low + span * (band + 0.5) / Bands)];
        double[] places = [values[0] - span / Bands, .. values, values[^1] + span / Bands];
        HeatMap bar = map with { X = places, Y = [0, 1], Values = [.. places.Select(value => new[] { value, value })] };
        var across = new Axis("", Min: map.Low, Max: map.Low + span);
        return new Figure("", across, new Axis("", Min: 0, Max: 1), []) { HeatMap = bar };
    }

    /// <summary>Runs of one band in y become one rectangle, which keeps the file small.</summary>
    public void AddTo(Plot plot, AxisRange x, AxisRange y, Area area)
    {
        double overlapAcross = Overlap * x.Span / area.Width;
        double overlapUp = Overlap * y.Span / area.Height;
        for (int column = 0; column < map.X.Count; column++)
        {
            double left = x.Place(Edge(map.X, column));
            double right = x.Place(Edge(map.X, column + 1)) + overlapAcross;
            int[] bands = [.. map.Values[column].Select(BandOf)];
            int start = 0;
            for (int end = 1; end <= bands.Length; end++)
            {
                if (end < bands.Length && bands[end] == bands[start])
                    continue;
                if (bands[start] != NoBand)
                {
                    double top = y.Place(Edge(map.Y, end)) + overlapUp;
                    var cell = plot.Add.Rectangle(left, right, y.Place(Edge(map.Y, start)), top);
                    cell.FillColor = Pixels.Colour(Palette.Band(map, (double)bands[start] / (Bands - 1)));
                    cell.LineWidth = 0;
                }

                start = end;
            }
        }
    }

    /// <summary>
    /// Where cell i starts: midway from the centre before it. A field ends at its first and last centres, but every
    /// category has a whole cell.
    /// </summary>
    private double Edge(IReadOnlyList<double> centres, int i) =>
        isOfCategories ? i - 0.5 : (centres[Max(0, i - 1)] + centres[Min(i, centres.Count - 1)]) / 2;

    private int BandOf(double value)
    {
        if (double.IsNaN(value))
            return NoBand;
        bool hasRange = map.High > map.Low;
        if (!hasRange)
            return Bands / 2;
        double fraction = (value - map.Low) / (map.High - map.Low);
        return Clamp((int)(fraction * Bands), 0, Bands - 1);
    }
}
