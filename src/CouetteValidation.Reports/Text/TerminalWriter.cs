namespace CouetteValidation.Reports.Text;

/// <summary>
/// Plain text for 80 columns. If the terminal allows it, headings are bold and a table may be shaded.
/// </summary>
internal static class TerminalWriter
{
    public const int Width = 80;

    private const string Indent = "  ";
    private const string Bullet = "- ";
    private const string Bold = "\e[1m";
    private const string Plain = "\e[0m";

    public static void Write(IEnumerable<Block> blocks, TextWriter output, bool styled = false)
    {
        bool isFirst = true;
        foreach (Block block in blocks)
        {
            if (!isFirst)
                output.Write('\n');
            isFirst = false;

            bool isBold = styled && block is Heading;
            foreach (string line in Lines(block, styled))
                output.Write(isBold ? $"{Bold}{line}{Plain}\n" : $"{line}\n");
        }
    }

    private static IEnumerable<string> Lines(Block block, bool styled) =>
        block switch
        {
            Heading heading => Wrapped(heading.Text, Width),
            Paragraph paragraph => Wrapped(paragraph.Text, Width),
            Display display => display.Text.Split('\n').SelectMany(line => Indented(line, Indent)),
            Bullets bullets => bullets.Items.SelectMany(item => Indented(item, Bullet)),
            Table table => new TerminalTable(table, Width).Lines(styled && table.IsShadedInTerminal),
            _ => throw new NotSupportedException($"{block.GetType().Name} belongs in a PDF."),
        };

    private static IEnumerable<string> Indented(Phrase text, string firstIndent)
    {
        string indent = firstIndent;
        foreach (string line in Wrapped(text, Width - Indent.Length))
        {
            yield return indent + line;
            indent = Indent;
        }
    }

    private static List<string> Wrapped(Phrase text, int width) =>
        LineBreaker.Wrap(Printable(text), width, piece => TerminalCells.WidthOf(piece));
}
