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
            FigureGrid figures => figures with { Caption = respell(figures.Caption) },
            Table table => table with { Rows = [.. table.Rows.Select(row => Of(row, table, respell))] },
            _ => block,
        };

    private static Cell[] Of(IReadOnlyList<Cell> row, Table table, Func<string, string> respell)
    {
        Cell Respelled(Cell cell, TableColumn column) =>
            cell is TextCell text && column.Kind == ColumnKind.Prose ? text with { Words = respell(text.Words) } : cell;
        return [.. row.Zip(table.Columns, Respelled)];
    }
}
