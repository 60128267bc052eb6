namespace CouetteValidation.Reports.Text;

/// <summary>Plain text within 80 columns. Headings are bold if the terminal allows it, and nothing else is styled.</summary>
internal static class TerminalWriter
{
    public const int Width = 80;
    private const int Gutter = 2;

    public static void Write(IEnumerable<Block> blocks, TextWriter output, bool styled = false)
    {
        bool isFirst = true;
        foreach (Block block in blocks)
        {
            if (!isFirst)
                output.Write('\n');
            isFirst = false;
            foreach (string line in Lines(block))
                output.Write(styled && block is Heading ? $"\e[1m{line}\e[0m\n" : line + "\n");
        }
    }

    private static IEnumerable<string> Lines(Block block) =>
        block switch
        {
            Heading heading => Wrapped(heading.Text, Width),
            Paragraph paragraph => Wrapped(paragraph.Text, Width),
            Display display => display
                .Text.Split('\n')
                .SelectMany(line => Wrapped(line, Width - 2))
                .Select(line => "  " + line),
            Bullets bullets => bullets.Items.SelectMany(item =>
                Wrapped(item, Width - 2).Select((line, i) => (i == 0 ? "- " : "  ") + line)
            ),
            TextTable table => Table(table),
            _ => throw new NotSupportedException($"{block.GetType().Name} belongs in a PDF."),
        };

    private static List<string> Wrapped(string text, double width) =>
        LineBreaker.Wrap(Printable(text), width, piece => piece.Length);

    private static IEnumerable<string> Table(TextTable table)
    {
        string[] headers = [.. table.Headers.Select((_, i) => table.Header(i))];
        double[] natural =
        [
            .. headers.Select(
                (header, i) =>
                    table.Rows.Select(row => Printable(row[i])).Concat(header.Split('\n')).Max(cell => cell.Length)
            ),
        ];
        int gutter =
            natural.Where((_, i) => !table.IsText(i)).Sum() + Min(natural[0], 12) + Gutter * (headers.Length - 1)
            > Width
                ? 1
                : Gutter;
        double[] widths = ColumnWidths.Fit(
            [.. natural.Select((width, i) => new WidthRange(width, table.IsText(i) ? 0 : width))],
            Width - gutter * (headers.Length - 1),
            8
        );

        IEnumerable<string> Row(IEnumerable<List<string>> columns)
        {
            List<string>[] cells = [.. columns];
            return Enumerable
                .Range(0, cells.Max(cell => cell.Count))
                .Select(line =>
                    string.Join(
                            new string(' ', gutter),
                            cells.Select(
                                (cell, i) =>
                                    (cell.ElementAtOrDefault(line) ?? "") is var text && table.IsText(i)
                                        ? text.PadRight((int)widths[i])
                                        : text.PadLeft((int)widths[i])
                            )
                        )
                        .TrimEnd()
                );
        }

        return Row(
                headers.Select((header, i) => header.Split('\n').SelectMany(line => Wrapped(line, widths[i])).ToList())
            )
            .Concat(Row(widths.Select(width => new List<string> { new('-', (int)width) })))
            .Concat(table.Rows.SelectMany(row => Row(row.Select((cell, i) => Wrapped(cell, widths[i])))));
    }
}
