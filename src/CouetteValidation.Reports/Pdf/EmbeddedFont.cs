using PdfSharp.Fonts;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Gives PDFsharp the embedded DejaVu Sans, and leaves other names to whatever a host program has set up.</summary>
internal sealed class EmbeddedFont : IFontResolver
{
    public const string Family = "Couette DejaVu Sans";

    private static readonly Lazy<bool> Registered = new(() =>
    {
        if (GlobalFontSettings.FontResolver is null)
            GlobalFontSettings.FontResolver = new EmbeddedFont();
        else
            GlobalFontSettings.FallbackFontResolver = new EmbeddedFont();
        return true;
    });

    public static void Register() => _ = Registered.Value;

    public static byte[] Bytes(bool bold)
    {
        using Stream stream = typeof(EmbeddedFont).Assembly.GetManifestResourceStream(
            bold ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf"
        )!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic) =>
        familyName == Family ? new(bold ? "couette-bold" : "couette-regular") : null;

    public byte[] GetFont(string faceName) => Bytes(faceName == "couette-bold");
}
