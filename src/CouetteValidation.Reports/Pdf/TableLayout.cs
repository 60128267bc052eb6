using CouetteValidation.Reports.Figures;
using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Sets a table across the page, with its header repeated after a page break.</summary>
internal sealed class TableLayout
{
    private const int LongestCell = 400;
    private const int RowsKeptTogether = 20;

    // In heights of a row: the room for a header, and the least of a long table that may stand at the foot of a page.
    private const double HeaderRows = 2.5;
    private const double OpeningRows = 6;

    // In ems, that is, in multiples of the size of the type.
    private const double NarrowestText = 11;
    private const double UsualGutter = 1.2;
    private const double TightGutter = 0.7;
    private const double LineSpacing = 1.25;
    private const double RowPadding = 0.4;
    private const double FirstBaseline = 1.17;
    private const double RoundingSlack = 0.01;

    // In points.
    private const double UsualTypeSize = 7.5;
    private const double WidestFirstInset = 4;
    private const double HeaderRule = 0.7;
    private const double BottomRule = 0.5;
    private const double SpaceAfter = 8;

    // Never the full colour, so that black figures stay legible on it.
    private const double StrongestShade = 0.75;

    private readonly Pages pages;
    private readonly Cursor cursor;
    private readonly Table table;
    private readonly ShortNames longCells;
    private readonly TextStyle body;
    private readonly TextStyle header;
    private readonly double[] widths;
    private readonly double padding;

    public TableLayout(Pages pages, Cursor cursor, Table table)
    {
        this.pages = pages;
        this.cursor = cursor;
        this.table = table;
        longCells = new ShortNames(table.Rows.SelectMany(row => row).Select(cell => cell.Text));

        MeasuredColumn[] columns = [.. table.Columns.Select(Measure)];
        double size = TypeSize(columns);
        body = new TextStyle(size);
        header = new TextStyle(size, IsBold: true, PageColours.Accent);
        widths = FittedWidths(columns, size);
        padding = (Cursor.Width - widths.Sum()) / widths.Length / 2;
    }

    /// <summary>The room that it needs before it may start.</summary>
    public double Opening
    {
        get
        {
            double rows = table.Rows.Count <= RowsKeptTogether ? table.Rows.Count + HeaderRows : OpeningRows;
            return rows * RowHeight(lines: 1);
        }
    }

    public void Draw()
    {
        bool isStriped = table.Rows.All(row => row.All(cell => cell.Shade is null));
        cursor.Need(Opening);
        DrawHeader();
        for (int i = 0; i < table.Rows.Count; i++)
        {
            SetCell[] cells = [.. table.Rows[i].Select(SetBodyCell)];
            double height = HeightOf(cells);
            if (cursor.Need(height))
                DrawHeader();
            if (isStriped && i % 2 == 1)
                pages.Fill(Cursor.Left, cursor.Y, Cursor.Width, height, PageColours.Tint);
            DrawRow(cells, body);
        }

        pages.Fill(Cursor.Left, cursor.Y, Cursor.Width, BottomRule, PageColours.Rule);
        cursor.MoveDown(SpaceAfter);
    }

    /// <summary>The type shrinks until the numbers fit; text can wrap.</summary>
    private static double TypeSize(MeasuredColumn[] columns)
    {
        double ems = 0;
        foreach (MeasuredColumn column in columns)
            ems += TightGutter + (column.Kind == ColumnKind.Number ? column.Whole : Min(column.Whole, NarrowestText));
        return Min(UsualTypeSize, Cursor.Width / ems);
    }

