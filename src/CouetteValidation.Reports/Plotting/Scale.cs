using System.Globalization;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Plotting;

/// <summary>A mark on an axis. A minor one has no label.</summary>
internal sealed record Tick(double Place, string? Label);

/// <summary>The range and the ticks of one axis. A logarithmic axis works in powers of ten.</summary>
internal sealed class Scale
{
    // The margin at each end, as a fraction of the data's range or, if they have none, of their one value.
    private const double MarginOfRange = 0.05;
    private const double MarginOfConstant = 0.1;
    private const double RoundOff = 1e-9;

    // In the unit of one category.
    private const double MarginOfCategories = 0.7;

    // In points: the room that the label of a tick takes along the axis.
    private const double NumberWidth = 38;
    private const double NumberHeight = 22;
    private const double RoomForDecade = 20;

    private const double FewestSteps = 2.5;
    private const double MostSteps = 8;

    // Ends the ticks of a range so narrow that a step is lost in rounding.
    private const int MostTicks = 20;

    // With finer steps than this, ticks are labelled in powers of ten.
    private const double FinestPlainStep = 0.99e-4;
    private const double LargestPlainTick = 1e6;

    private readonly Axis axis;

    private Scale(Axis axis, Limits data, double length, double roomForNumber)
    {
        this.axis = axis;
        Limits limits = axis.Categories is null ? WithMargins(data) : LimitsOfCategories(axis.Categories.Count);
        Low = limits.Low;
        High = limits.High > limits.Low ? limits.High : limits.Low + 1;

        if (axis.Categories is { } names)
        {
            Ticks = [.. names.Select((name, i) => new Tick(i, name))];
        }
        else if (axis.IsLog && High - Low > 1)
        {
            Ticks = [.. DecadeTicks(length)];
        }
        else
        {
            Ticks = [.. RoundTicks(length / roomForNumber)];
        }
    }

    public double Low { get; }

    public double High { get; }

    public Tick[] Ticks { get; }

    public bool HasNames => axis.Categories is not null;

    public static Scale Horizontal(Figure figure, double length) =>
        new(figure.X, DataOf(figure, isVertical: false), length, NumberWidth);

    public static Scale Vertical(Figure figure, double length) =>
        new(figure.Y, DataOf(figure, isVertical: true), length, NumberHeight);

    /// <summary>From 0 at the low end of the axis to 1 at the high end.</summary>
    public double FractionAt(double place) => (place - Low) / (High - Low);

    public IEnumerable<double> UnlabelledPlaces()
    {
        foreach (Tick tick in Ticks)
        {
            if (tick.Label is null)
                yield return tick.Place;
        }
    }

    /// <summary>Where a value lies on the axis, or NaN if it has no place there.</summary>
    public double Place(double value)
    {
        if (!axis.IsLog)
            return value;
        return value > 0 ? Log10(value) : double.NaN;
    }

    /// <summary>As <see cref="Place"/>, but the infinities are the ends of the axis.</summary>
    public double Along(double value) =>
        value switch
        {
            double.NegativeInfinity => Low,
            double.PositiveInfinity => High,
            _ => Place(value),
        };

    private static Limits LimitsOfCategories(int count) => new(-MarginOfCategories, count - (1 - MarginOfCategories));

    /// <summary>1, 2 or 5 times a power of ten.</summary>
    private static double RoundStep(double rough)
    {
        double unit = Pow(10, Floor(Log10(rough)));
        int multiple = (rough / unit) switch
        {
            <= 1.2 => 1,
            <= 2.4 => 2,
            <= 6 => 5,
            _ => 10,
        };
        return unit * multiple;
    }

    /// <summary>The extremes of the values that have a place on the axis, bars included and guides not.</summary>
    private static Limits DataOf(Figure figure, bool isVertical)
    {
        bool isLog = isVertical ? figure.Y.IsLog : figure.X.IsLog;
        double lowest = double.PositiveInfinity;
        double highest = double.NegativeInfinity;
        void Include(double value)
        {
            if (!double.IsFinite(value) || (isLog && value <= 0))
                return;
            lowest = Min(lowest, value);
            highest = Max(highest, value);
        }

        foreach (Trace trace in figure.Traces.Where(trace => !trace.IsGuide))
        {
            for (int i = 0; i < trace.Points.Count; i++)
            {
                PlotPoint point = trace.Points[i];
                Include(isVertical ? point.Y : point.X);
                if (!isVertical || point.Bar is not { } bar)
                    continue;
                Include(bar.Low);
                Include(bar.High);
            }
        }

        return new Limits(lowest, highest);
    }

    /// <summary>The ticks of an axis are all written alike: in decimals, or else in powers of ten.</summary>
    private static string RoundLabel(double value, double step, double largest)
    {
        bool isPlain = value == 0 || (step >= FinestPlainStep && largest < LargestPlainTick);

        // Adding zero turns −0 into 0.
        return (value + 0.0).ToString(isPlain ? "0.####" : "0.##########e0", CultureInfo.InvariantCulture);
    }

    private Limits WithMargins(Limits data)
    {
        bool isEmpty = data.Low > data.High;
        double lowest = isEmpty ? 0 : Place(data.Low);
        double highest = isEmpty ? 1 : Place(data.High);
        double margin = Margin(lowest, highest);
        double low = axis.Min is { } min ? Place(min) : lowest - margin;
        double high = axis.Max is { } max ? Place(max) : highest + margin;
        return new Limits(low, high);
    }

    private double Margin(double lowest, double highest)
    {
        if (highest - lowest > RoundOff * Abs(highest))
            return MarginOfRange * (highest - lowest);
        if (highest == 0 || axis.IsLog)
            return 1;
        return MarginOfConstant * Abs(highest);
    }

    private IEnumerable<Tick> DecadeTicks(double length)
    {
        int stride = (int)Ceiling((High - Low) * RoomForDecade / length);
        for (int exponent = (int)Ceiling(Low); exponent <= High; exponent++)
            yield return new Tick(exponent, exponent % stride == 0 ? DecadeLabel(exponent) : null);
    }

    /// <summary>1, 10 and 100 are written out, unless they would stand among many small powers.</summary>
    private string DecadeLabel(int exponent)
    {
        bool isWrittenOut = exponent is >= 0 and <= 2 && Low > -2;
        return isWrittenOut ? Given(Pow(10, exponent)) : Typesetter.PowerOfTen(exponent);
    }

    private IEnumerable<Tick> RoundTicks(double labelsThatFit)
    {
        double from = axis.IsLog ? Pow(10, Low) : Low;
        double to = axis.IsLog ? Pow(10, High) : High;
        double step = RoundStep((to - from) / Clamp(labelsThatFit, FewestSteps, MostSteps));
        double first = Ceiling(from / step - RoundOff);
        for (int i = 0; i < MostTicks; i++)
        {
            double value = (first + i) * step;
            bool isOnAxis = value <= to + RoundOff * step;
            if (!isOnAxis)
                yield break;
            yield return new Tick(Place(value), RoundLabel(value, step, Max(Abs(from), Abs(to))));
        }
    }

    private readonly record struct Limits(double Low, double High);
}
