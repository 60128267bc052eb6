using CouetteValidation.Reports.Typography;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Annotations;

namespace CouetteValidation.Reports.Paper;

/// <summary>Where a bookmark or a link leads: a page, from 0, and a height on it.</summary>
internal readonly record struct Target(int Page, double Y);

/// <summary>
/// Pages to draw on, A4 unless they say otherwise, in points from the top left. This is all that draws with PDFsharp.
/// </summary>
internal sealed class Pages : IDisposable
{
    public const double Width = 595;
    public const double Height = 842;

    // Each letter is measured once, at this size, and scaled.
    private const double MeasuredSize = 100;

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

    /// <summary>Adds a blank page, and turns to it.</summary>
    public void Add(double width = Width, double height = Height)
    {
        PdfPage page = document.AddPage();
        page.Width = XUnit.FromPoint(width);
        page.Height = XUnit.FromPoint(height);
        graphics.Add(XGraphics.FromPdfPage(page));
        Current = Count - 1;
    }

    public double Measure(SetText text, TextStyle style) => style.Size * Ems(text, style.IsBold);

    /// <summary>The width of text as a multiple of the size of its type.</summary>
    public double Ems(SetText text, bool isBold)
    {
        double width = 0;
        foreach (TextRun run in text.Runs)
            width += Ems(run.Letters, isBold) * run.Size;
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
            TextStyle sized = style with { Size = run.Size * style.Size };
            XPoint start = PointOf(new Spot(x, baseline + style.Size * run.Drop));
            if (run.Letters.Length > 0)
                graphics[Current].DrawString(run.Letters, FontOf(sized), BrushOf(style.Colour), start);
            x += sized.Size * Ems(run.Letters, style.IsBold);
        }
    }

    public void Fill(double x, double y, double width, double height, int colour) =>
        graphics[Current].DrawRectangle(BrushOf(colour), RectangleOf(new Spot(x, y), width, height));

    public void Line(List<Spot> spots, Pen pen) => graphics[Current].DrawLines(PenOf(pen), PointsOf(spots));

    public void Draw(Picture picture, Spot topLeft)
    {
        XGraphics page = graphics[Current];
        foreach (Layer layer in picture.Layers)
        {
            XGraphicsState outside = page.Save();
            page.TranslateTransform(topLeft.X, topLeft.Y);
            if (layer.Clip is { } clip)
                page.IntersectClip(RectangleOf(new Spot(clip.Left, clip.Top), clip.Width, clip.Height));
            layer.Shapes.ForEach(Draw);
            page.Restore(outside);
        }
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

    private void Draw(Shape shape)
    {
        XGraphics page = graphics[Current];
        switch (shape)
        {
            case PathShape { IsFilled: true } filled:
                page.DrawPolygon(BrushOf(filled.Pen.Colour), PointsOf(filled.Contour.Corners), XFillMode.Winding);
                break;
            case PathShape { Contour.IsClosed: true } closed:
                page.DrawPolygon(PenOf(closed.Pen), PointsOf(closed.Contour.Corners));
                break;
            case PathShape open:
                Line(open.Contour.Corners, open.Pen);
                break;
            case CircleShape circle:
                var corner = new Spot(circle.Centre.X - circle.Radius, circle.Centre.Y - circle.Radius);
                XRect square = RectangleOf(corner, 2 * circle.Radius, 2 * circle.Radius);
                if (circle.IsFilled)
                    page.DrawEllipse(BrushOf(circle.Pen.Colour), square);
                else
                    page.DrawEllipse(PenOf(circle.Pen), square);
                break;
            case TextShape { Degrees: 0 } level:
                Text(level.Text, level.Start.X, level.Start.Y, level.Style);
                break;
            case TextShape turned:
                XGraphicsState unturned = page.Save();
                page.RotateAtTransform(-turned.Degrees, PointOf(turned.Start));
                Text(turned.Text, turned.Start.X, turned.Start.Y, turned.Style);
                page.Restore(unturned);
                break;
        }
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
