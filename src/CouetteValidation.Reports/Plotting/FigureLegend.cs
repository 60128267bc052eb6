using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Plotting;

/// <summary>The labelled traces of a figure, in rows under its title. Lengths are in points.</summary>
internal sealed class FigureLegend
{
    public const double RowHeight = 9;

    private const double Left = 22;
    private const double Top = 16;
    private const double SampleLength = 13;
    private const double SpaceBeforeLabel = 3;
    private const double SpaceAfterLabel = 7;
    private const double BaselineBelowSample = 2.3;

    // Some of the space after a row's last label may lie outside the figure.
    private const double Overhang = 5;

    private readonly Pages pages;
    private readonly List<Entry> entries = [];

    public FigureLegend(Pages pages, Figure figure, double width)
    {
        this.pages = pages;
        double left = Left;
        foreach (Trace trace in figure.Traces)
        {
            if (trace.Label is null || trace.Points.Count == 0)
                continue;

            SetText label = pages.Set(trace.Label);
            double size = SampleLength + SpaceBeforeLabel + SpaceAfterLabel + pages.Measure(label, TextStyle.Figure);
            if (entries.Count > 0 && left + size > width + Overhang)
            {
                Rows++;
                left = Left;
            }

            entries.Add(new Entry(trace, label, left, Top + RowHeight * (Rows - 1)));
            left += size;
        }
    }

    /// <summary>An empty legend keeps one row.</summary>
    public int Rows { get; } = 1;

    public void Draw(Box figure)
    {
        foreach (Entry entry in entries)
        {
            var start = new Spot(figure.Left + entry.Left, figure.Top + entry.Y);
            new TracePainter(pages, entry.Trace).DrawSample(start, SampleLength);
            double labelLeft = start.X + SampleLength + SpaceBeforeLabel;
            pages.Text(entry.Label, labelLeft, start.Y + BaselineBelowSample, TextStyle.Figure);
        }
    }

    private sealed record Entry(Trace Trace, SetText Label, double Left, double Y);
}
