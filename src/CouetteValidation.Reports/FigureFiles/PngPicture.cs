using System.Buffers.Binary;
using System.Text;
using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Plotting;
using CouetteValidation.Reports.Typography;
using SkiaSharp;

namespace CouetteValidation.Reports.FigureFiles;

/// <summary>Writes a picture as a PNG file, on white.</summary>
internal static class PngPicture
{
    private const double DotsPerInch = 300;
    private const double PointsPerInch = 72;
    private const double MetresPerInch = 0.0254;

    public static byte[] Write(Picture picture, string stamp)
    {
        const double Scale = DotsPerInch / PointsPerInch;
        int width = (int)Round(Scale * picture.Width);
        int height = (int)Round(Scale * picture.Height);
        using var bitmap = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        canvas.Scale((float)Scale);
        foreach (Layer layer in picture.Layers)
        {
            using var outside = new SKAutoCanvasRestore(canvas);
            if (layer.Clip is { } clip)
                canvas.ClipRect(
                    SKRect.Create((float)clip.Left, (float)clip.Top, (float)clip.Width, (float)clip.Height)
                );
            foreach (Shape shape in layer.Shapes)
                Draw(canvas, shape);
        }

        using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, quality: 100);
        byte[] bytes = png.ToArray();

        // Skia writes no resolution, without which a word processor would not know the figure's size.
        const int EndOfHeader = 33;
        const byte UnitIsMetre = 1;
        byte[] perMetre = BigEndian((uint)Round(DotsPerInch / MetresPerInch));
        byte[] resolution = Chunk("pHYs"u8, [.. perMetre, .. perMetre, UnitIsMetre]);
        byte[] comment = Chunk("tEXt"u8, Encoding.Latin1.GetBytes($"Comment\0{stamp}"));
        return [.. bytes[..EndOfHeader], .. resolution, .. comment, .. bytes[EndOfHeader..]];
    }

    private static SKPoint PointOf(Spot spot) => new((float)spot.X, (float)spot.Y);

    private static SKPaint PaintOf(int colour) =>
        new() { Color = Pixels.Colour(colour).ToSKColor(), IsAntialias = true };

    private static SKPaint PaintOf(Pen pen, bool isFilled)
    {
        SKPaint paint = PaintOf(pen.Colour);
        paint.IsStroke = !isFilled;
        paint.StrokeWidth = (float)pen.Width;
        paint.StrokeJoin = SKStrokeJoin.Round;
        if (pen.Dashes.Length > 0)
            paint.PathEffect = SKPathEffect.CreateDash(Array.ConvertAll(pen.Dashes, length => (float)length), phase: 0);
        return paint;
    }

    private static void Draw(SKCanvas canvas, Shape shape)
    {
        if (shape is PathShape path)
        {
            using var outline = new SKPath();
            outline.AddPoly([.. path.Contour.Corners.Select(PointOf)], path.Contour.IsClosed);
            using SKPaint paint = PaintOf(path.Pen, path.IsFilled);
            canvas.DrawPath(outline, paint);
        }
        else if (shape is CircleShape circle)
        {
            using SKPaint paint = PaintOf(circle.Pen, circle.IsFilled);
            canvas.DrawCircle(PointOf(circle.Centre), (float)circle.Radius, paint);
        }
        else
        {
            DrawLabel(canvas, (TextShape)shape);
        }
    }

    private static void DrawLabel(SKCanvas canvas, TextShape label)
    {
        using var level = new SKAutoCanvasRestore(canvas);
        canvas.Translate(PointOf(label.Start));
        canvas.RotateDegrees((float)-label.Degrees);
        using SKPaint paint = PaintOf(label.Style.Colour);
        float x = 0;
        foreach (TextRun run in label.Text.Runs)
        {
            using var font = new SKFont(Pixels.Typeface(label.Style.IsBold), (float)(run.Size * label.Style.Size));
            Pixels.MeasureExactly(font);
            font.Hinting = SKFontHinting.None;
            canvas.DrawText(run.Letters, x, (float)(run.Drop * label.Style.Size), font, paint);
            x += font.MeasureText(run.Letters);
        }
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data) =>
        [.. BigEndian((uint)data.Length), .. type, .. data, .. BigEndian(Crc([.. type, .. data]))];

    private static byte[] BigEndian(uint value)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }

    /// <summary>PNG's CRC-32, bit by bit, which is quick enough for a few bytes.</summary>
    private static uint Crc(byte[] bytes)
    {
        const uint Polynomial = 0xEDB88320;
        uint crc = uint.MaxValue;
        foreach (byte each in bytes)
        {
            crc ^= each;
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * Polynomial);
        }

        return ~crc;
    }
}
