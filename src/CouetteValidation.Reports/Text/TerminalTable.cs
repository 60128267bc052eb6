namespace CouetteValidation.Reports.Text;

/// <summary>
/// Sets a table as lines of text. Headings and prose wrap at spaces. Names and numbers never break, so a table grows
/// past the terminal's width if they need it to.
/// </summary>
internal sealed class TerminalTable
{
    private const int UsualGutter = 2;
    private const int TightGutter = 1;

    // Prose that is narrower than this has one word a line.
    private const int NarrowestProse = 8;

    // Of a terminal's 256 colours: black, and the steps from blue at a shade of −1 through white to orange at 1.
    private const int Black = 16;
    private static readonly int[] Shades = [39, 75, 117, 153, 195, 231, 230, 223, 216, 209, 202];

    private readonly Table table;
    private readonly List<string[]> rows;
    private readonly string gutter;
    private readonly int[] widths;

    public TerminalTable(Table table, int width)
    {
        this.table = table;
        rows = [.. table.Rows.Select(row => row.Select(cell => Printable(cell.Text)).ToArray())];
        WidthRange[] ranges = [.. table.Columns.Select(RangeOf)];

        int gutters = ranges.Length - 1;
        bool isTight = ranges.Sum(range => range.Least) + UsualGutter * gutters > width;
        gutter = new string(' ', isTight ? TightGutter : UsualGutter);

        double[] fitted = ColumnWidths.Fit(ranges, width - gutter.Length * gutters, NarrowestProse);
        widths = Array.ConvertAll(fitted, each => (int)each);
    }

    /// <summary>Of each column, in letters.</summary>
    public IReadOnlyList<int> Widths => widths;

    public List<string> Lines(bool isShaded = false)
    {
        List<string> lines = [];
        lines.AddRange(SideBySide([.. table.Columns.Select(WrappedHeading)], shaded: null));
        lines.Add(string.Join(gutter, widths.Select(width => new string('-', width))).TrimEnd());
        foreach (var (texts, cells) in rows.Zip(table.Rows))
            lines.AddRange(SideBySide([.. texts.Select(Wrapped)], isShaded ? cells : null));
        return lines;
    }

    private static string[] HeadingLines(TableColumn column) => [.. column.Heading.Lines().Select(Printable)];

    private static int Widest(IEnumerable<string> texts) => texts.Select(TerminalCells.WidthOf).DefaultIfEmpty().Max();

    private static int WidestWord(IEnumerable<string> texts) => Widest(texts.SelectMany(LineBreaker.Words));

    private static string Coloured(string text, double? shade)
    {
        if (shade is not { } value)
            return text;
        int step = (int)Round((Clamp(value, -1, 1) + 1) / 2 * (Shades.Length - 1));
        return Invariant($"\e[38;5;{Black};48;5;{Shades[step]}m{text}\e[0m");
    }

    private WidthRange RangeOf(TableColumn column, int index)
    {
        string[] heading = HeadingLines(column);
        string[] cells = [.. rows.Select(row => row[index])];
        int natural = Max(Widest(heading), Widest(cells));
        int least = column.Kind switch
        {
            ColumnKind.Name => Max(WidestWord(heading), Widest(cells)),
            ColumnKind.Prose => Max(WidestWord(heading), WidestWord(cells)),
            _ => natural,
        };
        return new WidthRange(natural, least);
    }

    private List<string> WrappedHeading(TableColumn column, int index) =>
        [.. HeadingLines(column).SelectMany(line => Wrapped(line, index))];

    private List<string> Wrapped(string text, int column) =>
        LineBreaker.Wrap(text, widths[column], piece => TerminalCells.WidthOf(piece));

    /// <summary>The lines of one row, from the lines of each of its cells.</summary>
    private IEnumerable<string> SideBySide(List<string>[] cells, IReadOnlyList<Cell>? shaded)
    {
        int height = cells.Max(cell => cell.Count);
        for (int line = 0; line < height; line++)
        {
            var pieces = cells.Select((cell, column) => Padded(cell.ElementAtOrDefault(line) ?? "", column));
            var coloured = pieces.Select((piece, column) => Coloured(piece, shaded?[column].Shade));
            yield return string.Join(gutter, coloured).TrimEnd();
        }
    }

    private string Padded(string text, int column)
    {
        string padding = new(' ', Max(0, widths[column] - TerminalCells.WidthOf(text)));
        return table.Columns[column].IsFlushLeft ? text + padding : padding + text;
    }
}
