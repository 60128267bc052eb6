namespace CouetteValidation.Reports.Text;

/// <summary>
/// Sets a table for booktabs. A tabular neither wraps nor breaks, so a large table becomes several, each with the
/// headings and the first column.
/// </summary>
internal sealed class LatexTable
{
    // What the page of the class article holds in \footnotesize: rows, and letters with one between two columns.
    private const int MostRows = 45;
    private const int MostLetters = 80;

    // A column of wrapped text is measured in ems, and an average letter takes this much of one.
    private const double LetterWidth = 0.5;

    private const string RoomForMarks = @"@{\hspace{1.1em}}";

    // A longer name is wrapped like prose.
    private const int LongestName = 45;

    private readonly Table table;
    private readonly int[] widths;
    private readonly bool[] wraps;

    public LatexTable(Table table)
    {
        this.table = table;
        int[] ofTerminal = [.. new TerminalTable(table, MostLetters).Widths];
        widths =
        [
            .. table.Columns.Select(
                (column, i) => column.Kind == ColumnKind.Name ? Min(ofTerminal[i], LongestName) : ofTerminal[i]
            ),
        ];
        wraps =
        [
            .. table.Columns.Select((column, i) => column.IsFlushLeft && table.Rows.Any(row => IsTooLong(row, i))),
        ];
    }

    public IEnumerable<string> Lines()
    {
        foreach (List<int> columns in SideBySide())
        {
            foreach (IReadOnlyList<Cell>[] rows in table.Rows.Chunk(MostRows).DefaultIfEmpty([]))
            {
                foreach (string line in Tabular(columns, rows))
                    yield return line;
            }
        }
    }

    /// <summary>A mark hangs beside its number, so that the digits stay in line.</summary>
    private static string NumberOf(NumberCell cell)
    {
        Phrase digits = cell.Format.Text(cell.Value);
        string number = digits == None ? "--" : LatexText.Of(digits);
        string mark = LatexText.Of(cell.Mark.TrimEnd());
        return cell.Mark.Length == 1 && mark.Length > 0 ? $@"{number}\makebox[0pt][l]{{{mark}}}" : number + mark;
    }

    private bool IsTooLong(IReadOnlyList<Cell> row, int column) =>
        TerminalCells.WidthOf(Printable(row[column].Text)) > widths[column];

    /// <summary>The columns of each tabular.</summary>
    private List<List<int>> SideBySide()
    {
        List<List<int>> groups =
        [
            [0],
        ];
        for (int column = 1; column < widths.Length; column++)
        {
            int width = groups[^1].Sum(each => widths[each] + 1) + widths[column];
            if (width > MostLetters && groups[^1].Count > 1)
                groups.Add([0]);
            groups[^1].Add(column);
        }

        return groups;
    }

    private IEnumerable<string> Tabular(List<int> columns, IReadOnlyList<Cell>[] rows)
    {
        // After \raggedright, \\ no longer ends a row.
        string rowEnd = wraps[columns[^1]] ? @"\tabularnewline" : @"\\";
        string Row(IEnumerable<string> cells) => $"{string.Join(" & ", cells)} {rowEnd}";

        yield return @"\begin{center}\footnotesize\setlength{\tabcolsep}{3pt}";
        yield return @"\begin{tabular}{@{}" + string.Concat(columns.Select(AlignmentOf)) + "}";
        yield return @"\toprule";
        List<List<Phrase>> headings = columns.ConvertAll(HeadingLines);
        for (int above = headings.Max(lines => lines.Count); above > 0; above--)
            yield return Row(headings.Select(lines => above <= lines.Count ? LatexText.Of(lines[^above]) : ""));
        yield return @"\midrule";
        foreach (IReadOnlyList<Cell> row in rows)
            yield return Row(columns.Select(column => CellOf(row[column], column)));
        yield return @"\bottomrule";
        yield return @"\end{tabular}";
        yield return @"\end{center}";
    }

    private string AlignmentOf(int column)
    {
        if (wraps[column])
            return Invariant($"p{{{LetterWidth * widths[column]}em}}");
        if (table.Columns[column].IsFlushLeft)
            return "l";
        bool hasMarks = table.Rows.Any(row => row[column] is NumberCell { Mark: [not ' '] });
        return hasMarks ? $"r{RoomForMarks}" : "r";
    }

    /// <summary>Broken where a terminal breaks it.</summary>
    private List<Phrase> HeadingLines(int column)
    {
        List<Phrase> lines = [];
        foreach (Phrase given in table.Columns[column].Heading.Lines())
        {
            string text = given.ToString();
            int end = 0;
            foreach (string line in LineBreaker.Wrap(text, widths[column], piece => TerminalCells.WidthOf(piece)))
            {
                int start = text.IndexOf(line, end, StringComparison.Ordinal);
                end = start < 0 ? end : start + line.Length;
                lines.Add(start < 0 ? line : given.Slice(start..end));
            }
        }

        return lines;
    }

    private string CellOf(Cell cell, int column)
    {
        if (cell is NumberCell number)
            return NumberOf(number);
        string text = LatexText.Of(cell.Text);
        return wraps[column] ? $@"\raggedright {text}" : text;
    }
}
