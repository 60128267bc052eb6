using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;
using ScottPlot;
using SkiaSharp;

namespace CouetteValidation.Reports.Plotting;

/// <summary>Our lengths, colours and type in ScottPlot's terms.</summary>
internal static class Pixels
{
    /// <summary>At this scale our type has the size for which ScottPlot's own spacings were chosen.</summary>
    public const float PerPoint = 2;

    // Embedded, since a machine may have no fonts.
    private static readonly Lazy<SKTypeface> Regular = new(() => Load(isBold: false));
    private static readonly Lazy<SKTypeface> Bold = new(() => Load(isBold: true));

    public static float Of(double points) => (float)(PerPoint * points);

    public static Color Colour(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    public static SKTypeface Typeface(bool isBold) => isBold ? Bold.Value : Regular.Value;

    public static void SetType(LabelStyle label, TextStyle style)
    {
        label.Font = Typeface(style.IsBold);
        label.FontSize = Of(style.Size);
        label.ForeColor = Colour(style.Colour);
        label.BorderWidth = 0;
    }

    /// <summary>
    /// ScottPlot centres a whole line of type on its mark. This centres the digits, which stand higher.
    /// </summary>
    public static void CentreDigits(LabelStyle label)
    {
        const float DropInEms = 0.24f;
        label.OffsetY = DropInEms * label.FontSize;
    }

    /// <summary>A vector figure has no pixels to which the widths of its letters could be rounded.</summary>
    public static void MeasureExactly(SKFont font)
    {
        font.LinearMetrics = true;
        font.Subpixel = true;
    }

    private static SKTypeface Load(bool isBold)
    {
        using SKData data = SKData.CreateCopy(EmbeddedFont.Bytes(isBold));
        return SKTypeface.FromData(data);
    }
}
