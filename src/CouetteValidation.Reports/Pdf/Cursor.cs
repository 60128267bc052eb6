namespace CouetteValidation.Reports.Pdf;

/// <summary>How far down the page the layout has come.</summary>
internal sealed class Cursor(Pages pages)
{
    public const double Left = 50;
    public const double Width = Pages.Width - 2 * Left;
    public const double Top = 48;
    public const double Bottom = Pages.Height - 52;
    public const int Accent = 0x0B4F7C;
    public const int Muted = 0x5A5A5A;
    public const int Rule = 0xB8C2CA;
    public const int Tint = 0xF1F5F8;

    public double Y { get; set; } = Top;

    /// <summary>Turns the page unless this much fits on it. True if it did.</summary>
    public bool Need(double height)
    {
        if (Y + height <= Bottom || Y == Top)
            return false;
        pages.Add();
        Y = Top;
        return true;
    }

    public List<string> Lines(string text, TextStyle style, double width) =>
        LineBreaker.Wrap(Lettering.Drawable(text), width, piece => pages.Measure(piece, style));

    public void Write(string text, TextStyle style, double indent = 0)
    {
        foreach (string line in Lines(text, style, Width - indent))
        {
            Need(1.45 * style.Size);
            pages.Text(line, Left + indent, Y + style.Size, style);
            Y += 1.45 * style.Size;
        }
    }
}
