using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>A figure and the size, in points, at which it is drawn.</summary>
internal sealed record SizedFigure(Figure Figure, double Width, double Height);

/// <summary>Draws figures as the pages of one PDF, because a document for each would embed the fonts each time.</summary>
internal static class FigureBook
{
    public static byte[] Draw(IEnumerable<SizedFigure> figures, CancellationToken cancellation)
    {
        var bytes = new MemoryStream();
        using (var stream = new SKManagedWStream(bytes))
        using (var document = SKDocument.CreatePdf(stream))
        {
            foreach (var (figure, width, height) in figures)
            {
                cancellation.ThrowIfCancellationRequested();
                new FigureRenderer(figure, (float)width, (float)height, document.BeginPage((float)width, (float)height)).Render();
                document.EndPage();
            }

            document.Close();
        }

        return bytes.ToArray();
    }
}
