namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>A table with named columns and one row for each id, from delimited text or a workbook.</summary>
internal sealed class InputTable
{
    public const int MostRows = 100_000;

    /// <summary>A limit below this many per cent is more likely a fraction: 0.05 for 5 %.</summary>
    public const double LeastPercent = 0.1;

    private const double LargestUsable = 1e30;

    private readonly string source;
    private readonly TableHeader header;
    private readonly Column id;
    private readonly NumberReader numbers;
    private readonly Action<string> warn;
    private readonly HashSet<Doubt> raised = [];

    private InputTable(
        string source,
        RawTable raw,
        Column[] columns,
        Action<string> warn,
        Func<string[], string[]>? respell
    )
    {
        this.source = source;
        this.warn = warn;
        id = columns[0];
        IEnumerable<Row> body = raw.Body.Where(row =>
            !TableRows.IsRule(row) && !row.Cells.SequenceEqual(raw.Header.Cells)
        );
        string[]? units = body.FirstOrDefault() is { } first ? TableRows.Units(first, raw.Header, columns) : null;
        Row names = respell is null ? raw.Header : raw.Header with { Cells = respell(raw.Header.Cells) };
        header = new TableHeader(source, names, units ?? [], columns);
        if (header.UnknownColumns() is { } unknown)
            warn(unknown);
        if (header.UnitDoubt is { } unitDoubt)
            warn(unitDoubt);
        AddRows(units is null ? body : body.Skip(1), raw);

        Column[] numeric = Array.FindAll(columns, column => column.IsNumeric && Has(column));
        IEnumerable<string> cells = Rows.SelectMany(row => numeric.Select(column => Cell(row, column)));
        numbers = new NumberReader(cells, expectsCommas: raw.Separator == ';');
    }

    /// <summary>What a file is warned of once, however many of its rows show it.</summary>
    private enum Doubt
    {
        ShortRow,
        Fraction,
        NotAvailable,
    }

    public List<Row> Rows { get; } = [];

    /// <summary>Null if no row is a header with the first of <paramref name="columns"/> and one other.</summary>
    /// <param name="bytes">The file's content.</param>
    /// <param name="source">Its name.</param>
    /// <param name="columns">The columns that it may have.</param>
    /// <param name="warn">Told of what is passed over.</param>
    /// <param name="respell">Renames headings whose meaning depends on the others.</param>
    public static InputTable? Read(
        byte[] bytes,
        string source,
        Column[] columns,
        Action<string> warn,
        Func<string[], string[]>? respell = null
    )
    {
        var search = new TableSearch(source, columns);
        if (Workbook.Is(bytes))
            return search.InWorkbook(bytes) is { } sheet ? new InputTable(source, sheet, columns, warn, respell) : null;
        string text = InputFile.Decode(bytes);
        if (search.InText(text) is not { } raw)
            return null;
        if (CodePage.Doubt(bytes, text, source) is { } doubt)
            warn(doubt);
        return new InputTable(source, raw, columns, warn, respell);
    }

    public bool Has(Column column) => header.Has(column);

    public Unit UnitOf(Column column) => header.UnitOf(column);

    public string Heading(Column column) => header.Heading(column);

    public string? Text(Row row, Column column)
    {
        string cell = Cell(row, column);
        if (cell == ErrorCell.Uncalculated)
            throw Wrong(row, column, ErrorCell.Complaint(cell)!);
        return cell.Length == 0 ? null : cell;
    }

    /// <summary>In SI. Null for a blank; it may be NaN.</summary>
    public double? Number(Row row, Column column) =>
        Filled(row, column) is { } cell ? Scaled(Read(row, column, cell), UnitOf(column).Factor) : null;

    public double? Finite(Row row, Column column)
    {
        double? value = Number(row, column);
        if (value is null or (>= -LargestUsable and <= LargestUsable))
            return value;
        throw Wrong(
            row,
            column,
            $"{InputFile.Quote(Cell(row, column))} is not a finite number of a usable size. "
                + "Correct it, or leave the cell empty."
        );
    }

