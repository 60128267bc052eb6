using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>A figure, its size in points, and the row of figures whose axes it lines up with.</summary>
internal sealed record SizedFigure(Figure Figure, double Width, double Height, IReadOnlyList<Figure> Row);

/// <summary>Draws figures as the pages of one PDF, because a document for each would embed the fonts each time.</summary>
internal static class FigureBook
{
    public static byte[] Draw(IEnumerable<SizedFigure> figures, CancellationToken cancellation)
    {
        var bytes = new MemoryStream();
        using (var stream = new SKManagedWStream(bytes))
        using (var document = SKDocument.CreatePdf(stream))
        {
            foreach (var (figure, width, height, row) in figures)
            {
                cancellation.ThrowIfCancellationRequested();
                new FigureRenderer(
                    figure,
                    (float)width,
                    (float)height,
                    document.BeginPage((float)width, (float)height)
                ).Render(row);
                document.EndPage();
            }

            document.Close();
        }

        return bytes.ToArray();
    }
}
