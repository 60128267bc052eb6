namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>What a file is warned of once, however many of its rows show it.</summary>
internal enum TableDoubt
{
    ShortRow,
    Fraction,
    NotAvailable,
}

/// <summary>A table with named columns and one row for each id, from delimited text or a workbook.</summary>
internal sealed class InputTable
{
    public const int MostRows = 100_000;

    private readonly string source;
    private readonly Action<Diagnostic> warn;
    private readonly HashSet<TableDoubt> raised = [];

    private InputTable(
        string source,
        RawTable raw,
        Column[] columns,
        Action<Diagnostic> warn,
        Func<string[], string[]>? respell,
        Func<RawTable, Column[]>? choose
    )
    {
        columns = choose?.Invoke(raw) ?? columns;
        this.source = source;
        this.warn = warn;
        IEnumerable<Row> body = raw.Body.Where(row =>
            !TableRows.IsRule(row) && !row.Cells.SequenceEqual(raw.Header.Cells)
        );
        string[]? units = body.FirstOrDefault() is { } first ? TableRows.Units(first, raw.Header, columns) : null;
        Row names = respell is null ? raw.Header : raw.Header with { Cells = respell(raw.Header.Cells) };
        Header = new TableHeader(source, names, units ?? [], columns);
        if (Header.UnknownColumns() is { } unknown)
            warn(Codes.ColumnIgnored.With(unknown));
        if (Header.UnitDoubt is { } unitDoubt)
            warn(Codes.DoubtfulTable.With(unitDoubt));
        AddRows(units is null ? body : body.Skip(1), raw, id: columns[0]);

        Column[] numeric = Array.FindAll(columns, column => column.IsNumeric && Header.Has(column));
        IEnumerable<string> cells = Rows.SelectMany(row => numeric.Select(row.Cell));
        Numbers = new NumberReader(cells, expectsCommas: raw.Separator == ';');
    }

    public TableHeader Header { get; }

    public List<InputRow> Rows { get; } = [];

    public NumberReader Numbers { get; }

    /// <summary>Null if no row is a header with the first of <paramref name="columns"/> and one other.</summary>
    /// <param name="bytes">The file's content.</param>
    /// <param name="source">Its name.</param>
    /// <param name="columns">The columns that it may have.</param>
    /// <param name="warn">Told of what is passed over.</param>
    /// <param name="respell">Renames headings whose meaning depends on the others.</param>
    /// <param name="choose">Gives those of the columns that count in a table. By default, all do.</param>
    public static InputTable? Read(
        byte[] bytes,
        string source,
        Column[] columns,
        Action<Diagnostic> warn,
        Func<string[], string[]>? respell = null,
        Func<RawTable, Column[]>? choose = null
    )
    {
        var search = new TableSearch(source, columns);
        if (Workbook.Is(bytes))
            return search.InWorkbook(bytes) is { } sheet
                ? new InputTable(source, sheet, columns, warn, respell, choose)
                : null;
        string text = InputFile.Decode(bytes);
        if (search.InText(text) is not { } raw)
            return null;
        if (CodePage.Doubt(bytes, text, source) is { } doubt)
            warn(Codes.DoubtfulTable.With(doubt));
        return new InputTable(source, raw, columns, warn, respell, choose);
    }

    public void WarnOnce(TableDoubt doubt, Phrase warning)
    {
        if (raised.Add(doubt))
            warn(Codes.DoubtfulTable.With(warning));
    }

    private void AddRows(IEnumerable<Row> body, RawTable raw, Column id)
    {
        var lineOfId = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (Row row in body)
        {
            if (TableRows.IsRemark(row))
            {
                if (TableRows.HasNumber(row) || !row.Cells[0].StartsWith('#'))
                    warn(
                        Codes.RowSkipped.With(Invariant($"{source}, line {row.Line}: skipped as a comment or a total."))
                    );
                continue;
            }

            CheckWidth(row, raw);
            var read = new InputRow(this, row);
            string name = read.Text(id) ?? throw read.Wrong(id, "the id is empty. Give every row one.");
            string quoted = InputFile.Quote(name);
            if (ErrorCell.Is(name))
                throw read.Wrong(id, $"{quoted} is a spreadsheet error, not an id. Correct its formula.");
            if (!lineOfId.TryAdd(name, row.Line))
                throw read.Wrong(
                    id,
                    Invariant($"the id {quoted} is already on line {lineOfId[name]}. Give every row its own.")
                );
            if (Rows.Count == MostRows)
                throw new InputException($"{source} has more than 100,000 cases. Split it.");
            Rows.Add(read);
        }

        if (Rows.Count == 0)
            throw new InputException($"{source} has a header and no rows. Add a row for each case.");
    }

    private void CheckWidth(Row row, RawTable raw)
    {
        string Counts(int cells) =>
            Invariant($"{source}, line {row.Line}: it has {cells} cells and the header has {Header.Width}.");

        if (row.Width > raw.Header.Cells.Length)
            throw new InputException($"{Counts(row.Width)} Quote any text or number that contains the separator.");
        if (raw.Separator == ' ' && row.Width != Header.Width)
            throw new InputException($"{Counts(row.Width)} Write - for a value that is missing.");
        if (row.Cells.Length >= Header.Width)
            return;
        // Text in a column of text shows that nothing before it has moved.
        string last = row.Cells[^1];
        bool endsInPlace =
            last.Length > 0 && NumberReader.Parse(last) is null && Header.HoldsText(row.Cells.Length - 1);
        if (!endsInPlace)
            WarnOnce(
                TableDoubt.ShortRow,
                $"{Counts(row.Cells.Length)} If a value was left out, those after it are read in the wrong columns. "
                    + "Keep a separator for each empty cell."
            );
    }
}