    /// <summary>
    /// A 95 % limit on <paramref name="of"/>, which the header or the cell gives in per cent or in its unit.
    /// </summary>
    public double? Limit(Row row, Column column, double? of, double leastPercent = LeastPercent)
    {
        if (Filled(row, column) is not { } cell)
            return null;
        double value = Read(row, column, cell.TrimEnd('%').TrimEnd());
        if (value is not (>= 0 and <= LargestUsable))
            throw Wrong(row, column, "an uncertainty must be zero or positive.");
        double asPercent = value / 100 * Abs(of ?? 0);
        if (cell.EndsWith('%'))
            return asPercent;

        Unit unit = UnitOf(column);
        if (unit.Kind == UnitKind.Unstated)
            throw Wrong(
                row,
                column,
                $"{InputFile.Quote(cell)} could be per cent or an absolute limit. Put (%) or the unit in the header."
            );
        if (unit.Kind != UnitKind.Relative)
            return value * Abs(unit.Factor);
        if (value > 0 && value < leastPercent && raised.Add(Doubt.Fraction))
            warn(
                Invariant($"{Place(row, column)}: {value:G6} looks like a fraction, but is read as {value:G6} %. ")
                    + Invariant($"Write {100 * value:G6} for {100 * value:G6} %, or {value:G6}% if it is that small.")
            );
        return asPercent;
    }

    public InputException Wrong(Row row, Column column, string why) => new($"{Place(row, column)}: {why}");

    public InputException WrongHeading(Column column, string why) =>
        new($"{header.Place(header.Line, header.IndexOf(column))}: {why}");

    public InputException Lacks(string what) =>
        new(Invariant($"{source}, line {header.Line}: the header has no column for {what}."));

    /// <summary>Dividing keeps 66 mm the same double as 0.066 m.</summary>
    private static double Scaled(double value, double factor)
    {
        double divisor = 1 / factor;
        bool isWhole = factor < 1 && Abs(divisor - Round(divisor)) < 1e-6;
        return isWhole ? value / Round(divisor) : value * factor;
    }

    private void AddRows(IEnumerable<Row> body, RawTable raw)
    {
        var lineOfId = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (Row row in body)
        {
            if (TableRows.IsRemark(row))
            {
                if (TableRows.HasNumber(row) || !row.Cells[0].StartsWith('#'))
                    warn(Invariant($"{source}, line {row.Line}: skipped as a comment or a total."));
                continue;
            }

            CheckWidth(row, raw);
            string name = Text(row, id) ?? throw Wrong(row, id, "the id is empty. Give every row one.");
            if (ErrorCell.Is(name))
                throw Wrong(row, id, $"{InputFile.Quote(name)} is a spreadsheet's error, not an id. Mend its formula.");
            if (!lineOfId.TryAdd(name, row.Line))
                throw Wrong(
                    row,
                    id,
                    Invariant(
                        $"the id {InputFile.Quote(name)} is already on line {lineOfId[name]}. Give every row its own."
                    )
                );
            if (Rows.Count == MostRows)
                throw new InputException($"{source} has more than 100,000 cases. Split it.");
            Rows.Add(row);
        }

        if (Rows.Count == 0)
            throw new InputException($"{source} has a header and no rows. Add a row for each case.");
    }

    private void CheckWidth(Row row, RawTable raw)
    {
        string Counts(int cells) =>
            Invariant($"{source}, line {row.Line}: it has {cells} cells and the header has {header.Width}.");

        if (row.Width > raw.Header.Cells.Length)
            throw new InputException($"{Counts(row.Width)} Quote any text or number that contains the separator.");
        if (raw.Separator == ' ' && row.Width != header.Width)
            throw new InputException($"{Counts(row.Width)} Write - for a value that is missing.");
        if (row.Cells.Length >= header.Width)
            return;
        // Text in a column of text shows that nothing before it has moved.
        string last = row.Cells[^1];
        bool endsInPlace =
            last.Length > 0 && NumberReader.Parse(last) is null && header.HoldsText(row.Cells.Length - 1);
        if (!endsInPlace && raised.Add(Doubt.ShortRow))
            warn(
                $"{Counts(row.Cells.Length)} If a value was left out, those after it are read in the wrong columns. "
                    + "Keep a separator for each empty cell."
            );
    }

    private string Cell(Row row, Column column)
    {
        string cell = Has(column) ? row.Cells.ElementAtOrDefault(header.IndexOf(column)) ?? "" : "";
        // The apostrophe with which a CSV keeps a spreadsheet from running the text.
        return cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell;
    }

    /// <summary>Null for any way of writing "no value".</summary>
    private string? Filled(Row row, Column column)
    {
        string cell = Cell(row, column);
        if (cell == ErrorCell.NotAvailable && raised.Add(Doubt.NotAvailable))
            warn(
                $"{Place(row, column)}: {cell} is read as no value. If a lookup failed, mend it; else empty the cell."
            );
        return NumberReader.IsBlank(cell) ? null : cell;
    }

    private double Read(Row row, Column column, string cell) =>
        numbers.Read(cell) ?? throw Wrong(row, column, numbers.Complaint(cell));

    private string Place(Row row, Column column) => header.Place(row.Line, header.IndexOf(column));
}
