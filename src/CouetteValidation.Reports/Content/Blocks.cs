namespace CouetteValidation.Reports.Content;

/// <summary>
/// A piece of a report. Each format lays the same blocks out in its own way.
/// </summary>
internal abstract record Block;

/// <summary>Level 0 is a document's title; levels 1 and 2 get bookmarks.</summary>
internal sealed record Heading(Phrase Text, int Level = 1, bool StartsPage = false) : Block;

internal sealed record Paragraph(Phrase Text, bool IsNote = false) : Block;

/// <summary>Equations or a command, set apart and kept line for line.</summary>
internal sealed record Display(string Text) : Block
{
    /// <summary>True for our own equations, which may be typeset. Anything else stays as it was typed.</summary>
    public bool IsMathematics { get; init; }
}

internal sealed record Bullets(IReadOnlyList<Phrase> Items) : Block;

/// <summary>A headline figure, and what it is.</summary>
internal sealed record Tile(Phrase Value, string Label)
{
    /// <summary>Null unless it is a verdict, which is then drawn in the colour of a pass or a fail.</summary>
    public bool? Passes { get; init; }
}

/// <summary>A line to sign and to date for each of these people.</summary>
internal sealed record Signatures(IReadOnlyList<Signatory> People) : Block;

/// <summary>A few headline figures, side by side.</summary>
internal sealed record Tiles(IReadOnlyList<Tile> Items) : Block;

/// <summary>Figures in rows, numbered and captioned as one. The height is that of a row, in points.</summary>
internal sealed record FigureGrid(IReadOnlyList<IReadOnlyList<Figure>> Rows, double Height, Phrase Caption) : Block
{
    /// <summary>How low a row may be made so that the grid stays on a PDF's first page. Null if it keeps its height.</summary>
    public double? LeastHeight { get; init; }

    public IEnumerable<Figure> Figures => Rows.SelectMany(row => row);

    public static FigureGrid Of(IEnumerable<Figure> figures, int perRow, double height, Phrase caption) =>
        new([.. figures.Chunk(perRow)], height, caption);
}
