using ScottPlot;
using Palette = CouetteValidation.Reports.Figures.Palette;

namespace CouetteValidation.Reports.Plotting;

/// <summary>The colour, dashes and marker of a trace, as ScottPlot's styles. Sizes are in points.</summary>
/// <param name="Ink">Its colour.</param>
/// <param name="Pattern">Which of the <see cref="DashPatterns"/> its line has. Null if it has no line.</param>
/// <param name="Shape">Null if it has no markers.</param>
internal sealed record TraceLook(Ink Ink, int? Pattern, MarkerShape? Shape)
{
    private const double SeriesLineWidth = 1.1;
    private const double NeutralLineWidth = 0.7;
    private const double BarWidth = 0.6;
    private const double MarkerOutline = 0.6;
    private const double MarkerOnLine = 3;
    private const double MarkerAlone = 3.8;

    // Each ink takes the next of these, as it does on a page.
    private static readonly MarkerShape[] Filled =
    [
        MarkerShape.FilledCircle,
        MarkerShape.FilledSquare,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown,
    ];

    private static readonly MarkerShape[] Open =
    [
        MarkerShape.OpenCircle,
        MarkerShape.OpenSquare,
        MarkerShape.OpenTriangleUp,
        MarkerShape.OpenDiamond,
        MarkerShape.OpenTriangleDown,
    ];

    private static readonly MarkerShape[] Crosses = [MarkerShape.Eks, MarkerShape.Cross, MarkerShape.Asterisk];

    public LineStyle Line
    {
        get
        {
            if (Pattern is not { } pattern)
                return LineStyle.None;
            var line = new LineStyle(Pixels.Of(IsNeutral ? NeutralLineWidth : SeriesLineWidth), Colour);
            return DashPatterns.With(line, pattern);
        }
    }

    public LineStyle Bar => new(Pixels.Of(BarWidth), Colour);

    public MarkerStyle Marker
    {
        get
        {
            if (Shape is not { } shape)
                return MarkerStyle.None;
            double size = (Pattern is null ? MarkerAlone : MarkerOnLine) * EnlargementOf(shape);
            return new MarkerStyle(shape, Pixels.Of(size), Colour) { LineWidth = Pixels.Of(MarkerOutline) };
        }
    }

    private Color Colour => Pixels.Colour(Palette.Rgb(Ink));

    private bool IsNeutral => Ink.Kind is not (InkKind.Series or InkKind.Model);

    public static TraceLook Of(Trace trace)
    {
        MarkerShape[] shapes = trace.Mark == Mark.OpenPoints ? Open : Filled;
        return new TraceLook(
            trace.Ink,
            trace.HasLine ? (int)Palette.DashOf(trace) : null,
            trace.HasMarkers ? shapes[trace.Ink.Index % shapes.Length] : null
        );
    }

    /// <summary>
    /// The same looks, changed so that no two differ in their colour alone, as far as there are others.
    /// </summary>
    public static TraceLook[] ForGreyscale(TraceLook[] looks)
    {
        Dictionary<TraceLook, TraceLook> chosen = [];
        foreach (TraceLook look in looks.Distinct())
        {
            // Looks that are still to come keep their own patterns.
            bool IsFree(TraceLook other) =>
                !chosen.Values.Any(other.IsAlikeInGrey) && (other == look || !looks.Any(other.IsAlikeInGrey));
            chosen[look] = look.Alternatives().Prepend(look).FirstOrDefault(IsFree) ?? look;
        }

        return Array.ConvertAll(looks, look => chosen[look]);
    }

    /// <summary>Makes the markers look alike in size.</summary>
    private static double EnlargementOf(MarkerShape shape) =>
        shape switch
        {
            MarkerShape.FilledSquare or MarkerShape.OpenSquare => 0.9,
            MarkerShape.FilledCircle or MarkerShape.OpenCircle => 1,
            _ => 1.2,
        };

    /// <summary>A neutral line is thinner than the others, and the pale ink is much lighter than any.</summary>
    private bool IsAlikeInGrey(TraceLook other) =>
        Pattern == other.Pattern
        && Shape == other.Shape
        && (Ink == Ink.Pale) == (other.Ink == Ink.Pale)
        && (Pattern is null || IsNeutral == other.IsNeutral);

    private IEnumerable<TraceLook> Alternatives()
    {
        if (Shape is not { } own)
            return Enumerable.Range(0, DashPatterns.Count).Select(pattern => this with { Pattern = pattern });

        // Whether a marker is open may have a meaning, so that is changed last.
        MarkerShape[] shapes = Open.Contains(own) ? [.. Open, .. Crosses, .. Filled] : [.. Filled, .. Crosses, .. Open];
        return shapes.Select(shape => this with { Shape = shape });
    }
}
