using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Where the top left corner of a figure goes. Pages count from 0.</summary>
internal readonly record struct PagePlace(int Page, double X, double Y);

/// <summary>A4 pages to draw on, in points from the top left. This is all that draws with PDFsharp.</summary>
internal sealed class Pages : IDisposable
{
    public const double Width = 595;
    public const double Height = 842;

    // Each letter is measured once, at this size, and scaled.
    private const double MeasuredSize = 100;

    // Sixteen bytes, in place of random ones.
    private const string DocumentId = "CouetteValidatio";

    private readonly PdfDocument document = new();
    private readonly List<XGraphics> graphics = [];
    private readonly Dictionary<TextStyle, XFont> fonts = [];
    private readonly Dictionary<char, double> regularAdvances = [];
    private readonly Dictionary<char, double> boldAdvances = [];
    private PdfOutline? chapter;

    public Pages() => EmbeddedFont.Register();

    public int Count => graphics.Count;

    /// <summary>The page being drawn on, from 0.</summary>
    public int Current { get; set; }

    public void Add()
    {
        PdfPage page = document.AddPage();
        page.Width = XUnit.FromPoint(Width);
        page.Height = XUnit.FromPoint(Height);
        graphics.Add(XGraphics.FromPdfPage(page));
        Current = Count - 1;
    }

    public double Measure(string text, TextStyle style)
    {
        double width = 0;
        foreach (char letter in text)
            width += Advance(letter, style.IsBold);
        return width * style.Size / MeasuredSize;
    }

    /// <summary>The width of text as a multiple of the size of its type.</summary>
    public double Ems(string text, bool isBold) => Measure(text, new TextStyle(Size: 1, isBold));

    public void Text(string text, double x, double baseline, TextStyle style)
    {
        if (text.Length > 0)
            graphics[Current].DrawString(text, FontOf(style), BrushOf(style.Colour), x, baseline);
    }

    public void Fill(double x, double y, double width, double height, int colour) =>
        graphics[Current].DrawRectangle(BrushOf(colour), x, y, width, height);

    /// <summary>A bookmark that is no chapter goes under the latest one that is.</summary>
    public void Bookmark(string title, bool isChapter, double y)
    {
        PdfOutlineCollection siblings = isChapter || chapter is null ? document.Outlines : chapter.Outlines;
        PdfOutline outline = siblings.Add(title, document.Pages[Current]);
        outline.PageDestinationType = PdfPageDestinationType.Xyz;
        outline.Left = 0;
        outline.Top = Height - y;
        if (isChapter)
            chapter = outline;
    }

    /// <summary>Puts each page of another PDF at its place, still as vectors.</summary>
    public void Place(byte[] book, IReadOnlyList<PagePlace> places)
    {
        var form = XPdfForm.FromStream(new MemoryStream(book));
        for (int i = 0; i < places.Count; i++)
        {
            PagePlace place = places[i];
            form.PageIndex = i;
            graphics[place.Page].DrawImage(form, place.X, place.Y, form.PointWidth, form.PointHeight);
        }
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

    private static XSolidBrush BrushOf(int colour) =>
        new(XColor.FromArgb(red: colour >> 16, green: (colour >> 8) & 0xFF, blue: colour & 0xFF));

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

        XFontStyleEx weight = style.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular;
        var font = new XFont(EmbeddedFont.Family, style.Size, weight, new XPdfFontOptions(PdfFontEncoding.Unicode));
        fonts[style] = font;
        return font;
    }
}
