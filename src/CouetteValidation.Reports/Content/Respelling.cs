namespace CouetteValidation.Reports.Content;

/// <summary>Spells the members that a report's phrases name as its caller does.</summary>
internal sealed class Respelling(ReportOptions options)
{
    public string TextOf(Phrase phrase) => Of(phrase).ToString();

    public IEnumerable<Block> Of(IEnumerable<Block> blocks) => blocks.Select(Of);

    public Sheet Of(Sheet sheet) => sheet with { Rows = sheet.Rows.Select(row => Array.ConvertAll(row, OfValue)) };

    /// <summary>For a value in JSON or CSV. Anything but text stays as it is.</summary>
    public object? OfValue(object? value) =>
        value switch
        {
            Phrase phrase => TextOf(phrase),
            string text => options.Respell(text),
            _ => value,
        };

    private Phrase Of(Phrase phrase)
    {
        Phrase spelled = phrase.Spelled(options.SpellMember);
        string text = spelled.ToString();
        string respelled = options.Respell(text);
        if (respelled == text)
            return spelled;

        // Respell takes whole sentences. One keeps its symbols if nothing but its members has changed.
        Phrase byMember = spelled.Spelled(options.Respell);
        return byMember.ToString() == respelled ? byMember : respelled;
    }

    private Block Of(Block block) =>
        block switch
        {
            Heading heading => heading with { Text = Of(heading.Text) },
            Paragraph paragraph => paragraph with { Text = Of(paragraph.Text) },
            Bullets bullets => new Bullets([.. bullets.Items.Select(Of)]),
            FigureGrid figures => figures with { Caption = Of(figures.Caption) },
            Table table => table with { Rows = [.. table.Rows.Select(row => row.Zip(table.Columns, Of).ToArray())] },
            _ => block,
        };

    private Cell Of(Cell cell, TableColumn column) =>
        cell is TextCell text && column.Kind == ColumnKind.Prose ? text with { Words = Of(text.Words) } : cell;
}
