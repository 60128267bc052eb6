using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>How far down the page the layout has come. Lengths are in points.</summary>
internal sealed class Cursor(Pages pages)
{
    public const double Left = 50;
    public const double Width = Pages.Width - 2 * Left;
    public const double Top = 48;
    public const double Height = Bottom - Top;

    private const double Bottom = Pages.Height - 52;

    // From baseline to baseline, as a multiple of the size of the type.
    private const double LineSpacing = 1.45;

    public double Y { get; private set; } = Top;

    public bool IsAtTop => Y == Top;

    /// <summary>What is left of the page.</summary>
    public double Room => Bottom - Y;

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

    public List<SetText> Lines(Phrase text, TextStyle style, double width) => Lines(Typesetter.Set(text), style, width);

    /// <summary>Subscripts count at their full size in breaking, so a line may end early but never late.</summary>
    public List<SetText> Lines(SetText text, TextStyle style, double width)
    {
        if (pages.Measure(text, style) <= width)
            return [text];
        return text.Split(LineBreaker.Wrap(text.Letters, width, piece => style.Size * pages.Ems(piece, style.IsBold)));
    }

    public void Write(Phrase text, TextStyle style, double indent = 0) => Write(Typesetter.Set(text), style, indent);

    public void Write(SetText text, TextStyle style, double indent)
    {
        double lineHeight = LineSpacing * style.Size;
        foreach (SetText line in Lines(text, style, Width - indent))
        {
            Need(lineHeight);
            pages.Text(line, Left + indent, Y + style.Size, style);
            MoveDown(lineHeight);
        }
    }
}
