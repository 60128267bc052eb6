using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Plotting;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Flows blocks onto pages, with their contents and page numbers. Lengths are in points.</summary>
internal sealed class DocumentLayout
{
    // In letters.
    private const int LongestHeading = 120;
    private const int LongestFooterTitle = 70;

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

    private const double FooterRuleY = Pages.Height - 42;
    private const double FooterRule = 0.4;
    private const double FooterBaseline = Pages.Height - 30;

    private readonly Pages pages;
    private readonly IReadOnlyList<Block> blocks;
    private readonly Cursor cursor;
    private readonly FigureGridLayout figures;
    private readonly ShortNames headings;
    private readonly List<PlacedHeading> placed = [];

    public DocumentLayout(Pages pages, IReadOnlyList<Block> blocks)
    {
        this.pages = pages;
        this.blocks = blocks;
        cursor = new Cursor(pages);
        IEnumerable<Figure> all = blocks.OfType<FigureGrid>().SelectMany(grid => grid.Rows).SelectMany(row => row);
        figures = new FigureGridLayout(pages, cursor, new FigureNames([.. all]));
        headings = new ShortNames(blocks.OfType<Heading>().Select(heading => heading.Text));
    }

    public void Draw(string title, Provenance provenance, JobControl control)
    {
        pages.Add();
        for (int i = 0; i < blocks.Count; i++)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            if (blocks[i] is Heading heading)
                cursor.Need(heading.StartsPage ? Pages.Height : Opening(i));
            Draw(blocks[i]);
            control.Progress?.Invoke(new JobProgress("Drawing", i + 1, blocks.Count));
        }

        new ContentsLayout(pages, headings).Draw(placed);
        DrawFooters(title, provenance);
    }

    /// <summary>
    /// The room that a block needs before it may start. A heading stays with its introduction, and with the start of
    /// what that introduces.
    /// </summary>
    private double Opening(int index)
    {
        switch (blocks.ElementAtOrDefault(index))
        {
            case Heading:
                return RoomForHeading + Opening(index + 1);
            case FigureGrid grid:
                return figures.Opening(grid);
            case Table table:
                return new TableLayout(pages, cursor, table).Opening;
            case Paragraph paragraph when IsIntroduction(index):
                int lines = cursor.Lines(paragraph.Text, TextStyle.Body, Cursor.Width).Count;
                return SpaceAfterBlock + RoomForLine * lines + Opening(index + 1);
            default:
                return RoomForOtherBlock;
        }
    }

    private bool IsIntroduction(int index) =>
        blocks.ElementAtOrDefault(index + 1) is FigureGrid or Table or Heading { StartsPage: false };

    private void Draw(Block block)
    {
        switch (block)
        {
            case Heading heading:
                DrawHeading(heading);
                break;
            case Table table:
                new TableLayout(pages, cursor, table).Draw();
                break;
            case Paragraph paragraph:
                cursor.Write(paragraph.Text, paragraph.IsNote ? TextStyle.Note : TextStyle.Body);
                break;
            case Display display:
                DrawDisplay(display);
                break;
            case Bullets bullets:
                foreach (string item in bullets.Items)
                    DrawBullet(item);
                break;
            case Tiles tiles:
                new TilesLayout(pages, cursor).Draw(tiles);
                break;
            case FigureGrid grid:
                figures.Draw(grid);
                break;
            default:
                throw new NotSupportedException($"A PDF has no layout for {block.GetType().Name}.");
        }

        bool leavesItsOwnSpace = block is Heading or Table;
        if (!leavesItsOwnSpace)
            cursor.MoveDown(SpaceAfterBlock);
    }

    private void DrawHeading(Heading heading)
    {
        if (!cursor.IsAtTop)
            cursor.MoveDown(heading.Level == 1 ? SpaceBeforeChapter : SpaceBeforeHeading);

        placed.Add(new PlacedHeading(heading, pages.Current, cursor.Y));
        cursor.Write(headings.Of(heading.Text, LongestHeading), TextStyle.OfHeading(heading.Level));
        cursor.MoveDown(SpaceAfterHeading);
    }

    private void DrawDisplay(Display display)
    {
        foreach (string line in display.Text.Split('\n'))
        {
            if (display.IsMathematics)
                cursor.Write(Typesetter.Equation(line), TextStyle.Equation, Indent);
            else
                cursor.Write(SetText.Plain(Lettering.Drawable(line)), TextStyle.Display, Indent);
        }
    }

    private void DrawBullet(string item)
    {
        cursor.Need(RoomForBullet);
        pages.Text(SetText.Plain("•"), Cursor.Left + BulletIndent, cursor.Y + TextStyle.Body.Size, TextStyle.Body);
        cursor.Write(item, TextStyle.Body, Indent);
        cursor.MoveDown(SpaceAfterBullet);
    }

    private void DrawFooters(string title, Provenance provenance)
    {
        string shortTitle = headings.Of(title, LongestFooterTitle);
        SetText footer = pages.Set(
            Invariant($"{shortTitle} · couette {Provenance.Version} · {provenance.Date:yyyy-MM-dd}")
        );
        for (int page = 0; page < pages.Count; page++)
        {
            SetText number = SetText.Plain(Invariant($"Page {page + 1} of {pages.Count}"));
            double numberLeft = Cursor.Left + Cursor.Width - pages.Measure(number, TextStyle.Note);
            pages.Current = page;
            pages.Fill(Cursor.Left, FooterRuleY, Cursor.Width, FooterRule, PageColours.Rule);
            pages.Text(footer, Cursor.Left, FooterBaseline, TextStyle.Note);
            pages.Text(number, numberLeft, FooterBaseline, TextStyle.Note);
        }
    }
}
