using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Flows blocks onto pages, with bookmarks and page numbers.</summary>
internal sealed class PdfWriter(Pages pages, ShortNames headings)
{
    // Fixed rather than the number of cores, so that the bytes do not depend on the machine.
    private const int Books = 2;
    private const int FewestForTwoBooks = 24;
    private const double TallestUnbroken = 680;
    private const int LongestHeading = 120;
    private const int LongestFooter = 70;
    private const int LongestTile = 40;

    private static readonly TextStyle Body = new(8.8);
    private static readonly TextStyle Note = new(7.5, Colour: Cursor.Muted);
    private static readonly TextStyle[] Headings =
    [
        new(19, true, Cursor.Accent),
        new(13, true, Cursor.Accent),
        new(10, true),
    ];

    private readonly Cursor cursor = new(pages);
    private readonly List<(int Page, double X, double Y)> places = [];
    private int plates;

    /// <summary>The first block is the title.</summary>
    public static byte[] Write(
        IEnumerable<Block> content,
        Provenance provenance,
        JobControl control,
        Action<string>? warn = null
    )
    {
        List<Block> blocks =
        [
            .. content.Where(block => block is not (FigureGrid { Rows.Count: 0 } or Bullets { Items.Count: 0 })),
        ];
        Typefaces.Require();
        if (Lettering.FirstUndrawable(blocks) is { } word)
        {
            blocks.Add(new Paragraph(Lettering.Explanation, IsNote: true));
            warn?.Invoke($"The PDF's font cannot draw '{Clipped(word, LongestTile)}'. {Lettering.Explanation}");
        }

        string title = Printable(((Heading)blocks[0]).Text);
        SizedFigure[] figures = [.. blocks.OfType<FigureGrid>().SelectMany(FiguresOf)];
        var names = new FigureNames([.. figures.Select(sized => sized.Figure)]);
        int perBook = figures.Length < FewestForTwoBooks ? FewestForTwoBooks : (figures.Length + Books - 1) / Books;
        SizedFigure[][] books = [.. figures.Chunk(perBook)];

        using var pages = new Pages();
        var writer = new PdfWriter(pages, new ShortNames(blocks.OfType<Heading>().Select(heading => heading.Text)));
        List<Func<byte[]>> jobs = [];
        foreach (SizedFigure[] book in books)
            jobs.Add(() => FigureBook.Draw(book, names, control.Cancellation));
        jobs.Add(() => writer.LayOut([.. blocks], title, provenance));
        byte[][] drawn = control.Map("Drawing", jobs, job => job());

        for (int i = 0; i < books.Length; i++)
            pages.Place(drawn[i], writer.places.Skip(i * perBook).Take(books[i].Length));
        return pages.Save(title, provenance);
    }

    private static IEnumerable<SizedFigure> FiguresOf(FigureGrid grid) =>
        from row in grid.Rows
        from figure in row
        select new SizedFigure(figure, WidthIn(grid, row), Floor(grid.Height), row);

    // A short last row keeps the width of the figures above it.
    private static double WidthIn(FigureGrid grid, IReadOnlyList<Figure> row) =>
        Floor(Cursor.Width / Max(row.Count, grid.Rows[0].Count));

    private byte[] LayOut(Block[] blocks, string title, Provenance provenance)
    {
        pages.Add();
        for (int i = 0; i < blocks.Length; i++)
        {
            // A heading stays with its introduction and the start of what that introduces.
            if (blocks[i] is Heading heading)
                cursor.Need(heading.StartsPage ? Pages.Height : 36 + Opening(blocks.AsSpan(i + 1)));
            Draw(blocks[i]);
        }

        string shortTitle = headings.Of(title, LongestFooter);
        for (pages.Current = 0; pages.Current < pages.Count; pages.Current++)
        {
            string number = Invariant($"Page {pages.Current + 1} of {pages.Count}");
            pages.Fill(Cursor.Left, Pages.Height - 42, Cursor.Width, 0.4, Cursor.Rule);
            pages.Text(
                Invariant($"{shortTitle} · couette {Provenance.Version} · {provenance.Date:yyyy-MM-dd}"),
                Cursor.Left,
                Pages.Height - 30,
                Note
            );
            pages.Text(number, Cursor.Left + Cursor.Width - pages.Measure(number, Note), Pages.Height - 30, Note);
        }

        return [];
    }

