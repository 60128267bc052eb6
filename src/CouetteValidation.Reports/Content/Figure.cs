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

/// <summary>A curve or a set of points. The style picks its colour and marker; a negative one is black or grey.</summary>
internal sealed record Trace(
    string? Label,
    IReadOnlyList<double> X,
    IReadOnlyList<double> Y,
    Mark Mark = Mark.Line,
    int Style = 0
)
{
    public const int Black = -1;
    public const int Grey = -2;
    public const int Pale = -3;

    /// <summary>The ends of an error bar in y at each point; NaN for none.</summary>
    public IReadOnlyList<(double Low, double High)>? Bars { get; init; }

    /// <summary>True for a guide, such as a law, that must not stretch the axes.</summary>
    public bool IsGuide { get; init; }

    public static Trace Of(
        string? label,
        IEnumerable<(double X, double Y)> points,
        Mark mark = Mark.Line,
        int style = 0
    )
    {
        (double X, double Y)[] all = [.. points];
        return new(
            label,
            Array.ConvertAll(all, point => point.X),
            Array.ConvertAll(all, point => point.Y),
            mark,
            style
        );
    }

    public static Trace Guide(string? label, double x1, double y1, double x2, double y2, Mark mark = Mark.Line) =>
        new(label, [x1, x2], [y1, y2], mark, Grey) { IsGuide = true };

    public static Trace Level(double y, string? label = null, Mark mark = Mark.Line) =>
        Guide(label, double.NegativeInfinity, y, double.PositiveInfinity, y, mark);
}

internal sealed record Axis(string Label, bool IsLog = false, double? Min = null, double? Max = null)
{
    /// <summary>Names in place of the numbers 0, 1, 2 and so on.</summary>
    public IReadOnlyList<string>? Categories { get; init; }
}

/// <summary>Values[i][j] at X[i], Y[j], drawn in bands of colour from Low to High.</summary>
internal sealed record Map(
    IReadOnlyList<double> X,
    IReadOnlyList<double> Y,
    IReadOnlyList<IReadOnlyList<double>> Values,
    double Low,
    double High,
    bool IsSigned
);

/// <summary>What a plot shows. It knows no plotting library.</summary>
internal sealed record Figure(string Title, Axis X, Axis Y, IReadOnlyList<Trace> Traces)
{
    public Map? Map { get; init; }
}
