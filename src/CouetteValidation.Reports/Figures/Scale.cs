using System.Globalization;
using ScottPlot;

namespace CouetteValidation.Reports.Figures;

/// <summary>The range and the ticks of one axis. A logarithmic axis works in powers of ten.</summary>
internal sealed class Scale
{
    private readonly Content.Axis axis;

    public Scale(Content.Axis axis, IEnumerable<double> values, double length, bool isHorizontal)
    {
        this.axis = axis;
        (Low, High) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (double value in values)
        {
            if (Place(value) is var at && double.IsFinite(at))
                (Low, High) = (Min(Low, at), Max(High, at));
        }

        if (Low > High)
            (Low, High) = (0, 1);
        double pad =
            High - Low > 1e-9 * Abs(High) ? 0.05 * (High - Low)
            : High == 0 || axis.IsLog ? 1
            : 0.1 * Abs(High);
        (Low, High) = (axis.Min is { } min ? Place(min) : Low - pad, axis.Max is { } max ? Place(max) : High + pad);
        if (axis.Categories is { } names)
            (Low, High) = (-0.7, names.Count - 0.3);
        High = High > Low ? High : Low + 1;
        Ticks =
        [
            .. axis.Categories is not null ? Named(axis.Categories, length)
            : axis.IsLog && High - Low > 1 ? Decades(length)
            : Linear(length / (isHorizontal ? 38 : 22)),
        ];
    }

    public double Low { get; }

    public double High { get; }

    public Tick[] Ticks { get; }

    /// <summary>True if the names are too long to stand side by side.</summary>
    public bool IsSlanted { get; private set; }

    /// <summary>Where a value lies on the axis. The infinities are its ends.</summary>
    public double Along(double value) => double.IsInfinity(value) ? (value < 0 ? Low : High) : Place(value);

    private static string Power(int exponent) =>
        "10"
        + string.Concat(
            exponent
                .ToString(CultureInfo.InvariantCulture)
                .Select(digit => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0'])
        );

    private double Place(double value) => axis.IsLog ? (value > 0 ? Log10(value) : double.NaN) : value;

    private IEnumerable<Tick> Named(IReadOnlyList<string> names, double length)
    {
        int stride = (int)Ceiling(names.Count * 9 / length);
        IsSlanted =
            names.Select(name => name.Length).DefaultIfEmpty().Max() * 4.3 > stride * length / (names.Count + 0.4);
        return names.Select((name, i) => Tick.Major(i, name)).Where((_, i) => i % stride == 0);
    }

    private IEnumerable<Tick> Decades(double length)
    {
        int stride = (int)Ceiling((High - Low) * 20 / length);
        for (int exponent = (int)Ceiling(Low); exponent <= High; exponent++)
            yield return exponent % stride == 0
                ? Tick.Major(exponent, exponent is 0 or 1 or 2 && Low > -2 ? Given(Pow(10, exponent)) : Power(exponent))
                : Tick.Minor(exponent);
    }

    private IEnumerable<Tick> Linear(double most)
    {
        var (from, to) = axis.IsLog ? (Pow(10, Low), Pow(10, High)) : (Low, High);
        double rough = (to - from) / Max(2.5, Min(most, 8));
        double unit = Pow(10, Floor(Log10(rough)));
        double step =
                unit
                * (rough / unit) switch
                {
                    <= 1.2 => 1,
                    <= 2.4 => 2,
                    <= 6 => 5,
                    _ => 10,
                },
            first = Ceiling(from / step - 1e-9);
        for (int i = 0; i < 20 && (first + i) * step <= to + 1e-9 * step; i++)
            yield return Tick.Major(Place((first + i) * step), Given((first + i) * step).Replace('-', '−'));
    }
}
