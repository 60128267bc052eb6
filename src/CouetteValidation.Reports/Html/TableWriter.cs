using System.Text;
using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Html;

/// <summary>A cell that leads to a view of the explorer.</summary>
internal sealed record LinkedCell(Cell Shown, ViewLink Link) : Cell
{
    public override Phrase Text => Shown.Text;
}

/// <summary>A table that can be sorted, and whose models and cases lead to the explorer.</summary>
internal sealed class TableWriter(StringBuilder html, Explorer? explorer)
{
    // The strongest tint under which the text stays legible, on white and on black.
    private const double FullTint = 0.62;

    private const int LongestId = 20;

    private readonly HashSet<string> models = [.. explorer?.Models.Select(model => model.Name) ?? []];
    private readonly HashSet<string> cases = [.. explorer?.Cases.Select(c => c.Id) ?? []];

    public void Write(Table table)
    {
        int? modelColumn = ColumnOf(table, models);
        int? caseColumn = ColumnOf(table, cases, except: modelColumn);
        html.Append("<div class=\"table\"><table><thead><tr>");
        foreach (TableColumn column in table.Columns)
            WriteHeading(column);
        html.Append("</tr></thead><tbody>\n");

        foreach (IReadOnlyList<Cell> row in table.Rows)
        {
            string? model = NameIn(row, modelColumn, models);
            string? caseId = NameIn(row, caseColumn, cases);
            html.Append("<tr>");
            for (int i = 0; i < row.Count; i++)
            {
                string content = TextOf(row[i]);
                if (i == modelColumn && model is not null)
                    content = new ViewLink(caseId, model).Around($"<span data-model>{Markup.Escaped(model)}</span>");
                else if (row[i] is LinkedCell linked)
                    content = linked.Link.Around(content);
                else if (i == caseColumn && caseId is not null)
                    content = new ViewLink(caseId).Around(content);
                else if (caseId is not null && row[i] is NumberCell { Value: not null })
                    content = LinkOf(row[i], table.Columns[i], new ViewLink(caseId, model))?.Around(content) ?? content;
                else if (table.Columns[i].Kind == ColumnKind.Name)
                    content = $"<div>{content}</div>";
                WriteCell(Unlinked(row[i]), table.Columns[i], content);
            }

            html.Append("</tr>\n");
        }

        html.Append("</tbody></table></div>\n");
    }

    private static string? NameIn(IReadOnlyList<Cell> row, int? column, HashSet<string> known) =>
        column is { } index && known.Contains(row[index].Text.ToString()) ? row[index].Text.ToString() : null;

    /// <summary>A number leads to the landmark or profile that heads its column, or to its case if shaded.</summary>
    private static ViewLink? LinkOf(Cell cell, TableColumn column, ViewLink ofRow)
    {
        string symbol = column.Heading.ToString().Replace("\n", "", StringComparison.Ordinal);
        if (Observables.Landmarks.FirstOrDefault(each => each.Symbol == symbol) is { } landmark)
            return ofRow.To(landmark);
        if (ProfileQuantity.All.FirstOrDefault(each => each.Symbol == symbol) is { } quantity)
            return ofRow with { Quantity = quantity };
        return cell.Shade is null ? null : ofRow;
    }

    /// <summary>The first column of names in which most are among some that the explorer knows.</summary>
    private static int? ColumnOf(Table table, HashSet<string> names, int? except = null)
    {
        for (int i = 0; i < table.Columns.Count; i++)
        {
            bool isOfNames = i != except && table.Columns[i].Kind == ColumnKind.Name;
            if (isOfNames && 2 * table.Rows.Count(row => names.Contains(row[i].Text.ToString())) > table.Rows.Count)
                return i;
        }

        return null;
    }

    private static Cell Unlinked(Cell cell) => cell is LinkedCell linked ? linked.Shown : cell;

    private static string TextOf(Cell cell)
    {
        if (Unlinked(cell) is not NumberCell number)
            return Prose.Lines(cell.Text);
        Phrase digits = number.Format.Text(number.Value);
        string shown = digits == None ? "–" : Prose.ToHtml(digits);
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

    /// <summary>A long id of a case is cut, and Script/names.js shows the whole of it.</summary>
    private void WriteHeading(TableColumn column)
    {
        string whole = column.Heading.ToString();
        string cut = cases.Contains(whole) ? Clipped(whole, LongestId) : whole;
        string content =
            cut == whole
                ? Prose.Lines(column.Heading)
                : $"<span data-whole=\"{Markup.Escaped(whole)}\">{Markup.Escaped(cut)}</span>";
        html.Append("<th scope=\"col\"").Append(ClassOf(column)).Append('>').Append(content).Append("</th>");
    }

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
