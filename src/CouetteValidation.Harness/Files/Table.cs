namespace CouetteValidation.Harness.Files;

/// <summary>A table with named columns and one row for each id, from delimited text or a workbook.</summary>
internal sealed class Table
{
    public const int MostRows = 100_000;
    private const int LinesToFindHeader = 200;

    private readonly Dictionary<Column, Found> found = new(ReferenceEqualityComparer.Instance);
    private readonly string source;
    private readonly Row header;
    private readonly NumberReader numbers;

    private Table(
        string source,
        IEnumerable<Row> rows,
        Row header,
        char separator,
        Column[] columns,
        Action<string> warn
    )
    {
        using IEnumerator<Row> body = rows.Where(row =>
                row.Line > header.Line && !row.IsEmpty && !row.Cells.SequenceEqual(header.Cells)
            )
            .GetEnumerator();
        bool hasRow = body.MoveNext();
        bool hasUnits = hasRow && IsUnits(body.Current, header, columns);
        (this.source, this.header, Id) = (
            source,
            hasUnits ? WithUnits(header, body.Current, columns) : header,
            columns[0]
        );
        for (int i = 0; i < header.Cells.Length; i++)
            Recognise(i, columns, warn);

        var ids = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (hasRow = hasUnits ? body.MoveNext() : hasRow; hasRow; hasRow = body.MoveNext())
        {
            Row row = body.Current;
            if (IsRemark(row))
            {
                if (row.Cells.Any(cell => NumberReader.Parse(cell) is not null) || !row.Cells[0].StartsWith('#'))
                    warn(Invariant($"{source}, line {row.Line}: skipped as a comment or a total."));
                continue;
            }

            int width = Array.FindLastIndex(row.Cells, cell => cell.Length > 0) + 1;
            int named = Array.FindLastIndex(header.Cells, cell => cell.Length > 0) + 1;
            if (width > header.Cells.Length || (separator == ' ' && width != named))
                throw new InputException(
                    Invariant(
                        $"{source}, line {row.Line}: it has {width} cells and the header has {named}. Quote any text or number that contains the separator."
                    )
                );
            string id = Text(row, Id) ?? throw Wrong(row, Id, "the id is empty. Give every row one.");
            if (!ids.TryAdd(id, row.Line))
                throw Wrong(
                    row,
                    Id,
                    Invariant($"the id {InputFile.Quote(id)} is already on line {ids[id]}. Give every row its own.")
                );
            if (Rows.Count == MostRows)
                throw new InputException($"{source} has more than 100,000 cases. Split it.");
            Rows.Add(row);
        }

        if (Rows.Count == 0)
            throw new InputException($"{source} has a header and no rows. Add a row for each case.");
        Column[] numeric = Array.FindAll(columns, column => column.Units.Length > 0 && Has(column));
        numbers = new NumberReader(
            Rows.SelectMany(row => numeric.Select(column => Text(row, column) ?? "")),
            separator == ';'
        );
    }

    public List<Row> Rows { get; } = [];

    private Column Id { get; }

    /// <summary>Null if no row is a header with the first of <paramref name="columns"/> and one other.</summary>
    public static Table? Read(byte[] bytes, string source, Column[] columns, Action<string> warn) =>
        Workbook.Is(bytes)
            ? FromWorkbook(bytes, source, columns, warn)
            : FromText(InputFile.Decode(bytes), source, columns, warn);

    public bool Has(Column column) => found.ContainsKey(column);

    public Unit UnitOf(Column column) => found[column].Unit;

    public string Heading(Column column) => header.Cells[found[column].Index];

