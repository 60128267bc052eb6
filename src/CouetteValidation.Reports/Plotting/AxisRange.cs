namespace CouetteValidation.Reports.Plotting;

/// <summary>
/// What an axis spans. ScottPlot has no logarithmic axis, so on one a value's place is its power of ten.
/// </summary>
internal sealed record AxisRange(double Low, double High, bool IsLog)
{
    // The margin at each end, as a fraction of the data's range or, if they have none, of their one value.
    private const double MarginOfRange = 0.05;
    private const double MarginOfConstant = 0.1;
    private const double RoundOff = 1e-9;

    // In the unit of one category.
    private const double MarginOfCategories = 0.7;

    public double Span => High - Low;

    public static AxisRange Horizontal(Figure figure) => Of(figure.X, DataOf(figure).Select(point => point.X));

    public static AxisRange Vertical(Figure figure) => Of(figure.Y, DataOf(figure).SelectMany(HeightsOf));

    /// <summary>NaN if a value has no place on the axis. The infinities are its ends.</summary>
    public double Place(double value) =>
        value switch
        {
            double.NegativeInfinity => Low,
            double.PositiveInfinity => High,
            _ => PlaceOf(value, IsLog),
        };

    /// <summary>The value itself or, for an infinity, the value at that end of the axis.</summary>
    public double Bounded(double value)
    {
        if (!double.IsInfinity(value))
            return value;
        return IsLog ? Pow(10, Place(value)) : Place(value);
    }

    public bool Holds(double place) => place >= Low - RoundOff * Span && place <= High + RoundOff * Span;

    private static double PlaceOf(double value, bool isLog)
    {
        if (!isLog)
            return value;
        return value > 0 ? Log10(value) : double.NaN;
    }

    private static IEnumerable<PlotPoint> DataOf(Figure figure) =>
        figure.Traces.Where(trace => !trace.IsGuide).SelectMany(trace => trace.Points);

    private static double[] HeightsOf(PlotPoint point) =>
        point.Bar is { } bar ? [point.Y, bar.Low, bar.High] : [point.Y];

    private static AxisRange Of(Axis axis, IEnumerable<double> values)
    {
        if (axis.Categories is { } names)
            return new AxisRange(-MarginOfCategories, names.Count - 1 + MarginOfCategories, IsLog: false);

        double[] places = [.. values.Select(value => PlaceOf(value, axis.IsLog)).Where(double.IsFinite)];
        double lowest = places.Length > 0 ? places.Min() : 0;
        double highest = places.Length > 0 ? places.Max() : 1;
        double margin = Margin(lowest, highest, axis.IsLog);
        double low = axis.Min is { } min ? PlaceOf(min, axis.IsLog) : lowest - margin;
        double high = axis.Max is { } max ? PlaceOf(max, axis.IsLog) : highest + margin;
        return new AxisRange(low, high > low ? high : low + 1, axis.IsLog);
    }

    private static double Margin(double lowest, double highest, bool isLog)
    {
        if (highest - lowest > RoundOff * Abs(highest))
            return MarginOfRange * (highest - lowest);
        if (highest == 0 || isLog)
            return 1;
        return MarginOfConstant * Abs(highest);
    }
}
