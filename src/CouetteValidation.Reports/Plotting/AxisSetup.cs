using System.Globalization;
using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;
using ScottPlot;
using ScottPlot.TickGenerators;
using Palette = CouetteValidation.Reports.Figures.Palette;

namespace CouetteValidation.Reports.Plotting;

/// <summary>
/// Gives one of ScottPlot's axes our style, and chooses its generator of ticks. Lengths are in points.
/// </summary>
internal sealed class AxisSetup(IAxis drawn, Axis axis, AxisRange range, FigureText text, Paint paint)
{
    /// <summary>From the end of a horizontal axis to the edge of its figure.</summary>
    public const double RoomBeyondEnd = 9;

    private const double LineWidth = 0.5;
    private const double MajorTickLength = 2.5;
    private const double MinorTickLength = 1.5;

    // The least distance between numbers along an axis. ScottPlot adds a fifth to it.
    private const double RoomForNumberAcross = 24;
    private const double RoomForNumberUp = 15;
    private const double RoomForDecade = 12;
    private const double MostSteps = 11;

    // A narrower range, or larger numbers, are labelled in powers of ten.
    private const double NarrowestPlainRange = 5e-4;
    private const double LargestPlainTick = 1e6;

    // In ems: the clear space between names in a row, and the least distance between names that lie side by side.
    private const double GapOfNames = 0.9;
    private const double LeastPitch = 1.15;
    private const double SmallestType = 4.8;

    // In degrees.
    private const float Slant = 45;
    private const float Upright = 90;

    private bool IsVertical => drawn.Edge == Edge.Left;

    /// <summary>A line of the frame, with no ticks so far.</summary>
    public static void Frame(IAxis drawn)
    {
        Color grey = Pixels.Colour(Palette.Rgb(Ink.Grey));
        drawn.TickGenerator = new EmptyTickGenerator();
        drawn.FrameLineStyle.Width = Pixels.Of(LineWidth);
        drawn.FrameLineStyle.Color = grey;
        drawn.MajorTickStyle = TickMark(MajorTickLength);
        drawn.MinorTickStyle = TickMark(MinorTickLength);
        Pixels.SetType(drawn.TickLabelStyle, TextStyle.Figure);
        Pixels.SetType(drawn.Label, TextStyle.Figure);

        TickMarkStyle TickMark(double length) =>
            new()
            {
                Length = Pixels.Of(length),
                Width = Pixels.Of(LineWidth),
                Color = grey,
            };
    }

    /// <summary>Returns how far the labels of its ticks reach across the axis.</summary>
    public double Fit(double length)
    {
        drawn.Label.Text = text.Letters(axis.Label);
        drawn.TickGenerator = axis.Categories is { } names ? Named(names, length) : Numbered(length);
        drawn.RegenerateTicks(Pixels.Of(length), paint);
        Pixels.CentreDigits(drawn.TickLabelStyle);

        double angle = double.DegreesToRadians(Abs(drawn.TickLabelStyle.Rotation));
        double Reach(Tick tick)
        {
            PixelSize size = drawn.TickLabelStyle.Measure(tick.Label, paint).Size;
            if (IsVertical)
                return size.Width;
            return angle == 0 ? size.Height : size.Width * Sin(angle) + size.Height * Cos(angle) / 2;
        }

        return drawn.TickGenerator.Ticks.Select(Reach).DefaultIfEmpty().Max() / Pixels.PerPoint;
    }

    private ITickGenerator Numbered(double length)
    {
        if (range.IsLog && range.Span > 1)
            return Floor(range.High) > Ceiling(range.Low) ? Decades(length) : AboutOneDecade();
        double room = Max(IsVertical ? RoomForNumberUp : RoomForNumberAcross, length / MostSteps);

        // Within a decade, round numbers serve better than powers.
        AxisRange values = range.IsLog ? new(Pow(10, range.Low), Pow(10, range.High), IsLog: false) : range;
        NumericAutomatic round = RoundNumbers(values, room);
        Tick[] TicksOn(double points)
        {
            var span = new CoordinateRange(values.Low, values.High);
            round.Regenerate(span, drawn.Edge, Pixels.Of(points), paint, drawn.TickLabelStyle);
            return [.. round.Ticks.Where(tick => IsVertical || !Overhangs(tick, length))];
        }

        // One number is no scale. Where the labels are too wide for more, take the outermost two of a longer axis.
        const double Longer = 3;
        Tick[] ticks = TicksOn(length);
        if (ticks.Length < 2 && TicksOn(Longer * length) is [Tick first, .., Tick last])
            ticks = [first, last];
        return new NumericManual([.. ticks.Select(tick => Tick.Major(range.Place(tick.Position), tick.Label))]);
    }

