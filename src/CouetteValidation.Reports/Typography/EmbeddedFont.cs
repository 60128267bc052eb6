using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace CouetteValidation.Reports.Typography;

/// <summary>
/// Gives PDFsharp the embedded DejaVu Sans, and leaves other names to whatever a host program has set up.
/// </summary>
internal sealed class EmbeddedFont : IFontResolver
{
    private const string Family = "Couette DejaVu Sans";

    private const string RegularFace = "couette-regular";
    private const string BoldFace = "couette-bold";

    private static readonly Lazy<EmbeddedFont> Registered = new(Install);
    private static readonly Lazy<XFont[]> Weights = new(() => [Of(size: 1, isBold: false), Of(size: 1, isBold: true)]);

    public static XFont Of(double size, bool isBold)
    {
        _ = Registered.Value;
        XFontStyleEx weight = isBold ? XFontStyleEx.Bold : XFontStyleEx.Regular;
        return new XFont(Family, size, weight, new XPdfFontOptions(PdfFontEncoding.Unicode));
    }

    /// <summary>True if both weights have the letter.</summary>
    public static bool Has(int codePoint) =>
        Array.TrueForAll(Weights.Value, font => GlyphHelper.GlyphIndexFromCodePoint(codePoint, font) != 0);

    public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic)
    {
        if (familyName != Family)
            return null;
        return new FontResolverInfo(bold ? BoldFace : RegularFace);
    }

    public byte[] GetFont(string faceName) => Bytes(isBold: faceName == BoldFace);

    public static byte[] Bytes(bool isBold)
    {
        string resource = isBold ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf";
        using Stream stream = typeof(EmbeddedFont).Assembly.GetManifestResourceStream(resource)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static EmbeddedFont Install()
    {
        var resolver = new EmbeddedFont();
        if (GlobalFontSettings.FontResolver is null)
            GlobalFontSettings.FontResolver = resolver;
        else
            GlobalFontSettings.FallbackFontResolver = resolver;
        return resolver;
    }
}
