using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>
/// Makes a PDF of blocks. The text is laid out while the figures are drawn into books, a figure to a page; each page of
/// a book then goes to the place that the layout left for it.
/// </summary>
internal static class PdfWriter
{
    // Fixed rather than the number of cores, so that the bytes do not depend on the machine.
    private const int MostBooks = 2;
    private const int FewestFiguresToShare = 24;
    private const int LongestQuotedWord = 40;

    /// <summary>The first block is the title.</summary>
    public static byte[] Write(
        IEnumerable<Block> content,
        Provenance provenance,
        JobControl control,
        Action<string>? warn = null
    )
    {
        List<Block> blocks = [.. content.Where(block => !IsEmpty(block))];
        Typefaces.Require();
        if (Lettering.FirstUndrawable(blocks) is { } word)
        {
            blocks.Add(new Paragraph(Lettering.Explanation, IsNote: true));
            warn?.Invoke($"The PDF's font cannot draw '{Clipped(word, LongestQuotedWord)}'. {Lettering.Explanation}");
        }

        string title = Printable(((Heading)blocks[0]).Text);
        SizedFigure[] figures = [.. blocks.OfType<FigureGrid>().SelectMany(FigureGridLayout.FiguresOf)];
        var names = new FigureNames([.. figures.Select(sized => sized.Figure)]);
        int perBook = FiguresPerBook(figures.Length);

        using var pages = new Pages();
        var layout = new DocumentLayout(pages, blocks);
        SizedFigure[][] books = [.. figures.Chunk(perBook)];
        byte[][] drawn = new byte[books.Length][];
        List<Action> jobs = [];
        foreach (int book in Enumerable.Range(0, books.Length))
            jobs.Add(() => drawn[book] = FigureBook.Draw(books[book], names, control.Cancellation));
        jobs.Add(() => layout.Draw(title, provenance));
        RunSideBySide(jobs, control);

        PagePlace[][] places = [.. layout.FigurePlaces.Chunk(perBook)];
        for (int book = 0; book < books.Length; book++)
            pages.Place(drawn[book], places[book]);
        return pages.Save(title, provenance);
    }

    private static bool IsEmpty(Block block) => block is FigureGrid { Rows.Count: 0 } or Bullets { Items.Count: 0 };

    private static int FiguresPerBook(int figures) =>
        figures < FewestFiguresToShare ? FewestFiguresToShare : (figures + MostBooks - 1) / MostBooks;

    private static void RunSideBySide(List<Action> jobs, JobControl control)
    {
        static bool Run(Action job)
        {
            job();
            return true;
        }

        control.Map("Drawing", jobs, Run);
    }
}
