using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>The embedded DejaVu Sans. On a machine without fonts, plots would otherwise lose all their text in silence.</summary>
internal static class Typefaces
{
    public static SKTypeface Regular { get; } =
        SKTypeface.FromData(SKData.CreateCopy(Pdf.EmbeddedFont.Bytes(bold: false)));

    public static SKTypeface Bold { get; } = SKTypeface.FromData(SKData.CreateCopy(Pdf.EmbeddedFont.Bytes(bold: true)));
}
