using System.Runtime.InteropServices;
using CouetteValidation.Reports.Paper;
using SkiaSharp;

namespace CouetteValidation.Reports.Plotting;

/// <summary>The room for a figure, in points.</summary>
internal sealed record FigureSize(double Width, double Height)
{
    /// <summary>True if its series must differ in more than their colours.</summary>
    public bool IsForGreyscale { get; init; }

    /// <summary>The factor by which the finished figure is enlarged, with its type.</summary>
    public double Enlargement { get; init; } = 1;
}

/// <summary>
/// Has ScottPlot draw figures as SVG, and reads that back as pictures. So a PDF embeds only the letters that it uses,
/// and every format gets subscripts.
/// </summary>
internal static class FigureRenderer
{
    /// <summary>Null if Skia's native library can be loaded.</summary>
    public static string? WhyUnavailable()
    {
        try
        {
            _ = Pixels.Typeface(isBold: false);
            return null;
        }
        catch (Exception e) when (e.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            return "Figures need the native library libSkiaSharp, which cannot be loaded on this platform "
                + $"({RuntimeInformation.RuntimeIdentifier}).";
        }
    }

    /// <summary>All the figures of a row leave room for its tallest legend, so that their axes line up.</summary>
    public static List<Picture> DrawRow(IEnumerable<Figure> row, FigureSize size)
    {
        var text = new FigureText();
        List<FigurePlot> plots = [.. row.Select(figure => new FigurePlot(figure, size, text))];
        try
        {
            double tallest = plots.Max(plot => plot.LegendHeight);
            return plots.ConvertAll(plot => Draw(plot, tallest, size, text));
        }
        finally
        {
            plots.ForEach(plot => plot.Dispose());
        }
    }

    private static Picture Draw(FigurePlot plot, double legendHeight, FigureSize size, FigureText text)
    {
        using var stream = new SKDynamicMemoryWStream();
        using (
            SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(Pixels.Of(size.Width), Pixels.Of(size.Height)), stream)
        )
            plot.Draw(canvas, legendHeight);

        using SKData svg = stream.DetachAsData();
        List<Layer> layers = new SvgReader(size.Enlargement / Pixels.PerPoint, text).Read(svg.ToArray());
        return new Picture(size.Enlargement * size.Width, size.Enlargement * size.Height, layers);
    }
}
