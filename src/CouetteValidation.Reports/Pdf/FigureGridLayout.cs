using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Leaves room for the figures of a document, and numbers and captions them. Lengths are in points.</summary>
internal sealed class FigureGridLayout(Pages pages, Cursor cursor)
{
    // A taller grid runs on from page to page, row by row.
    private const double TallestUnbroken = 680;
    private const double RoomForCaptionLine = 11;
    private const double SpaceBeforeCaption = 2;

    private readonly List<PagePlace> places = [];
    private int captions;

    public IReadOnlyList<PagePlace> Places => places;

    public static IEnumerable<SizedFigure> FiguresOf(FigureGrid grid)
    {
        foreach (IReadOnlyList<Figure> row in grid.Rows)
        {
            foreach (Figure figure in row)
                yield return new SizedFigure(figure, FigureWidth(grid, row), Floor(grid.Height), row);
        }
    }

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
            for (int column = 0; column < row.Count; column++)
                places.Add(new PagePlace(pages.Current, Cursor.Left + column * FigureWidth(grid, row), cursor.Y));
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
