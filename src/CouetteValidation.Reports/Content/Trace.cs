namespace CouetteValidation.Reports.Content;

internal enum Mark
{
    Line,
    Dashed,
    Dotted,
    Points,
    OpenPoints,
    LineAndPoints,
}

/// <summary>The ends of an error bar in y.</summary>
internal readonly record struct ErrorBar(double Low, double High);

/// <summary>
/// A point of a trace. One that has no place on the axes, as 0 on a logarithmic one, is not drawn. One whose Y is NaN
/// leaves a gap in the line.
/// </summary>
internal readonly record struct PlotPoint(double X, double Y)
{
    public ErrorBar? Bar { get; init; }

    /// <summary>The id of the case that the point stands for, if it stands for one.</summary>
    public string? CaseId { get; init; }
}

/// <summary>A curve or a set of points. With a label, it has an entry in the legend.</summary>
internal sealed record Trace(Phrase? Label, IReadOnlyList<PlotPoint> Points, Mark Mark = Mark.Line, Ink Ink = default)
{
    /// <summary>True for a guide, such as a law, that must not stretch the axes.</summary>
    public bool IsGuide { get; init; }

    /// <summary>The name of the model whose results these are, where a report has several.</summary>
    public string? ModelName { get; init; }

    /// <summary>What it is, for a table of its numbers, and for its legend where it stands alone.</summary>
    public Phrase? Name { get; init; }

    /// <summary>What its bars show, for that legend.</summary>
    public Phrase? BarMeaning { get; init; }

    public bool HasBars => Points.Any(point => point.Bar is not null);

    public bool HasLine => Mark is not (Mark.Points or Mark.OpenPoints);

    public bool HasMarkers => Mark is Mark.Points or Mark.OpenPoints or Mark.LineAndPoints;

    public static Trace Of(Phrase? label, IEnumerable<PlotPoint> points, Mark mark = Mark.Line, Ink ink = default) =>
        new(label, [.. points], mark, ink);

    public static Trace Of(
        Phrase? label,
        IEnumerable<double> x,
        IEnumerable<double> y,
        Mark mark = Mark.Line,
        Ink ink = default
    ) => Of(label, x.Zip(y, (across, up) => new PlotPoint(across, up)), mark, ink);

    /// <summary>A straight grey line. An infinite coordinate stands for that end of its axis.</summary>
    public static Trace Guide(string? label, double x1, double y1, double x2, double y2, Mark mark = Mark.Line) =>
        new(label, [new PlotPoint(x1, y1), new PlotPoint(x2, y2)], mark, Ink.Grey) { IsGuide = true };

    /// <summary>A horizontal guide across the whole figure.</summary>
    public static Trace Level(double y, string? label = null, Mark mark = Mark.Line) =>
        Guide(label, double.NegativeInfinity, y, double.PositiveInfinity, y, mark);

    /// <summary>The level of zero, which a legend need not explain.</summary>
    public static Trace Zero { get; } = Level(0).Named("zero");

    public Trace Named(Phrase name) => this with { Name = name };

    /// <summary>The same without an entry in the legend. It keeps its name.</summary>
    public Trace Unlabelled() => this with { Label = null, Name = Name ?? Label };

    /// <summary>The same, with every point standing for one case.</summary>
    public Trace ForCase(string id) => this with { Points = [.. Points.Select(point => point with { CaseId = id })] };

    /// <summary>The stretches between its gaps.</summary>
    public IEnumerable<Trace> Pieces()
    {
        List<List<PlotPoint>> pieces =
        [
            [],
        ];
        foreach (PlotPoint point in Points)
        {
            if (double.IsNaN(point.Y))
                pieces.Add([]);
            else
                pieces[^1].Add(point);
        }

        return pieces.Where(piece => piece.Count > 0).Select(piece => this with { Points = piece });
    }

    public bool LooksLike(Trace other) => Ink == other.Ink && Mark == other.Mark;

    public Trace WithoutBars() => this with { Points = [.. Points.Select(point => point with { Bar = null })] };
}
