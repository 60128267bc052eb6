using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>A heading, and where the layout has put it: its page, from 0, and its height in points.</summary>
internal sealed record PlacedHeading(Heading Heading, int Page, double Y);

/// <summary>
/// The ways to find a heading: a bookmark for each and, in a long report, a table of contents with links. Lengths are
/// in points.
/// </summary>
internal sealed class ContentsLayout(Pages pages, BlockFlow flow, ShortNames names)
{
    // The contents follow the answer, and are of no use after this page, counted from 0.
    private const int LatestPage = 3;

    private const double LineHeight = 12.5;
    private const double SpaceBefore = 10;
    private const double RoomForTitle = 24;
    private const double SectionIndent = 14;
    private const double RoomForNumber = 30;
    private const double LeaderGap = 5;
    private const double Headroom = 10;

    // In letters. A longer heading is cut, and then set smaller if it is still too wide.
    private const int LongestEntry = 80;

    private static readonly Heading Title = new("Contents");
    private static readonly Pen Leader = new(PageColours.Rule, 0.7) { Dashes = [0.7, 2.5] };

    private readonly List<Target> baselines = [];
    private PlacedHeading? own;

    /// <summary>
    /// Leaves room for the contents before a chapter, where they need no nearly empty page to themselves.
    /// </summary>
    public bool TryToReserve(IReadOnlyList<Block> blocks, int index, HashSet<int> pageStarts)
    {
        Cursor cursor = flow.Cursor;
        if (blocks[index] is not Heading { Level: 1 } || pages.Current > LatestPage)
            return false;
        bool isWithinAnswer = pages.Current == 0 && !pageStarts.Contains(index) && flow.Opening(index) <= cursor.Room;
        if (isWithinAnswer)
            return false;

        int entries = blocks.Count(block => block is Heading);
        double height = SpaceBefore + RoomForTitle + entries * LineHeight;
        bool fitsHere = height <= cursor.Room;
        bool fitsBeforeChapter = height + flow.Opening(index) <= Cursor.Height;
        if (!fitsHere && !fitsBeforeChapter && height < Cursor.Height / 2)
            return false;

        cursor.Need(height);
        bool hasOwnPage = cursor.IsAtTop;
        Reserve(entries);
        if (hasOwnPage || !fitsHere)
            pageStarts.Remove(index);
        return true;
    }

    /// <summary>Once the pages are laid out.</summary>
    public void Draw()
    {
        foreach (var (entry, line) in flow.Headings.Where(placed => placed != own).Zip(baselines))
        {
            pages.Current = line.Page;
            DrawEntry(entry, line.Y);
        }

        foreach (PlacedHeading placed in flow.Headings)
        {
            // A viewer draws bookmarks in its own fonts, so they keep every letter.
            int level = placed.Heading.Level;
            string title = level == 0 ? "Summary" : Printable(placed.Heading.Text);
            pages.Bookmark(title, isChapter: level < 2, TargetOf(placed));
        }
    }

    private static Target TargetOf(PlacedHeading placed) => new(placed.Page, placed.Y - Headroom);

    private void Reserve(int entries)
    {
        Cursor cursor = flow.Cursor;
        if (!cursor.IsAtTop)
            cursor.MoveDown(SpaceBefore);
        own = new PlacedHeading(Title, pages.Current, cursor.Y);
        flow.Headings.Add(own);
        TextStyle style = TextStyle.OfHeading(Title.Level);
        pages.Text(SetText.Plain(Title.Text.ToString()), Cursor.Left, cursor.Y + style.Size, style);
        cursor.MoveDown(RoomForTitle);
        for (int i = 0; i < entries; i++)
        {
            cursor.Need(LineHeight);
            baselines.Add(new Target(pages.Current, cursor.Y + TextStyle.Body.Size));
            cursor.MoveDown(LineHeight);
        }
    }

    private void DrawEntry(PlacedHeading entry, double baseline)
    {
        const double Right = Cursor.Left + Cursor.Width;
        bool isChapter = entry.Heading.Level < 2;
        double left = isChapter ? Cursor.Left : Cursor.Left + SectionIndent;
        TextStyle style = isChapter
            ? TextStyle.Body with
            {
                IsBold = true,
                Colour = PageColours.Accent,
            }
            : TextStyle.Body;

        SetText title = Typesetter.Set(
            entry.Heading.Level == 0 ? "Summary" : names.Of(entry.Heading.Text, LongestEntry)
        );
        double fittingSize = (Right - RoomForNumber - left) / pages.Ems(title, style.IsBold);
        TextStyle fitted = style with { Size = Min(style.Size, fittingSize) };
        SetText number = SetText.Plain(Whole(entry.Page + 1));
        double numberLeft = Right - pages.Measure(number, style);
        double leaderLeft = left + pages.Measure(title, fitted) + LeaderGap;

        pages.Text(title, left, baseline, fitted);
        pages.Line([new Spot(numberLeft - LeaderGap, baseline), new Spot(leaderLeft, baseline)], Leader);
        pages.Text(number, numberLeft, baseline, style);
        pages.Link(new Spot(left, baseline - style.Size), Right - left, LineHeight, TargetOf(entry));
    }
}