    private double Opening(ReadOnlySpan<Block> rest) =>
        rest switch
        {
            [FigureGrid grid, ..] => HeightOf(grid),
            [TextTable table, ..] => new TableLayout(pages, cursor, table).Opening,
            [Paragraph paragraph, FigureGrid or TextTable or Heading { StartsPage: false }, ..] => 6
                + 13 * cursor.Lines(paragraph.Text, Body, Cursor.Width).Count
                + Opening(rest[1..]),
            [Heading, ..] => 36 + Opening(rest[1..]),
            _ => 30,
        };

    private double HeightOf(FigureGrid grid) =>
        (grid.Rows.Count * grid.Height <= TallestUnbroken ? grid.Rows.Count : 1) * grid.Height
        + 11 * cursor.Lines("Figure 00. " + grid.Caption, Note, Cursor.Width).Count
        + 2;

    private void Draw(Block block)
    {
        switch (block)
        {
            case Heading heading:
                Draw(heading);
                return;
            case TextTable table:
                new TableLayout(pages, cursor, table).Draw();
                return;
            case Paragraph paragraph:
                cursor.Write(paragraph.Text, paragraph.IsNote ? Note : Body);
                break;
            case Display display:
                foreach (string line in display.Text.Split('\n'))
                    cursor.Write(line, new TextStyle(7.8, Colour: Cursor.Accent), indent: 12);
                break;
            case Bullets bullets:
                foreach (string item in bullets.Items)
                {
                    cursor.Need(26);
                    pages.Text("•", Cursor.Left + 2, cursor.Y + Body.Size, Body);
                    cursor.Write(item, Body, indent: 12);
                    cursor.Y += 2.5;
                }

                break;
            case Tiles tiles:
                Draw(tiles);
                break;
            case FigureGrid grid:
                Draw(grid);
                break;
        }

        cursor.Y += 6;
    }

    private void Draw(Heading heading)
    {
        if (cursor.Y != Cursor.Top)
            cursor.Y += heading.Level == 1 ? 10 : 4;

        // A viewer draws bookmarks in its own fonts, so they keep every letter.
        string bookmark = heading.Level == 0 ? "Summary" : Printable(heading.Text);
        pages.Bookmark(bookmark, heading.Level < 2, cursor.Y - 10);
        cursor.Write(headings.Of(heading.Text, LongestHeading), Headings[heading.Level]);
        cursor.Y += 3;
    }

    private void Draw(Tiles tiles)
    {
        const double Gap = 8;
        const double Height = 54;
        double width = (Cursor.Width + Gap) / tiles.Items.Count;
        double x = Cursor.Left;
        cursor.Need(Height);
        foreach (var (value, label) in tiles.Items)
        {
            string text = Clipped(Lettering.Drawable(value), LongestTile);
            pages.Fill(x, cursor.Y, width - Gap, Height, Cursor.Tint);
            pages.Text(
                text,
                x + 8,
                cursor.Y + 24,
                new TextStyle(
                    Min(17, (width - Gap - 16) / pages.Measure(text, new TextStyle(1, true))),
                    true,
                    Cursor.Accent
                )
            );
            foreach (var (line, part) in cursor.Lines(label, Note, width - Gap - 14).Take(2).Index())
                pages.Text(part, x + 8, cursor.Y + 37 + 9.5 * line, Note);
            x += width;
        }

        cursor.Y += Height + 4;
    }

    private void Draw(FigureGrid grid)
    {
        cursor.Need(HeightOf(grid));
        foreach (var (r, row) in grid.Rows.Index())
        {
            cursor.Need(r == grid.Rows.Count - 1 ? HeightOf(grid with { Rows = [row] }) : grid.Height);
            places.AddRange(row.Select((_, i) => (pages.Current, Cursor.Left + i * WidthIn(grid, row), cursor.Y)));
            cursor.Y += grid.Height;
        }

        cursor.Y += 2;
        cursor.Write(Invariant($"Figure {++plates}. {grid.Caption}"), Note);
    }
}
