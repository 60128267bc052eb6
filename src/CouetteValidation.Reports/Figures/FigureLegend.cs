using ScottPlot;
using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>The labelled traces of a figure, in rows under its title. Lengths are in points.</summary>
internal sealed class FigureLegend
{
    public const float RowHeight = 9;

    private const float Left = 22;
    private const float Top = 7;
    private const float SampleLength = 13;
    private const float SpaceBeforeLabel = 3;
    private const float SpaceAfterLabel = 7;
    private const float BaselineBelowSample = 2.3f;

    // Some of the space after a row's last label may lie outside the figure.
    private const float Overhang = 5;

    private readonly List<Entry> entries = [];

    public FigureLegend(Figure figure, float width)
    {
        float left = Left;
        foreach (Trace trace in figure.Traces)
        {
            if (trace.Label is not { } label || trace.Points.Count == 0)
                continue;

            float size = SampleLength + SpaceBeforeLabel + SpaceAfterLabel + FigureText.WidthOf(label);
            if (entries.Count > 0 && left + size > width + Overhang)
            {
                Rows++;
                left = Left;
            }

            entries.Add(new Entry(trace, label, left, Top + RowHeight * Rows));
            left += size;
        }
    }

    /// <summary>An empty legend keeps one row.</summary>
    public int Rows { get; } = 1;

    public void Draw(SKCanvas canvas)
    {
        using var paint = Paint.NewDisposablePaint();
        foreach (Entry entry in entries)
        {
            var start = new Pixel(entry.Left, entry.Y);
            var middle = new Pixel(entry.Left + SampleLength / 2, entry.Y);
            var end = new Pixel(entry.Left + SampleLength, entry.Y);
            Drawing.DrawLine(canvas, paint, start, end, TracePainter.LineOf(entry.Trace));
            Drawing.DrawMarker(canvas, paint, middle, TracePainter.MarkerOf(entry.Trace));

            float baseline = entry.Y + BaselineBelowSample;
            FigureText.Draw(canvas, entry.Label, end.X + SpaceBeforeLabel, baseline, SKTextAlign.Left);
        }
    }

    private sealed record Entry(Trace Trace, string Label, float Left, float Y);
}
