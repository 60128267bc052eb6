using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Flows blocks down the pages, one after another. Lengths are in points.</summary>
/// <param name="pages">What it draws on.</param>
/// <param name="blocks">Those of the document.</param>
/// <param name="pageStarts">The indices of the headings that start a page.</param>
/// <param name="names">Shortens the headings.</param>
/// <param name="pictures">Each row of figures, in order. Null to leave their room empty, in a trial.</param>
internal sealed class BlockFlow(
    Pages pages,
    IReadOnlyList<Block> blocks,
    IReadOnlySet<int> pageStarts,
    ShortNames names,
    Queue<List<Picture>>? pictures
)
{
    // In letters.
    private const int LongestHeading = 120;

    private const double SpaceAfterBlock = 6;
    private const double SpaceBeforeChapter = 10;
    private const double SpaceBeforeHeading = 4;
    private const double SpaceAfterHeading = 3;
    private const double SpaceAfterBullet = 2.5;
    private const double Indent = 12;
    private const double BulletIndent = 2;

    // Generous heights, by which to tell whether something may start on what is left of a page.
    private const double RoomForHeading = 36;
    private const double RoomForLine = 13;
    private const double RoomForBullet = 2 * RoomForLine;
    private const double RoomForOtherBlock = 30;

    public FigureGridLayout Figures => field ??= new FigureGridLayout(pages, Cursor, pictures);

    public Cursor Cursor { get; } = new(pages);

    public List<PlacedHeading> Headings { get; } = [];

    /// <summary>First turns the page if the block must start a new one, or a heading would be left alone.</summary>
    public void Draw(int index)
    {
        if (blocks[index] is Heading)
            Cursor.Need(pageStarts.Contains(index) ? Pages.Height : Opening(index));
        Draw(blocks[index]);
    }

    /// <summary>
    /// The room that a block needs before it may start. A heading stays with its introduction, and with the start of
    /// what that introduces.
    /// </summary>
    public double Opening(int index)
    {
        switch (blocks.ElementAtOrDefault(index))
        {
            case Heading:
                return RoomForHeading + Opening(index + 1);
            case FigureGrid grid:
                return Figures.Opening(grid);
            case Table table:
                return new TableLayout(pages, Cursor, table).Opening;
            case Paragraph paragraph when IsIntroduction(index):
                int lines = Cursor.Lines(paragraph.Text, TextStyle.Body, Cursor.Width).Count;
                return SpaceAfterBlock + RoomForLine * lines + Opening(index + 1);
            default:
                return RoomForOtherBlock;
        }
    }

    private bool IsIntroduction(int index) =>
        blocks.ElementAtOrDefault(index + 1) is FigureGrid or Table or Heading or Display
        && !pageStarts.Contains(index + 1);

    private void Draw(Block block)
    {
        switch (block)
        {
            case Heading heading:
                DrawHeading(heading);
                break;
            case Table table:
                new TableLayout(pages, Cursor, table).Draw();
                break;
            case Paragraph paragraph:
                Cursor.Write(paragraph.Text, paragraph.IsNote ? TextStyle.Note : TextStyle.Body);
                break;
            case Display display:
                DrawDisplay(display);
                break;
            case Bullets bullets:
                foreach (Phrase item in bullets.Items)
                    DrawBullet(item);
                break;
            case Tiles tiles:
                new TilesLayout(pages, Cursor).Draw(tiles);
                break;
            case Signatures signatures:
                new SignaturesLayout(pages, Cursor).Draw(signatures);
                break;
            case FigureGrid grid:
                Figures.Place(grid);
                break;
            default:
                throw new NotSupportedException($"A PDF has no layout for {block.GetType().Name}.");
        }

        bool leavesItsOwnSpace = block is Heading or Table;
        if (!leavesItsOwnSpace)
            Cursor.MoveDown(SpaceAfterBlock);
    }

    private void DrawHeading(Heading heading)
    {
        if (!Cursor.IsAtTop)
            Cursor.MoveDown(heading.Level == 1 ? SpaceBeforeChapter : SpaceBeforeHeading);

        Headings.Add(new PlacedHeading(heading, pages.Current, Cursor.Y));
        Cursor.Write(names.Of(heading.Text, LongestHeading), TextStyle.OfHeading(heading.Level));
        Cursor.MoveDown(SpaceAfterHeading);
    }

    private void DrawDisplay(Display display)
    {
        foreach (string line in display.Text.Split('\n'))
        {
            if (display.IsMathematics)
                Cursor.Write(Formula.Set(line), TextStyle.Equation, Indent);
            else
                Cursor.Write(SetText.Plain(Lettering.Drawable(line)), TextStyle.Display, Indent);
        }
    }

    private void DrawBullet(Phrase item)
    {
        Cursor.Need(RoomForBullet);
        pages.Text(SetText.Plain("•"), Cursor.Left + BulletIndent, Cursor.Y + TextStyle.Body.Size, TextStyle.Body);
        Cursor.Write(item, TextStyle.Body, Indent);
        Cursor.MoveDown(SpaceAfterBullet);
    }
}
