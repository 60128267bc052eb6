using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Plotting;

/// <summary>
/// Arranges the labels of an axis so that none touches another. Those of a horizontal axis stand in one row if they
/// can, or else in two, or else are turned. Where even small type is too large, only every so many are drawn.
/// </summary>
internal sealed class TickLabels
{
    // In ems: the clear space between labels in a row, and the least distance between labels that lie side by side.
    private const double GapOfNames = 0.9;
    private const double GapOfNumbers = 0.5;
    private const double LeastPitch = 1.15;
    private const double HalfHeight = 0.36;

    // In points.
    private const double SmallestSize = 4.8;
    private const double Clearance = 4.5;
    private const double RowHeight = 7.5;

    // In degrees.
    private const double Slant = 45;
    private const double Upright = 90;

    private readonly Pages pages;
    private readonly List<Label> labels = [];
    private readonly double pitch = double.PositiveInfinity;
    private readonly double widest;
    private TextStyle style = TextStyle.Figure;
    private int stride = 1;
    private int rows = 1;
    private double angle;

    private TickLabels(Pages pages, Scale scale, double length)
    {
        this.pages = pages;
        foreach (Tick tick in scale.Ticks)
        {
            if (tick.Label is null)
                continue;
            var label = new Label(pages.Set(tick.Label), tick.Place);
            if (labels.Count > 0)
                pitch = Min(pitch, length * (scale.FractionAt(tick.Place) - scale.FractionAt(labels[^1].Place)));
            widest = Max(widest, pages.Measure(label.Text, TextStyle.Figure));
            labels.Add(label);
        }
    }

    /// <summary>How far the labels of a vertical axis reach from it, in points.</summary>
    public double Width => Clearance + Longest;

    /// <summary>How far the labels of a horizontal axis reach from it, in points.</summary>
    public double Height => Clearance + (angle == 0 ? rows * RowHeight : Longest * Sin(Radians) + style.Size / 2);

    private double Longest => widest * style.Size / TextStyle.Figure.Size;

    private double Radians => double.DegreesToRadians(angle);

    public static TickLabels Beside(Pages pages, Scale scale, double length)
    {
        var arranged = new TickLabels(pages, scale, length);
        arranged.FitSideBySide();
        return arranged;
    }

    public static TickLabels Under(Pages pages, Scale scale, double length)
    {
        var arranged = new TickLabels(pages, scale, length);
        if (scale.HasNames)
            arranged.FitNames();
        else
            arranged.stride = arranged.StepsFor(arranged.widest + GapOfNumbers * TextStyle.Figure.Size);
        return arranged;
    }

    /// <summary>The places on the axis that have a label.</summary>
    public IEnumerable<double> Places()
    {
        for (int i = 0; i < labels.Count; i += stride)
            yield return labels[i].Place;
    }

    public void DrawBeside(Frame frame)
    {
        for (int i = 0; i < labels.Count; i += stride)
        {
            double left = frame.Box.Left - Clearance - pages.Measure(labels[i].Text, style);
            pages.Text(labels[i].Text, left, frame.Down(labels[i].Place) + HalfHeight * style.Size, style);
        }
    }

    public void DrawUnder(Frame frame)
    {
        double top = frame.Box.Bottom + Clearance;
        for (int i = 0; i < labels.Count; i += stride)
        {
            SetText text = labels[i].Text;
            double tick = frame.Across(labels[i].Place);
            double width = pages.Measure(text, style);
            double drop = HalfHeight * style.Size;
            if (angle == 0)
            {
                pages.Text(text, tick - width / 2, top + 2 * drop + i % rows * RowHeight, style);
                continue;
            }

            // The middle of the label's end lies under its tick.
            double x = tick - width * Cos(Radians) + drop * Sin(Radians);
            double y = top + width * Sin(Radians) + drop * Cos(Radians);
            pages.TurnedText(text, new Spot(x, y), angle, style);
        }
    }

    private void FitNames()
    {
        int rowsNeeded = StepsFor(widest + GapOfNames * style.Size);
        if (rowsNeeded <= 2)
        {
            rows = rowsNeeded;
        }
        else if (pitch * Sin(double.DegreesToRadians(Slant)) >= LeastPitch * style.Size)
        {
            angle = Slant;
        }
        else
        {
            angle = Upright;
            FitSideBySide();
        }
    }

    private void FitSideBySide()
    {
        stride = StepsFor(LeastPitch * SmallestSize);
        style = style with { Size = Min(style.Size, Floor(10 * stride * pitch / LeastPitch) / 10) };
    }

    /// <summary>How many steps from tick to tick make up this much room.</summary>
    private int StepsFor(double room) => (int)Clamp(Ceiling(room / pitch), 1, Max(1, labels.Count));

    private sealed record Label(SetText Text, double Place);
}
