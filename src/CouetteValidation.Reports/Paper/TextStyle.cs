namespace CouetteValidation.Reports.Paper;

/// <summary>A size in points, a weight and a colour.</summary>
internal sealed record TextStyle(double Size, bool IsBold = false, int Colour = PageColours.Text)
{
    public static TextStyle Body { get; } = new(8.8);

    public static TextStyle Note { get; } = new(7.5, Colour: PageColours.Muted);

    public static TextStyle Display { get; } = new(7.8, Colour: PageColours.Accent);

    public static TextStyle Equation { get; } = new(8.4, Colour: PageColours.Accent);

    public static TextStyle Figure { get; } = new(6.5);

    public static TextStyle FigureTitle { get; } = new(7, IsBold: true);

    public static TextStyle OfHeading(int level) =>
        level switch
        {
            0 => new TextStyle(19, IsBold: true, PageColours.Accent),
            1 => new TextStyle(13, IsBold: true, PageColours.Accent),
            _ => new TextStyle(10, IsBold: true),
        };
}
