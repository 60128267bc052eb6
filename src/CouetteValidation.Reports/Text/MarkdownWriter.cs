using System.Text;

namespace CouetteValidation.Reports.Text;

/// <summary>GitHub-flavoured Markdown, in which all text stays text.</summary>
internal static class MarkdownWriter
{
    public static void Write(IEnumerable<Block> blocks, TextWriter output) =>
        output.Write(string.Join("\n\n", blocks.Select(Text)) + "\n");

    private static string Text(Block block) =>
        block switch
        {
            Heading heading => $"{new string('#', heading.Level + 2)} {Escaped(heading.Text)}",
            Paragraph paragraph => Escaped(paragraph.Text),
            Display display => string.Join('\n', display.Text.Split('\n').Select(line => "    " + Printable(line))),
            Bullets bullets => string.Join('\n', bullets.Items.Select(item => "- " + Escaped(item))),
            TextTable table => string.Join(
                '\n',
                (string[])
                    [
                        Row(table.Headers.Select((_, i) => Escaped(table.Header(i)))),
                        Row(table.Headers.Select((_, i) => table.IsText(i) ? ":--" : "--:")),
                        .. table.Rows.Select(row => Row(row.Select(Escaped))),
                    ]
            ),
            _ => throw new NotSupportedException($"{block.GetType().Name} belongs in a PDF."),
        };

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Escaped(string text)
    {
        var escaped = new StringBuilder();
        foreach (char c in Printable(text))
            _ = c switch
            {
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                _ => escaped.Append(@"\`*_[]|#~&$@".Contains(c, StringComparison.Ordinal) ? "\\" : "").Append(c),
            };
        return escaped.ToString();
    }
}
