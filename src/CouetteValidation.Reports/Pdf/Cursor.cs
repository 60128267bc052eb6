using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>How far down the page the layout has come. Lengths are in points.</summary>
internal sealed class Cursor(Pages pages)
{
    public const double Left = 50;
    public const double Width = Pages.Width - 2 * Left;

    private const double Top = 48;
    private const double Bottom = Pages.Height - 52;

    // From baseline to baseline, as a multiple of the size of the type.
    private const double LineSpacing = 1.45;

    public double Y { get; private set; } = Top;

    public bool IsAtTop => Y == Top;

    public void MoveDown(double distance) => Y += distance;

    /// <summary>Turns the page unless this much fits on it. True if it did.</summary>
    public bool Need(double height)
    {
        if (Y + height <= Bottom || IsAtTop)
            return false;
        pages.Add();
        Y = Top;
        return true;
    }

    public List<string> Lines(string text, TextStyle style, double width) =>
        LineBreaker.Wrap(Lettering.Drawable(text), width, piece => pages.Measure(piece, style));

    public void Write(string text, TextStyle style, double indent = 0)
    {
        double lineHeight = LineSpacing * style.Size;
        foreach (string line in Lines(text, style, Width - indent))
        {
            Need(lineHeight);
            pages.Text(line, Left + indent, Y + style.Size, style);
            MoveDown(lineHeight);
        }
    }
}
