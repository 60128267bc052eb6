namespace CouetteValidation.Reports.Content;

/// <summary>Makes a sheet column by column, so that a name stands beside its value.</summary>
internal sealed class SheetBuilder<TRow>(IEnumerable<TRow> rows)
{
    private readonly List<SheetColumn> columns = [];
    private SheetBuilder<TRow>? last;

    public void Add(string name, Func<TRow, object?> value) => columns.Add(new SheetColumn(name, value));

    /// <summary>
    /// Where the columns of a condition, a profile quantity, an observable or a score go: here if it was released, and
    /// otherwise at the end, so that the released columns keep their places.
    /// </summary>
    public SheetBuilder<TRow> For(object descriptor) =>
        ReleasedColumns.Has(descriptor) ? this : last ??= new SheetBuilder<TRow>([]);

    public Sheet Build()
    {
        List<SheetColumn> all = [.. columns, .. last?.columns ?? []];
        object?[] CellsOf(TRow row) => [.. all.Select(column => column.Value(row))];
        return new Sheet(all.ConvertAll(column => column.Name), rows.Select(CellsOf));
    }

    /// <summary>One row, for a JSON whose members are the sheet's columns in camelCase.</summary>
    public Json JsonOf(TRow row) => Json.Of(columns, column => CamelCase(column.Name), column => column.Value(row));

    private static string CamelCase(string name) =>
        string.Concat(name.Split('_').Select((word, i) => i == 0 ? word : Sentence(word)));

    private sealed record SheetColumn(string Name, Func<TRow, object?> Value);
}
