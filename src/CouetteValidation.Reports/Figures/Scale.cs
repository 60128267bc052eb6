using System.Globalization;
using ScottPlot;

namespace CouetteValidation.Reports.Figures;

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
    private const double RoomForSlantedName = 9;
    private const double LetterWidth = 4.3;

    private const double FewestSteps = 2.5;
    private const double MostSteps = 8;

    // Ends the ticks of a range so narrow that a step is lost in rounding.
    private const int MostTicks = 20;

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly Content.Axis axis;

    private Scale(Content.Axis axis, IEnumerable<double> values, double length, double roomForNumber)
    {
        this.axis = axis;
        Limits limits = axis.Categories is null ? LimitsOf(values) : LimitsOfCategories(axis.Categories.Count);
        Low = limits.Low;
        High = limits.High > limits.Low ? limits.High : limits.Low + 1;

        if (axis.Categories is { } names)
        {
            int stride = (int)Ceiling(names.Count * RoomForSlantedName / length);
            int longest = names.Select(name => name.Length).DefaultIfEmpty().Max();
            IsSlanted = longest * LetterWidth > stride * length / (High - Low);
            Ticks = [.. names.Select((name, i) => Tick.Major(i, name)).Where((_, i) => i % stride == 0)];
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

    /// <summary>True if the names are too long to stand side by side.</summary>
    public bool IsSlanted { get; }

    /// <summary>In letters.</summary>
    public int LongestLabel => Ticks.Select(tick => tick.Label.Length).DefaultIfEmpty().Max();

    public static Scale Horizontal(Content.Axis axis, IEnumerable<double> values, double length) =>
        new(axis, values, length, NumberWidth);

    public static Scale Vertical(Content.Axis axis, IEnumerable<double> values, double length) =>
        new(axis, values, length, NumberHeight);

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

    private static string PowerOfTen(int exponent)
    {
        string digits = exponent.ToString(CultureInfo.InvariantCulture);
        return "10" + string.Concat(digits.Select(digit => digit == '-' ? '⁻' : Superscripts[digit - '0']));
    }

    private Limits LimitsOf(IEnumerable<double> values)
    {
        double[] places = [.. values.Select(Place).Where(double.IsFinite)];
        double lowest = places.Length == 0 ? 0 : places.Min();
        double highest = places.Length == 0 ? 1 : places.Max();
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
            yield return exponent % stride == 0 ? Tick.Major(exponent, DecadeLabel(exponent)) : Tick.Minor(exponent);
    }

    /// <summary>1, 10 and 100 are written out, unless they would stand among many small powers.</summary>
    private string DecadeLabel(int exponent)
    {
        bool isWrittenOut = exponent is >= 0 and <= 2 && Low > -2;
        return isWrittenOut ? Given(Pow(10, exponent)) : PowerOfTen(exponent);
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
            yield return Tick.Major(Place(value), Given(value).Replace('-', '−'));
        }
    }

    private readonly record struct Limits(double Low, double High);
}
