using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace CouetteValidation.Reports.Pdf;

/// <summary>A size in points, a weight and a colour as 0xRRGGBB.</summary>
internal sealed record TextStyle(double Size, bool IsBold = false, int Colour = 0x111111);

/// <summary>A4 pages to draw on, in points from the top left. This is all that knows PDFsharp.</summary>
internal sealed partial class Pages : IDisposable
{
    public const double Width = 595;
    public const double Height = 842;

    private readonly PdfDocument document = new();
    private readonly List<XGraphics> graphics = [];
    private readonly Dictionary<TextStyle, (XFont Font, XBrush Brush)> fonts = [];
    private readonly Dictionary<(char, bool), double> advances = [];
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
        const double Em = 100;
        double width = 0;
        foreach (char c in text)
        {
            if (!advances.TryGetValue((c, style.IsBold), out double advance))
            {
                XFont font = FontOf(new TextStyle(Em, style.IsBold)).Font;
                advance = graphics[0].MeasureString(c.ToString(), font).Width;
                advances[(c, style.IsBold)] = advance;
            }

            width += advance;
        }

        return width * style.Size / Em;
    }

    public void Text(string text, double x, double baseline, TextStyle style)
    {
        var (font, brush) = FontOf(style);
        if (text.Length > 0)
            graphics[Current].DrawString(text, font, brush, x, baseline);
    }

    public void Fill(double x, double y, double width, double height, int colour) =>
        graphics[Current].DrawRectangle(BrushOf(colour), x, y, width, height);

    public void Bookmark(string title, bool isChapter, double y)
    {
        PdfOutline outline = (isChapter || chapter is null ? document.Outlines : chapter.Outlines).Add(
            title,
            document.Pages[Current]
        );
        outline.PageDestinationType = PdfPageDestinationType.Xyz;
        outline.Left = 0;
        outline.Top = Height - y;
        chapter = isChapter ? outline : chapter;
    }

    /// <summary>Puts each page of another PDF at its place, still as vectors.</summary>
    public void Place(byte[] book, IEnumerable<(int Page, double X, double Y)> places)
    {
        var form = XPdfForm.FromStream(new MemoryStream(book));
        foreach (var (index, (page, x, y)) in places.Index())
        {
            form.PageIndex = index;
            graphics[page].DrawImage(form, x, y, form.PointWidth, form.PointHeight);
        }
    }

    public byte[] Save(string title, Provenance provenance)
    {
        graphics.ForEach(page => page.Dispose());
        document.Info.Title = title;
        document.Info.Creator = PdfStamp.Creator;
        if (provenance.Command is { } command)
            document.Info.Elements.SetString(PdfStamp.CommandKey, PdfStamp.Encode(command));
        document.Info.CreationDate = provenance.Date.UtcDateTime;
        document.Options.CompressContentStreams = true;
        document.PageMode = PdfPageMode.UseOutlines;
        document.Internals.FirstDocumentID = document.Internals.SecondDocumentID = "CouetteValidation"[..16];
        var stream = new MemoryStream();
        document.Save(stream);
        return StreamChecksums.AddTo(WithoutRandomNames(stream.ToArray()));
    }

    public void Dispose() => document.Dispose();

    [GeneratedRegex(@"(?<=/(?:BaseFont|FontName) ?/)[A-Z]{6}(?=\+)|(?<=>uuid:)[0-9a-f-]{36}")]
    private static partial Regex RandomName();

    /// <summary>PDFsharp draws font-subset tags and XMP ids at random. Their stand-ins are as long, so no offset moves.</summary>
    private static byte[] WithoutRandomNames(byte[] pdf)
    {
        string text = Encoding.Latin1.GetString(pdf);
        List<string> seen = [];
        foreach (Match match in RandomName().Matches(text))
        {
            if (!seen.Contains(match.Value))
                seen.Add(match.Value);
            int number = seen.IndexOf(match.Value);
            Encoding.Latin1.GetBytes(
                match.Length == 6
                    ? $"COUE{(char)('A' + number / 26)}{(char)('A' + number % 26)}"
                    : new Guid(number, 0, 0, new byte[8]).ToString(),
                pdf.AsSpan(match.Index)
            );
        }

        return pdf;
    }

    private static XSolidBrush BrushOf(int colour) =>
        new(XColor.FromArgb(colour >> 16, (colour >> 8) & 255, colour & 255));

    private (XFont Font, XBrush Brush) FontOf(TextStyle style) =>
        fonts.TryGetValue(style, out var known)
            ? known
            : fonts[style] = (
                new XFont(
                    EmbeddedFont.Family,
                    style.Size,
                    style.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
                    new XPdfFontOptions(PdfFontEncoding.Unicode)
                ),
                BrushOf(style.Colour)
            );
}