    /// <summary>True if a label near the end of a horizontal axis would run out of the figure.</summary>
    private bool Overhangs(Tick tick, double length)
    {
        double toEnd = length * (range.High - range.Place(tick.Position)) / range.Span;
        return drawn.TickLabelStyle.Measure(tick.Label, paint).Width / 2 > Pixels.Of(toEnd + RoomBeyondEnd);
    }

    private NumericAutomatic RoundNumbers(AxisRange values, double room) =>
        new()
        {
            MinimumTickSpacing = Pixels.Of(room),
            MinorTickGenerator = new EvenlySpacedMinorTickGenerator(1),
            LabelFormatter = value => LabelOf(value, values),
        };

    /// <summary>The numbers of an axis are all written alike: in decimals, or else in powers of ten.</summary>
    private string LabelOf(double value, AxisRange values)
    {
        const double RoundOff = 1e-9;
        if (Abs(value) < RoundOff * values.Span)
            return "0";
        bool isPlain = values.Span >= NarrowestPlainRange && Max(Abs(values.Low), Abs(values.High)) < LargestPlainTick;
        return text.Letters(
            Numeral(value.ToString(isPlain ? "0.#####" : "0.##########e0", CultureInfo.InvariantCulture))
        );
    }

    private NumericAutomatic Decades(double length)
    {
        // More than half a decade, so that every tick is at a whole power.
        const double LeastShareOfDecade = 0.6;
        const double RoomForMinorTicks = 22;
        double decade = length / range.Span;
        return new NumericAutomatic
        {
            MinimumTickSpacing = Pixels.Of(Max(RoomForDecade, LeastShareOfDecade * decade)),
            MinorTickGenerator = new LogMinorTickGenerator { Divisions = decade >= RoomForMinorTicks ? 10 : 1 },
            LabelFormatter = place => text.Letters(DecadeLabel((int)Round(place))),
        };
    }

    /// <summary>The one power of ten on the axis would give it no scale, so 0.3 and 3 times that join it.</summary>
    private NumericManual AboutOneDecade()
    {
        double power = Pow(10, Floor(range.High));
        var values = new AxisRange(0.3 * power, 3 * power, IsLog: false);
        double[] marked = [values.Low, power, values.High];
        IEnumerable<Tick> ticks = marked.Select(value => Tick.Major(Log10(value), LabelOf(value, values)));
        return new NumericManual([.. ticks.Where(tick => range.Holds(tick.Position))]);
    }

    /// <summary>1, 10 and 100 are written out, unless they would stand among many small powers.</summary>
    private Phrase DecadeLabel(int exponent)
    {
        bool isWrittenOut = exponent is >= 0 and <= 2 && range.Low > -2;
        return isWrittenOut ? Given(Pow(10, exponent)) : Typesetter.PowerOfTen(exponent);
    }

    /// <summary>
    /// Names under an axis stand in one row if they can, or else in two, or else are turned. Where even small type is
    /// too large, only every so many are drawn.
    /// </summary>
    private NumericManual Named(IReadOnlyList<Phrase> categories, double length)
    {
        string[] names = [.. categories.Select(text.Letters)];
        LabelStyle style = drawn.TickLabelStyle;
        double size = TextStyle.Figure.Size;
        style.FontSize = Pixels.Of(size);
        double pitch = length / range.Span;
        double widest = style.MeasureWidestString(names, paint).width.Length / Pixels.PerPoint;
        double rows = Ceiling((widest + GapOfNames * size) / pitch);
        if (!IsVertical && rows <= 2)
        {
            // A line break puts a name into the second row.
            string InItsRow(string name, int i) => rows == 2 && i % 2 == 1 ? $"\n{name}" : name;
            return new NumericManual([.. names.Select((name, i) => Tick.Major(i, InItsRow(name, i)))]);
        }

        bool fitsSlanted = pitch * Sin(double.DegreesToRadians(Slant)) >= LeastPitch * size;
        if (!IsVertical)
        {
            style.Rotation = fitsSlanted ? -Slant : -Upright;
            style.Alignment = Alignment.MiddleRight;
        }

        int stride = (int)Ceiling(LeastPitch * SmallestType / pitch);
        style.FontSize = Pixels.Of(Min(size, Floor(10 * stride * pitch / LeastPitch) / 10));
        IEnumerable<Tick> ticks = names.Select((name, i) => Tick.Major(i, name));
        return new NumericManual([.. ticks.Where((_, i) => i % stride == 0)]);
    }
}