    /// <summary>Prose gives way first. A page cannot grow, so names wrap too if that is not enough.</summary>
    private static double[] FittedWidths(MeasuredColumn[] columns, double size)
    {
        double gutter = size < UsualTypeSize ? TightGutter : UsualGutter;
        double room = Cursor.Width - gutter * size * columns.Length;

        double[] Fitted(bool mayWrapNames)
        {
            WidthRange[] ranges = Array.ConvertAll(columns, column => column.Range(size, mayWrapNames));
            return ColumnWidths.Fit(ranges, room, NarrowestText * size);
        }

        double[] withWholeNames = Fitted(mayWrapNames: false);
        return withWholeNames.Sum() <= room ? withWholeNames : Fitted(mayWrapNames: true);
    }

    private static IEnumerable<SetText> HeadingLines(TableColumn column) =>
        column.Heading.Lines().Select(Typesetter.Set);

    private SetText TextOf(Cell cell, int column)
    {
        Phrase text = cell.Text;
        bool isMissing = text.ToString().TrimEnd() == None && !table.Columns[column].IsFlushLeft;
        return Typesetter.Set(isMissing ? "–" : longCells.Of(text, LongestCell));
    }

    private MeasuredColumn Measure(TableColumn column, int index)
    {
        double heading = HeadingLines(column).Max(line => pages.Ems(line, isBold: true));
        double cells = table
            .Rows.Select(row => pages.Ems(TextOf(row[index], index), isBold: false))
            .DefaultIfEmpty()
            .Max();
        return new MeasuredColumn(column.Kind, RoundingSlack + Max(heading, cells), RoundingSlack + cells);
    }

    private double RowHeight(int lines) => body.Size * (LineSpacing * lines + RowPadding);

    private double HeightOf(SetCell[] row) => RowHeight(row.Max(cell => cell.Lines.Count));

    private SetCell SetBodyCell(Cell cell, int column) =>
        new(cursor.Lines(TextOf(cell, column), body, widths[column]), cell.Shade);

    private SetCell SetHeading(TableColumn column, int index) =>
        new([.. HeadingLines(column).SelectMany(line => cursor.Lines(line, header, widths[index]))], Shade: null);

    private void DrawHeader()
    {
        DrawRow([.. table.Columns.Select(SetHeading)], header);
        pages.Fill(Cursor.Left, cursor.Y - HeaderRule, Cursor.Width, HeaderRule, PageColours.Accent);
    }

    private void DrawRow(SetCell[] cells, TextStyle style)
    {
        double height = HeightOf(cells);
        double left = Cursor.Left;
        for (int column = 0; column < cells.Length; column++)
        {
            double paddedWidth = widths[column] + 2 * padding;
            if (cells[column].Shade is { } shade)
            {
                int colour = Palette.Diverging(StrongestShade * Clamp(shade, -1, 1));
                pages.Fill(left, cursor.Y, paddedWidth, height, colour);
            }

            List<SetText> lines = cells[column].Lines;
            for (int line = 0; line < lines.Count; line++)
            {
                double baseline = cursor.Y + style.Size * (FirstBaseline + LineSpacing * line);
                pages.Text(lines[line], left + Inset(lines[line], column, style), baseline, style);
            }

            left += paddedWidth;
        }

        cursor.MoveDown(height);
    }

    /// <summary>How far from the left edge of its cell a line starts.</summary>
    private double Inset(SetText line, int column, TextStyle style)
    {
        if (!table.Columns[column].IsFlushLeft)
            return padding + widths[column] - pages.Measure(line, style);
        return column == 0 ? Min(padding, WidestFirstInset) : padding;
    }

    /// <summary>The widths, in ems, of a whole column and of its cells without the heading.</summary>
    private sealed record MeasuredColumn(ColumnKind Kind, double Whole, double Cells)
    {
        public WidthRange Range(double size, bool mayWrapNames)
        {
            double least = Kind switch
            {
                ColumnKind.Number => Whole,
                ColumnKind.Name when !mayWrapNames => Cells,
                _ => 0,
            };
            return new WidthRange(Whole * size, least * size);
        }
    }

    /// <summary>A cell that has been broken into lines.</summary>
    private sealed record SetCell(List<SetText> Lines, double? Shade);
}
