namespace CouetteValidation.Harness.Formats.Tables;

/// <summary>A header and the rows under it that are not empty. A workbook has no separator.</summary>
internal sealed record RawTable(Row Header, IEnumerable<Row> Body, char? Separator);

/// <summary>
/// Finds a table in a file: its sheet or separator, and its header, which names the ids and another column.
/// </summary>
internal sealed class TableSearch(string source, Column[] columns)
{
    private const int LinesToFindHeader = 200;
    private const int LongestHeading = 100;

    // As many as a spreadsheet holds.
    private const int MostColumns = 16_384;

    public RawTable? InText(string text)
    {
        if (FindHeader(text) is not { } candidate)
            return null;
        // What stands above the header is free text, and need not be valid CSV.
        int start = 0;
        for (int line = 1; line < candidate.Line; line++)
            start = text.IndexOf('\n', start) + 1;
        string fromHeader = candidate.IsNumbered ? text[start..] : text[start..].TrimStart('#');
        string table = new string('\n', candidate.Line - 1) + fromHeader;
        IEnumerable<Row> rows = Rows.Of(table, candidate.Separator, source).Where(row => !row.IsEmpty);

        Row header = rows.First();
        // A comment mark with a separator after it heads no column, if the rows are one cell shorter.
        bool hasLooseMark = !candidate.IsNumbered && text[start] == '#' && header.Cells[0].Length == 0;
        if (hasLooseMark && rows.ElementAtOrDefault(1)?.Cells.Length == header.Cells.Length - 1)
            header = header with { Cells = header.Cells[1..] };
        return new RawTable(header, rows.Skip(1), candidate.Separator);
    }

    public RawTable? InWorkbook(byte[] bytes)
    {
        RawTable? table = null;
        string? tableSheet = null;
        foreach (var (name, rows) in Workbook.Sheets(bytes, source))
        {
            int header = rows.FindIndex(0, Min(rows.Count, LinesToFindHeader), row => Known(row.Cells) > 0);
            if (header < 0)
                continue;
            if (table is not null)
                throw new InputException(
                    $"{source}: the sheets '{tableSheet}' and '{name}' could both be the table. Hide or delete one."
                );
            table = new RawTable(rows[header], rows.Skip(header + 1), null);
            tableSheet = name;
        }

        return table;
    }

    private Candidate? FindHeader(string text)
    {
        List<Line> lines = [.. Rows.Lines(text).Take(LinesToFindHeader)];
        Candidate? best = null;
        foreach (Line line in lines)
        {
            foreach (char separator in ",;\t| ".Where(line.Text.Contains))
            {
                string[] cells = Rows.Split(line.Text, separator);
                int known = Known(cells);
                if (known <= (best?.Known ?? 0))
                    continue;
                bool isNumbered = !NamesIds(cells);
                // Before a space, # mostly opens a comment. It heads a column only if the next row has a cell for it.
                if (isNumbered && separator == ' ' && !IsRowOf(cells.Length, lines.Skip(line.Number)))
                    continue;
                best = new Candidate(line.Number, separator, known, isNumbered);
            }

            // A comment may speak of the columns without being the header.
            if (best?.Line == line.Number && best.Separator != ' ' && !line.Text.StartsWith('#'))
                break;
        }

        return best;
    }

    private static bool IsRowOf(int width, IEnumerable<Line> lines)
    {
        string[]? next = lines.Select(line => Rows.Split(line.Text, ' ')).FirstOrDefault(cells => cells.Length > 0);
        return next?.Length == width && !next[0].StartsWith('#');
    }

    private static IEnumerable<string> Headings(string[] cells) =>
        cells.Where(cell => cell.Length is > 0 and < LongestHeading).Take(MostColumns);

    private bool NamesIds(string[] cells) =>
        Headings(cells).Any(cell => columns[0].Match(Names.Squash(cell)) is not null);

    /// <summary>The number of known columns, or 0 if the cells are no header.</summary>
    private int Known(string[] cells)
    {
        bool namesIds = NamesIds(cells);
        if (!namesIds && !cells.Contains(TableHeader.NumberSign))
            return 0;
        int known = Headings(cells).Count(cell => TableHeader.ColumnNamed(cell, columns) is not null);
        if (namesIds)
            return known > 1 ? known : 0;
        // Profiles have headers such as "#, y, Umean" too, so most of the other headings must be known.
        int others = Headings(cells).Count() - 1;
        return 2 * known > others ? known + 1 : 0;
    }

    /// <summary>A line that could be the header. If it is numbered, # heads its ids.</summary>
    private sealed record Candidate(int Line, char Separator, int Known, bool IsNumbered);
}
