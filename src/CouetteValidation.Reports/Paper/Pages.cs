using CouetteValidation.Reports.Typography;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Annotations;

namespace CouetteValidation.Reports.Paper;

/// <summary>Where a bookmark or a link leads: a page, from 0, and a height on it.</summary>
internal readonly record struct Target(int Page, double Y);

/// <summary>A4 pages to draw on, in points from the top left. This is all that draws with PDFsharp.</summary>
internal sealed class Pages(Typesetter typesetter) : IDisposable
{
    public const double Width = 595;
    public const double Height = 842;

    // Each letter is measured once, at this size, and scaled.
    private const double MeasuredSize = 100;

    // Subscripts and superscripts, in ems of the text about them.
    private const double ScriptSize = 0.72;
    private const double SubscriptDrop = 0.18;
    private const double SuperscriptRise = 0.38;

    // A hundredth of a point is finer than any printer's dot, and more digits would only lengthen the file.
    private const int Decimals = 2;

    // Sixteen bytes, in place of random ones.
    private const string DocumentId = "CouetteValidatio";

    private readonly PdfDocument document = new();
    private readonly List<XGraphics> graphics = [];
    private readonly Dictionary<TextStyle, XFont> fonts = [];
    private readonly Dictionary<char, double> regularAdvances = [];
    private readonly Dictionary<char, double> boldAdvances = [];
    private PdfOutline? chapter;

    public int Count => graphics.Count;

    /// <summary>The page being drawn on, from 0.</summary>
    public int Current { get; set; }

    public void Add() => Insert(Count);

    /// <summary>Puts a blank page before the one that has this number, and turns to it.</summary>
    public void Insert(int index)
    {
        PdfPage page = document.InsertPage(index);
        page.Width = XUnit.FromPoint(Width);
        page.Height = XUnit.FromPoint(Height);
        graphics.Insert(index, XGraphics.FromPdfPage(page));
        Current = index;
    }

    public SetText Set(string text) => typesetter.Set(text);

    public double Measure(SetText text, TextStyle style) => style.Size * Ems(text, style.IsBold);

    /// <summary>The width of text as a multiple of the size of its type.</summary>
    public double Ems(SetText text, bool isBold)
    {
        double width = 0;
        foreach (TextRun run in text.Runs)
            width += Ems(run.Letters, isBold) * (run.Level == Level.Baseline ? 1 : ScriptSize);
        return width;
    }

    public double Ems(string letters, bool isBold)
    {
        double width = 0;
        foreach (char letter in letters)
            width += Advance(letter, isBold);
        return width / MeasuredSize;
    }

    public void Text(SetText text, double x, double baseline, TextStyle style)
    {
        foreach (TextRun run in text.Runs)
        {
            TextStyle sized = run.Level == Level.Baseline ? style : style with { Size = ScriptSize * style.Size };
            XPoint start = PointOf(new Spot(x, baseline + style.Size * DropOf(run.Level)));
            if (run.Letters.Length > 0)
                graphics[Current].DrawString(run.Letters, FontOf(sized), BrushOf(style.Colour), start);
            x += sized.Size * Ems(run.Letters, style.IsBold);
        }
    }

    /// <summary>Turned anticlockwise about the start of its baseline.</summary>
    public void TurnedText(SetText text, Spot start, double degrees, TextStyle style)
    {
        XGraphicsState level = graphics[Current].Save();
        graphics[Current].RotateAtTransform(-degrees, PointOf(start));
        Text(text, start.X, start.Y, style);
        graphics[Current].Restore(level);
    }

    public void Fill(double x, double y, double width, double height, int colour) =>
        graphics[Current].DrawRectangle(BrushOf(colour), RectangleOf(new Spot(x, y), width, height));

    public void Line(List<Spot> spots, Pen pen) => graphics[Current].DrawLines(PenOf(pen), PointsOf(spots));

    public void Polygon(List<Spot> corners, Pen pen, bool isFilled)
    {
        if (isFilled)
            graphics[Current].DrawPolygon(BrushOf(pen.Colour), PointsOf(corners), XFillMode.Winding);
        else
            graphics[Current].DrawPolygon(PenOf(pen), PointsOf(corners));
    }

