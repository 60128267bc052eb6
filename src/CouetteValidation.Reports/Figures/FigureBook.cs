using SkiaSharp;

namespace CouetteValidation.Reports.Figures;

/// <summary>A figure, its size in points, and the row of figures whose axes it lines up with.</summary>
internal sealed record SizedFigure(Figure Figure, double Width, double Height, IReadOnlyList<Figure> Row);

/// <summary>
/// Draws figures as the pages of one PDF, because a document for each would embed the fonts each time.
/// </summary>
internal static class FigureBook
{
    public static byte[] Draw(IEnumerable<SizedFigure> figures, FigureNames names, CancellationToken cancellation)
    {
        var bytes = new MemoryStream();
        using (var stream = new SKManagedWStream(bytes))
        using (var document = SKDocument.CreatePdf(stream))
        {
            foreach (SizedFigure sized in figures)
            {
                cancellation.ThrowIfCancellationRequested();
                float width = (float)sized.Width;
                float height = (float)sized.Height;
                Figure[] row = [.. sized.Row.Select(neighbour => names.Fit(neighbour, width))];
                var renderer = new FigureRenderer(names.Fit(sized.Figure, width), width, height, row);
                renderer.Draw(document.BeginPage(width, height));
                document.EndPage();
            }

            document.Close();
        }

        return bytes.ToArray();
    }
}
