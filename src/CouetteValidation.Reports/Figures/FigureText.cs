using CouetteValidation.Reports.Typography;
using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>Draws the words of a figure. Sizes and places are in points.</summary>
internal static class FigureText
{
    public const float Size = 6.5f;

    private const float TitleSize = 7;

    public static float WidthOf(string text)
    {
        using var font = new SKFont(Typefaces.Regular, Size);
        return font.MeasureText(text);
    }

    public static void Draw(SKCanvas canvas, string text, float x, float baseline, SKTextAlign align) =>
        Draw(canvas, text, new SKPoint(x, baseline), align, Typefaces.Regular, Size);

    public static void DrawTitle(SKCanvas canvas, string text, float x, float baseline) =>
        Draw(canvas, text, new SKPoint(x, baseline), SKTextAlign.Left, Typefaces.Bold, TitleSize);

    private static void Draw(SKCanvas canvas, string text, SKPoint at, SKTextAlign align, SKTypeface face, float size)
    {
        // A PDF has no pixels to which letters could be fitted.
        using var font = new SKFont(face, size)
        {
            LinearMetrics = true,
            Subpixel = true,
            Hinting = SKFontHinting.None,
        };
        using var paint = new SKPaint { Color = Palette.Of(Ink.Black).ToSKColor() };
        canvas.DrawText(text, at.X, at.Y, align, font, paint);
    }
}