    public void Circle(Spot centre, double radius, Pen pen, bool isFilled)
    {
        XRect square = RectangleOf(new Spot(centre.X - radius, centre.Y - radius), 2 * radius, 2 * radius);
        if (isFilled)
            graphics[Current].DrawEllipse(BrushOf(pen.Colour), square);
        else
            graphics[Current].DrawEllipse(PenOf(pen), square);
    }

    /// <summary>A bookmark that is no chapter goes under the latest one that is.</summary>
    public void Bookmark(string title, bool isChapter, Target target)
    {
        PdfOutlineCollection siblings = isChapter || chapter is null ? document.Outlines : chapter.Outlines;
        PdfOutline outline = siblings.Add(title, document.Pages[target.Page]);
        outline.PageDestinationType = PdfPageDestinationType.Xyz;
        outline.Left = 0;
        outline.Top = Height - target.Y;
        if (isChapter)
            chapter = outline;
    }

    public void Link(Spot topLeft, double width, double height, Target target)
    {
        var area = new PdfRectangle(new XRect(topLeft.X, Height - topLeft.Y - height, width, height));
        var point = new XPoint(0, Height - target.Y);
        PdfLinkAnnotation link = document.Pages[Current].AddDocumentLink(area, target.Page + 1, point);

        // A random name and the time of day, with which no two files would be the same.
        link.Elements.Remove("/NM");
        link.Elements.Remove("/M");
    }

    public byte[] Save(string title, Provenance provenance)
    {
        foreach (XGraphics page in graphics)
            page.Dispose();

        document.Info.Title = title;
        document.Info.Creator = PdfStamp.Creator;
        if (provenance.Command is { } command)
            document.Info.Elements.SetString(PdfStamp.CommandKey, PdfStamp.Encode(command));
        document.Info.CreationDate = provenance.Date.UtcDateTime;
        document.Options.CompressContentStreams = true;
        document.PageMode = PdfPageMode.UseOutlines;
        document.Internals.FirstDocumentID = DocumentId;
        document.Internals.SecondDocumentID = DocumentId;

        var stream = new MemoryStream();
        document.Save(stream);
        byte[] pdf = stream.ToArray();
        RandomNames.ReplaceIn(pdf);
        return StreamChecksums.AddTo(pdf);
    }

    public void Dispose() => document.Dispose();

    private static double DropOf(Level level) =>
        level switch
        {
            Level.Subscript => SubscriptDrop,
            Level.Superscript => -SuperscriptRise,
            _ => 0,
        };

    private static XPoint PointOf(Spot spot) => new(Round(spot.X, Decimals), Round(spot.Y, Decimals));

    private static XRect RectangleOf(Spot topLeft, double width, double height) =>
        new(PointOf(topLeft), PointOf(new Spot(topLeft.X + width, topLeft.Y + height)));

    private static XPoint[] PointsOf(List<Spot> spots)
    {
        var points = new XPoint[spots.Count];
        for (int i = 0; i < points.Length; i++)
            points[i] = PointOf(spots[i]);
        return points;
    }

    private static XColor ColourOf(int colour) =>
        XColor.FromArgb(red: colour >> 16, green: (colour >> 8) & 0xFF, blue: colour & 0xFF);

    private static XSolidBrush BrushOf(int colour) => new(ColourOf(colour));

    private static XPen PenOf(Pen pen)
    {
        var drawn = new XPen(ColourOf(pen.Colour), pen.Width) { LineJoin = XLineJoin.Round };

        // PDFsharp counts dashes in widths of the line.
        if (pen.Dashes.Length > 0)
            drawn.DashPattern = Array.ConvertAll(pen.Dashes, length => length / pen.Width);
        return drawn;
    }

    private double Advance(char letter, bool isBold)
    {
        Dictionary<char, double> advances = isBold ? boldAdvances : regularAdvances;
        if (advances.TryGetValue(letter, out double known))
            return known;

        XFont font = FontOf(new TextStyle(MeasuredSize, isBold));
        double advance = graphics[0].MeasureString(letter.ToString(), font).Width;
        advances[letter] = advance;
        return advance;
    }

    private XFont FontOf(TextStyle style)
    {
        if (fonts.TryGetValue(style, out XFont? known))
            return known;

        XFont font = EmbeddedFont.Of(style.Size, style.IsBold);
        fonts[style] = font;
        return font;
    }
}
