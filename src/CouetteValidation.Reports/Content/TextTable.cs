namespace CouetteValidation.Reports.Content;

/// <summary>A table of ready-made text. A header that starts with '&lt;' belongs to a column that is flush left.</summary>
internal sealed record TextTable(IReadOnlyList<string> Headers, IReadOnlyList<string[]> Rows) : Block
{
    /// <summary>For a heat map: a value from −1 to 1 for a row and column, or null for no colour.</summary>
    public Func<int, int, double?>? Shade { get; init; }

    public Table ToTable() => new([.. Headers.Select(ColumnOf)], [.. Rows.Select(CellsOf)]);

    private static TableColumn ColumnOf(string header) =>
        header switch
        {
            "<Case" or "<Model" or "<in case" => new TableColumn(header[1..], ColumnKind.Name),
            ['<', ..] => new TableColumn(header[1..], ColumnKind.Prose),
            _ => new TableColumn(header, ColumnKind.Number),
        };

    private Cell[] CellsOf(string[] texts, int row) =>
        [.. texts.Select((text, column) => new TextCell(text) { Shade = Shade?.Invoke(row, column) })];
}
