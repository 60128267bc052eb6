using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;
using SkiaSharp;

namespace CouetteValidation.Reports.Typography;

/// <summary>
/// The embedded DejaVu Sans. On a machine without fonts, plots would otherwise lose all their text in silence.
/// </summary>
internal static class Typefaces
{
    private static readonly Lazy<SKTypeface> RegularFace = new(() => Load(bold: false));
    private static readonly Lazy<SKTypeface> BoldFace = new(() => Load(bold: true));
    private static readonly ConcurrentDictionary<int, bool> Known = new();

    public static SKTypeface Regular => RegularFace.Value;

    public static SKTypeface Bold => BoldFace.Value;

    /// <summary>True if both weights have the letter.</summary>
    public static bool Have(Rune letter) =>
        Known.GetOrAdd(letter.Value, codePoint => Has(Regular, codePoint) && Has(Bold, codePoint));

    /// <summary>This is a report's first use of Skia, so it finds out whether its native library is there.</summary>
    public static void Require()
    {
        try
        {
            _ = Regular;
        }
        catch (Exception e) when (e.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new InputException(
                "A PDF report needs the native library libSkiaSharp, which cannot be loaded on this platform "
                    + $"({RuntimeInformation.RuntimeIdentifier}). Use Report.Write: "
                    + "every text format works without it.",
                e
            );
        }
    }

    private static SKTypeface Load(bool bold) => SKTypeface.FromData(SKData.CreateCopy(FontFiles.Bytes(bold)));

    private static bool Has(SKTypeface typeface, int codePoint)
    {
        using var font = new SKFont(typeface);
        return font.ContainsGlyph(codePoint);
    }
}
