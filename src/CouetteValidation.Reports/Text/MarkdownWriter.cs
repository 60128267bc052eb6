using System.Text;

namespace CouetteValidation.Reports.Text;

/// <summary>GitHub-flavoured Markdown, in which all text stays text.</summary>
internal static class MarkdownWriter
{
    // A report is pasted into a page that has a title of its own.
    private const int TitleLevel = 2;
    private const string CodeIndent = "    ";
    private const string Markup = @"\`*_[]|#~&$@";

    public static void Write(IEnumerable<Block> blocks, TextWriter output)
    {
        IEnumerable<string> texts = blocks.Select(block => string.Join('\n', Lines(block)));
        output.Write(string.Join("\n\n", texts) + "\n");
    }

    private static IEnumerable<string> Lines(Block block) =>
        block switch
        {
            Heading heading => [$"{new string('#', TitleLevel + heading.Level)} {Escaped(heading.Text)}"],
            Paragraph paragraph => [Escaped(paragraph.Text)],
            Display display => display.Text.Split('\n').Select(line => CodeIndent + Printable(line)),
            Bullets bullets => bullets.Items.Select(item => "- " + Escaped(item)),
            Table table => TableLines(table),
            _ => throw new NotSupportedException($"{block.GetType().Name} belongs in a PDF."),
        };

    private static IEnumerable<string> TableLines(Table table)
    {
        yield return Row(table.Columns.Select(column => Escaped(column.Heading)));
        yield return Row(table.Columns.Select(column => column.IsFlushLeft ? ":--" : "--:"));
        foreach (IReadOnlyList<Cell> row in table.Rows)
            yield return Row(row.Select(cell => Escaped(cell.Text)));
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Escaped(Phrase text)
    {
        var escaped = new StringBuilder();
        foreach (char letter in Printable(text))
        {
            if (letter == '<')
                escaped.Append("&lt;");
            else if (letter == '>')
                escaped.Append("&gt;");
            else if (Markup.Contains(letter, StringComparison.Ordinal))
                escaped.Append('\\').Append(letter);
            else
                escaped.Append(letter);
        }

        return escaped.ToString();
    }
}
