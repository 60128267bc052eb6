namespace CouetteValidation.Reports.Content;

/// <summary>Applies a caller's spelling of parameter names to the sentences of a report.</summary>
internal static class Respelling
{
    public static IEnumerable<Block> Of(IEnumerable<Block> blocks, Func<string, string> respell) =>
        blocks.Select(block => Of(block, respell));

    public static Sheet Of(Sheet sheet, Func<string, string> respell)
    {
        object? Respelled(object? cell) => cell is string text ? respell(text) : cell;
        return sheet with { Rows = sheet.Rows.Select(row => Array.ConvertAll(row, Respelled)) };
    }

    private static Block Of(Block block, Func<string, string> respell) =>
        block switch
        {
            Heading heading => heading with { Text = respell(heading.Text) },
            Paragraph paragraph => paragraph with { Text = respell(paragraph.Text) },
            Bullets bullets => new Bullets([.. bullets.Items.Select(respell)]),
            _ => block,
        };
}
