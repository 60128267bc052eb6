using CouetteValidation.Reports.Typography;
using PdfSharp.Fonts;

namespace CouetteValidation.Reports.Pdf;

/// <summary>
/// Gives PDFsharp the embedded DejaVu Sans, and leaves other names to whatever a host program has set up.
/// </summary>
internal sealed class EmbeddedFont : IFontResolver
{
    public const string Family = "Couette DejaVu Sans";

    private const string RegularFace = "couette-regular";
    private const string BoldFace = "couette-bold";

    private static readonly Lazy<EmbeddedFont> Registered = new(Install);

    public static void Register() => _ = Registered.Value;

    public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic)
    {
        if (familyName != Family)
            return null;
        return new FontResolverInfo(bold ? BoldFace : RegularFace);
    }

    public byte[] GetFont(string faceName) => FontFiles.Bytes(faceName == BoldFace);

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
