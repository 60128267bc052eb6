using System.Text;
using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Html;

/// <summary>A cell that leads to one model in one case.</summary>
internal sealed record LinkedCell(Cell Shown, string Model, string CaseId) : Cell
{
    public override string Text => Shown.Text;
}

/// <summary>A table that can be sorted, and whose models and cases lead to the explorer.</summary>
internal sealed class TableWriter(StringBuilder html, Prose prose, Explorer? explorer)
{
    // The strongest tint under which the text stays legible, on white and on black.
    private const double FullTint = 0.62;

    private readonly HashSet<string> models = [.. explorer?.Models.Select(model => model.Name) ?? []];
    private readonly HashSet<string> cases = [.. explorer?.Cases.Select(c => c.Id) ?? []];

    public void Write(Table table)
    {
        int? modelColumn = ColumnOf(table, models);
        int? caseColumn = ColumnOf(table, cases, except: modelColumn);
        html.Append("<div class=\"table\"><table><thead><tr>");
        foreach (TableColumn column in table.Columns)
            html.Append("<th scope=\"col\"")
                .Append(ClassOf(column))
                .Append('>')
                .Append(prose.Lines(column.Heading))
                .Append("</th>");
        html.Append("</tr></thead><tbody>\n");

        foreach (IReadOnlyList<Cell> row in table.Rows)
        {
            string? model = modelColumn is { } ofModel ? row[ofModel].Text : null;
            string? caseId = caseColumn is { } ofCase && cases.Contains(row[ofCase].Text) ? row[ofCase].Text : null;
            html.Append("<tr>");
            for (int i = 0; i < row.Count; i++)
            {
                string content = TextOf(row[i]);
                if (i == modelColumn && models.Contains(model!))
                    content = Markup.Link(caseId, model, $"<span data-model>{Markup.Escaped(model!)}</span>");
                else if (row[i] is LinkedCell linked)
                    content = Markup.Link(linked.CaseId, linked.Model, content);
                else if (i == caseColumn || row[i].Shade is not null)
                    content = Markup.Link(caseId, model: null, content);
                WriteCell(Unlinked(row[i]), table.Columns[i], content);
            }

            html.Append("</tr>\n");
        }

        html.Append("</tbody></table></div>\n");
    }

    /// <summary>The first column of names in which most are among some that the explorer knows.</summary>
    private static int? ColumnOf(Table table, HashSet<string> names, int? except = null)
    {
        for (int i = 0; i < table.Columns.Count; i++)
        {
            bool isOfNames = i != except && table.Columns[i].Kind == ColumnKind.Name;
            if (isOfNames && 2 * table.Rows.Count(row => names.Contains(row[i].Text)) > table.Rows.Count)
                return i;
        }

        return null;
    }

    private static Cell Unlinked(Cell cell) => cell is LinkedCell linked ? linked.Shown : cell;

    private string TextOf(Cell cell)
    {
        if (Unlinked(cell) is not NumberCell number)
            return prose.Lines(cell.Text);
        string digits = number.Format.Text(number.Value);
        string shown = digits == None ? "–" : prose.ToHtml(digits);
        return number.Mark.Length == 1
            ? $"{shown}<i>{Markup.Escaped(number.Mark)}</i>"
            : shown + Markup.Escaped(number.Mark);
    }

    private static string ClassOf(TableColumn column) =>
        column.Kind switch
        {
            ColumnKind.Name => " class=\"name\"",
            ColumnKind.Prose => " class=\"prose\"",
            _ => "",
        };

    private void WriteCell(Cell cell, TableColumn column, string content)
    {
        html.Append("<td").Append(ClassOf(column));
        if (cell is NumberCell { Value: { } value } && double.IsFinite(value))
            html.Append(Invariant($" data-value=\"{value:G6}\""));
        if (cell.Shade is { } shade && double.IsFinite(shade))
        {
            int colour = Palette.Diverging(Sign(shade));
            int opacity = (int)Round(byte.MaxValue * FullTint * Min(1, Abs(shade)));
            html.Append(Invariant($" style=\"background:#{colour:X6}{opacity:X2}\""));
        }

        html.Append('>').Append(content).Append("</td>");
    }
}
