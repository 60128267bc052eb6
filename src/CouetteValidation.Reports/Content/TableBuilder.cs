namespace CouetteValidation.Reports.Content;

/// <summary>Makes a table column by column. Each column says how to get its cell from a row.</summary>
internal sealed class TableBuilder<TRow>(IEnumerable<TRow> rows)
{
    private readonly List<TableColumn> columns = [];
    private readonly List<Func<TRow, Cell>> cells = [];

    public void AddName(string title, Func<TRow, Phrase> name) =>
        Add(new TableColumn(title, ColumnKind.Name), row => new TextCell(name(row)));

    public void AddProse(string title, Func<TRow, Phrase> text) =>
        Add(new TableColumn(title, ColumnKind.Prose), row => new TextCell(text(row)));

    public void AddNumber(Phrase title, Func<TRow, double?> value, NumberFormat format) =>
        AddCells(title, row => new NumberCell(value(row), format));

    /// <summary>For a column of numbers whose cells differ in kind, format, mark or shade.</summary>
    public void AddCells(Phrase title, Func<TRow, Cell> cell) => Add(new TableColumn(title, ColumnKind.Number), cell);

    public void Add(TableColumn column, Func<TRow, Cell> cell)
    {
        columns.Add(column);
        cells.Add(cell);
    }

    public Table Build() => new([.. columns], [.. rows.Select(row => cells.ConvertAll(cell => cell(row)))]);
}