    public string? Text(Row row, Column column)
    {
        string cell = found.TryGetValue(column, out var at) && at.Index < row.Cells.Length ? row.Cells[at.Index] : "";
        // The apostrophe with which a CSV keeps a spreadsheet from running the text.
        return cell.Length == 0 ? null
            : cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..]
            : cell;
    }

    /// <summary>In SI. Null for a blank; it may be NaN.</summary>
    public double? Number(Row row, Column column) =>
        Text(row, column) is { } cell && !NumberReader.IsBlank(cell)
            ? Scaled(Read(row, column, cell), UnitOf(column).Factor)
            : null;

    public double? Finite(Row row, Column column) =>
        Number(row, column) is var value && value is { } number && !(Abs(number) <= 1e30)
            ? throw Wrong(
                row,
                column,
                $"{InputFile.Quote(Text(row, column)!)} is not a finite number of a usable size. Correct it, or leave the cell empty."
            )
            : value;

    /// <summary>A 95 % limit on <paramref name="of"/>, which the header or the cell gives in per cent or in the quantity's unit.</summary>
    public double? Limit(Row row, Column column, double? of)
    {
        if (Text(row, column) is not { } cell || NumberReader.IsBlank(cell))
            return null;
        if (!cell.EndsWith('%') && UnitOf(column).Kind == UnitKind.Unstated)
            throw Wrong(
                row,
                column,
                $"{InputFile.Quote(cell)} could be per cent or an absolute limit. Put (%) or the unit in the header."
            );
        double value = Read(row, column, cell.TrimEnd('%', ' '));
        return value is not (>= 0 and <= 1e30) ? throw Wrong(row, column, "an uncertainty must be zero or positive.")
            : cell.EndsWith('%') || UnitOf(column).Kind == UnitKind.Relative ? value / 100 * Abs(of ?? 0)
            : value * UnitOf(column).Factor;
    }

    public InputException Wrong(Row row, Column column, string why) =>
        new($"{Place(row.Line, found[column].Index)}: {why}");

    public InputException WrongHeading(Column column, string why) => Wrong(header, column, why);

    public InputException Lacks(string what) =>
        new(Invariant($"{source}, line {header.Line}: the header has no column for {what}."));

    // Dividing keeps 66 mm the same double as 0.066 m.
    private static double Scaled(double value, double factor) =>
        factor < 1 && 1 / factor is var divisor && Abs(divisor - Round(divisor)) < 1e-6
            ? value / Round(divisor)
            : value * factor;

    private static bool IsRemark(Row row) =>
        row.Cells[0].StartsWith('#')
        || row.Cells[0].ToUpperInvariant() is "TOTAL" or "SUM" or "AVERAGE"
        || (
            row.Cells.Count(cell => cell.Length > 0) == 1
            && (row.Cells[0].Contains(' ', StringComparison.Ordinal) || row.Cells[0].StartsWith('`'))
        );

    /// <summary>A row of units has no number, and either no id or some text under a column of numbers.</summary>
    private static bool IsUnits(Row row, Row header, Column[] columns) =>
        !IsRemark(row)
        && !Array.Exists(row.Cells, cell => NumberReader.Parse(cell) is not null)
        && header
            .Cells.Zip(row.Cells)
            .Any(cell =>
                Array.Find(columns, column => column.Match(Names.Squash(cell.First)) is not null) is { } column
                && (NumberReader.IsBlank(cell.Second) ? column == columns[0] : column.Units.Length > 0)
            );

    /// <summary>A unit that its heading already ends in is not repeated, so one that contradicts the heading makes it unknown.</summary>
    private static Row WithUnits(Row header, Row units, Column[] columns) =>
        header with
        {
            Cells =
            [
                .. header.Cells.Select(
                    (name, i) =>
                        units.Cells.ElementAtOrDefault(i) is { } unit
                        && !Names.Squash(name).EndsWith(Names.Squash(unit), StringComparison.Ordinal)
                        && columns[0].Match(Names.Squash(name)) is null
                            ? $"{name} ({unit})"
                            : name
                ),
            ],
        };

    private static Table? FromText(string text, string source, Column[] columns, Action<string> warn)
    {
        var (headerLine, chosen, mostKnown) = (0, ',', 0);
        foreach (var (number, line) in Files.Rows.Lines(text).Take(LinesToFindHeader))
        {
            foreach (char separator in ",;\t| ")
            {
                if (
                    line.Contains(separator, StringComparison.Ordinal)
                    && Known(Files.Rows.Split(line, separator), columns) is var known
                    && known > mostKnown
                )
                    (headerLine, chosen, mostKnown) = (number, separator, known);
            }

            // A comment may speak of the columns without being the header.
            if (mostKnown > 0 && headerLine == number && chosen != ' ' && !line.StartsWith('#'))
                break;
        }

        if (mostKnown == 0)
            return null;
        // What stands above the header is free text, and need not be valid CSV.
        int start = 0;
        for (int line = 1; line < headerLine; line++)
            start = text.IndexOf('\n', start) + 1;
        IEnumerable<Row> rows = Files.Rows.Of(
            new string('\n', headerLine - 1) + text[start..].TrimStart('#'),
            chosen,
            source
        );
        return new Table(source, rows, rows.First(row => !row.IsEmpty), chosen, columns, warn);
    }

    private static Table? FromWorkbook(byte[] bytes, string source, Column[] columns, Action<string> warn)
    {
        var tables = Workbook
            .Sheets(bytes, source)
            .Select(sheet =>
                (
                    sheet.Name,
                    sheet.Rows,
                    Header: sheet.Rows.Take(LinesToFindHeader).FirstOrDefault(row => Known(row.Cells, columns) > 0)
                )
            )
            .Where(sheet => sheet.Header is not null)
            .ToList();
        return tables switch
        {
            [] => null,
            [var only] => new Table(source, only.Rows, only.Header!, '\t', columns, warn),
            _ => throw new InputException(
                $"{source}: the sheets '{tables[0].Name}' and '{tables[1].Name}' could both be the table. Keep one of them in the file."
            ),
        };
    }

    private static int Known(string[] cells, Column[] columns)
    {
        string[] squashed = [.. cells.Where(cell => cell.Length is > 0 and < 100).Take(1000).Select(Names.Squash)];
        int known = Array.Exists(squashed, cell => columns[0].Match(cell) is not null)
            ? squashed.Count(cell => Array.Exists(columns, column => column.Match(cell) is not null))
            : 0;
        return known > 1 ? known : 0;
    }

    private void Recognise(int index, Column[] columns, Action<string> warn)
    {
        string heading = header.Cells[index];
        string squashed = Names.Squash(heading);
        string place = Place(header.Line, index);
        foreach (Column column in columns)
        {
            if (column.Match(squashed) is not { } unit)
                continue;
            // People tabulate −dp/dx, to have positive numbers.
            if (
                !found.TryAdd(
                    column,
                    new Found(index, heading[0] is '-' or '−' or '–' ? unit with { Factor = -unit.Factor } : unit)
                )
            )
                throw new InputException(
                    $"{place}: this and {InputFile.Quote(Heading(column))} both give {column.Name}. Keep one."
                );
            return;
        }

        string bare = Names.Squash(heading.Split('(', '[')[0]);
        if (Array.Find(columns, column => column.Units.Length > 0 && column.Match(bare) is not null) is { } meant)
            throw new InputException(
                $"{place}: its unit is not known. Convert the column to SI and call it {meant.Name}."
            );
        if (heading.Length > 0)
            warn(
                $"{place}: not a known column, so it is ignored."
                    + (
                        Require.Nearest(heading, columns.Select(column => column.Name)) is { } near
                            ? $" Did you mean {near}?"
                            : ""
                    )
            );
    }

    private double Read(Row row, Column column, string cell) =>
        numbers.Read(cell) ?? throw Wrong(row, column, numbers.Complaint(cell));

    private string Place(int line, int index) =>
        Invariant($"{source}, line {line}, column {index + 1} ({InputFile.Quote(header.Cells[index])})");

    private sealed record Found(int Index, Unit Unit);
}
