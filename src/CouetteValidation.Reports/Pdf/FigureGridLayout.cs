using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Plotting;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Places the figures of a document, and numbers and captions them. Lengths are in points.</summary>
internal sealed class FigureGridLayout(Pages pages, Cursor cursor, FigureNames names)
{
    // A taller grid runs on from page to page, row by row.
    private const double TallestUnbroken = 680;
    private const double RoomForCaptionLine = 11;
    private const double SpaceBeforeCaption = 2;

    private int captions;

    /// <summary>The room that a grid needs before it may start.</summary>
    public double Opening(FigureGrid grid)
    {
        bool staysWhole = grid.Rows.Count * grid.Height <= TallestUnbroken;
        return HeightWithCaption(grid, staysWhole ? grid.Rows.Count : 1);
    }

    public void Draw(FigureGrid grid)
    {
        cursor.Need(Opening(grid));
        for (int i = 0; i < grid.Rows.Count; i++)
        {
            IReadOnlyList<Figure> row = grid.Rows[i];
            bool isLast = i == grid.Rows.Count - 1;
            cursor.Need(isLast ? HeightWithCaption(grid, rows: 1) : grid.Height);
            var first = new Box(Cursor.Left, cursor.Y, FigureWidth(grid, row), grid.Height);
            FigureRenderer.DrawRow(pages, [.. row.Select(figure => names.Fit(figure, first.Width))], first);
            cursor.MoveDown(grid.Height);
        }

        captions++;
        cursor.MoveDown(SpaceBeforeCaption);
        cursor.Write(Invariant($"Figure {captions}. {grid.Caption}"), TextStyle.Note);
    }

    /// <summary>A short last row keeps the width of the figures above it.</summary>
    private static double FigureWidth(FigureGrid grid, IReadOnlyList<Figure> row) =>
        Floor(Cursor.Width / Max(row.Count, grid.Rows[0].Count));

    private double HeightWithCaption(FigureGrid grid, int rows)
    {
        int captionLines = cursor.Lines("Figure 00. " + grid.Caption, TextStyle.Note, Cursor.Width).Count;
        return rows * grid.Height + RoomForCaptionLine * captionLines + SpaceBeforeCaption;
    }
}
