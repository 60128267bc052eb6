namespace CouetteValidation.Reports.Content;

internal enum ColumnKind
{
    /// <summary>Ids and names: flush left, and never broken in the middle.</summary>
    Name,

    /// <summary>Words and sentences: flush left, and wrapped at spaces.</summary>
    Prose,

    /// <summary>Flush right.</summary>
    Number,
}

/// <summary>A column of a table. Its heading may have line breaks, which keep it narrow.</summary>
internal sealed record TableColumn(Phrase Heading, ColumnKind Kind)
{
    public bool IsFlushLeft => Kind != ColumnKind.Number;
}

/// <summary>Rows of cells under typed columns. <see cref="TableBuilder{TRow}"/> makes one.</summary>
internal sealed record Table(IReadOnlyList<TableColumn> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
{
    /// <summary>True if a terminal that allows styles shows the shades of its cells too.</summary>
    public bool IsShadedInTerminal { get; init; }
}
