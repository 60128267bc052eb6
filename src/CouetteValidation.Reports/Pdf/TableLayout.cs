using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Sets a table across the page, with its header repeated after a page break.</summary>
internal sealed class TableLayout
{
    private const int LongestCell = 400;
    private const int RowsKeptTogether = 20;

    private readonly Pages pages;
    private readonly Cursor cursor;
    private readonly TextTable table;
    private readonly ShortNames longCells;
    private readonly TextStyle body;
    private readonly TextStyle header;
    private readonly double[] widths;
    private readonly double padding;

    public TableLayout(Pages pages, Cursor cursor, TextTable table)
    {
        this.pages = pages;
        this.cursor = cursor;
        this.table = table;
        longCells = new ShortNames(table.Rows.SelectMany(row => row));
        int columns = table.Headers.Count;
        double[] natural = [.. Enumerable.Range(0, columns).Select(NaturalWidth)];

        // The type shrinks until the numbers fit; text can wrap.
        double size = Min(
            7.5,
            Cursor.Width / natural.Select((width, i) => 0.7 + (table.IsText(i) ? Min(width, 11) : width)).Sum()
        );
        body = new TextStyle(size);
        header = new TextStyle(size, true, Cursor.Accent);
        widths = ColumnWidths.Fit(
            [.. natural.Select((width, i) => new WidthRange(width * size, table.IsText(i) ? 0 : width * size))],
            Cursor.Width - (size < 7.5 ? 0.7 : 1.2) * size * columns,
            11 * size
        );
        padding = (Cursor.Width - widths.Sum()) / columns / 2;
    }

    /// <summary>The room that it needs before it may start.</summary>
    public double Opening => (table.Rows.Count <= RowsKeptTogether ? table.Rows.Count + 2.5 : 6) * RowHeight(1);

    public void Draw()
    {
        cursor.Need(Opening);
        DrawHeader();
        foreach (var (r, row) in table.Rows.Index())
        {
            List<string>[] cells = [.. row.Select((cell, i) => cursor.Lines(Cell(cell), body, widths[i]))];
            double height = RowHeight(cells.Max(cell => cell.Count));
            if (cursor.Need(height))
                DrawHeader();
            if (table.Shade is null && r % 2 == 1)
                pages.Fill(Cursor.Left, cursor.Y, Cursor.Width, height, Cursor.Tint);
            DrawRow(cells, body, height, i => table.Shade?.Invoke(r, i));
        }

        pages.Fill(Cursor.Left, cursor.Y, Cursor.Width, 0.5, Cursor.Rule);
        cursor.Y += 8;
    }

    private string Cell(string text) => longCells.Of(text, LongestCell);

    private IEnumerable<string> HeaderLines(int column) => table.Header(column).Split('\n').Select(Lettering.Drawable);

    /// <summary>In type of 1 point, with a hair to spare so that rounding wraps nothing.</summary>
    private double NaturalWidth(int column)
    {
        double ofHeader = HeaderLines(column).Max(line => pages.Measure(line, new TextStyle(1, true)));
        var ofCells = table.Rows.Select(row => pages.Measure(Cell(row[column]), new TextStyle(1)));
        return 0.01 + ofCells.Append(ofHeader).Max();
    }

    private double RowHeight(int lines) => body.Size * (1.25 * lines + 0.4);

    private void DrawHeader()
    {
        List<string>[] cells =
        [
            .. widths.Select(
                (width, i) => HeaderLines(i).SelectMany(line => cursor.Lines(line, header, width)).ToList()
            ),
        ];
        DrawRow(cells, header, RowHeight(cells.Max(cell => cell.Count)), _ => null);
        pages.Fill(Cursor.Left, cursor.Y - 0.7, Cursor.Width, 0.7, Cursor.Accent);
    }

    private void DrawRow(List<string>[] cells, TextStyle style, double height, Func<int, double?> shade)
    {
        double x = Cursor.Left;
        for (int i = 0; i < cells.Length; x += widths[i++] + 2 * padding)
        {
            // Never the full colour, so that black figures stay legible on it.
            if (shade(i) is { } value)
                pages.Fill(x, cursor.Y, widths[i] + 2 * padding, height, Palette.Diverging(0.75 * Clamp(value, -1, 1)));
            double inset = i == 0 ? Min(padding, 4) : padding;
            foreach (var (line, text) in cells[i].Index())
                pages.Text(
                    text,
                    x + (table.IsText(i) ? inset : padding + widths[i] - pages.Measure(text, style)),
                    cursor.Y + style.Size * (1.17 + 1.25 * line),
                    style
                );
        }

        cursor.Y += height;
    }
}
