using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Plotting;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Places the figures of a document, and numbers and captions them. Lengths are in points.</summary>
internal sealed class FigureGridLayout(Pages pages, Cursor cursor, Queue<List<Picture>>? pictures)
{
    // A taller grid runs on from page to page, row by row.
    private const double TallestUnbroken = 680;
    private const int MostInRow = 4;
    private const double RoomForCaptionLine = 11;
    private const double SpaceBeforeCaption = 2;

    private int captions;

    /// <summary>Draws every row of figures, on every core.</summary>
    public static Queue<List<Picture>> Draw(IEnumerable<FigureGrid> grids, JobControl control)
    {
        List<GridRow> rows = [.. grids.SelectMany(grid => grid.Rows.Select(row => new GridRow(grid, row)))];
        var names = new FigureNames([.. rows.SelectMany(row => row.Figures)]);
        return new(control.Map("Drawing", rows, row => row.Draw(names)));
    }

    /// <summary>The room that a grid needs before it may start.</summary>
    public double Opening(FigureGrid grid)
    {
        bool staysWhole = grid.Rows.Count * grid.Height <= TallestUnbroken;
        return HeightWithCaption(grid, staysWhole ? grid.Rows.Count : 1);
    }

    /// <summary>The grid with lower rows, or else in one row, if it would then fit what is left of the page.</summary>
    public FigureGrid Fitted(FigureGrid grid)
    {
        double room = Floor(cursor.Room - HeightWithCaption(grid, rows: 0));
        double height = Floor(room / grid.Rows.Count);
        if (height >= grid.LeastHeight)
            return grid with { Height = Min(height, grid.Height) };
        bool fitsInRow = room >= grid.LeastHeight && grid.Figures.Count() <= MostInRow;
        return fitsInRow ? grid with { Rows = [grid.Figures.ToList()], Height = Min(room, grid.Height) } : grid;
    }

    /// <summary>Each grid is placed once, in the order given.</summary>
    public void Place(FigureGrid grid)
    {
        cursor.Need(Opening(grid));
        for (int i = 0; i < grid.Rows.Count; i++)
        {
            bool isLast = i == grid.Rows.Count - 1;
            cursor.Need(isLast ? HeightWithCaption(grid, rows: 1) : grid.Height);
            foreach (var (column, picture) in (pictures?.Dequeue() ?? []).Index())
                pages.Draw(picture, new Spot(Cursor.Left + column * picture.Width, cursor.Y));
            cursor.MoveDown(grid.Height);
        }

        captions++;
        cursor.MoveDown(SpaceBeforeCaption);
        cursor.Write($"Figure {captions}. {grid.Caption}", TextStyle.Note);
    }

    private double HeightWithCaption(FigureGrid grid, int rows)
    {
        int captionLines = cursor.Lines("Figure 00. " + grid.Caption, TextStyle.Note, Cursor.Width).Count;
        return rows * grid.Height + RoomForCaptionLine * captionLines + SpaceBeforeCaption;
    }

    private sealed record GridRow(FigureGrid Grid, IReadOnlyList<Figure> Figures)
    {
        public List<Picture> Draw(FigureNames names)
        {
            // A short last row keeps the width of the figures above it.
            double width = Floor(Cursor.Width / Max(Figures.Count, Grid.Rows[0].Count));
            IEnumerable<Figure> fitted = Figures.Select(figure => names.Fit(figure, width));
            return FigureRenderer.DrawRow(fitted, new FigureSize(width, Grid.Height));
        }
    }
}
