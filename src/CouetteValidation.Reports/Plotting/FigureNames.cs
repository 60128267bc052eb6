using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Plotting;

/// <summary>Fits titles, legends and named ticks into their figures, distinct across a whole report.</summary>
internal sealed class FigureNames(IReadOnlyList<Figure> figures)
{
    private const int LongestTick = 14;

    // Names beside a vertical axis stand level, and may take this share of the figure's width.
    private const double ShareForNames = 0.42;

    // In points: generous widths of a letter, and the room that a legend's margin and sample take.
    private const double TitleLetter = 5;
    private const double LegendLetter = 4;
    private const double LegendMargin = 50;

    private readonly ShortNames titles = new(figures.Select(figure => figure.Title));
    private readonly ShortNames labels = new(figures.SelectMany(figure => figure.Labels));
    private readonly ShortNames ticks = new(figures.SelectMany(figure => figure.Categories));

    public Figure Fit(Figure figure, double width)
    {
        int longestLabel = (int)((width - LegendMargin) / LegendLetter);
        return figure with
        {
            Title = titles.Of(figure.Title, (int)(width / TitleLetter)),
            X = Fit(figure.X, LongestTick),
            Y = Fit(figure.Y, Max(LongestTick, (int)(ShareForNames * width / LegendLetter))),
            Traces = [.. figure.Traces.Select(trace => Fit(trace, longestLabel))],
        };
    }

    private Trace Fit(Trace trace, int length) =>
        trace.Label is null ? trace : trace with { Label = labels.Of(trace.Label, length) };

    private Axis Fit(Axis axis, int longestTick) =>
        axis with
        {
            Categories = axis.Categories?.Select(name => ticks.Of(name, longestTick)).ToList(),
        };
}
