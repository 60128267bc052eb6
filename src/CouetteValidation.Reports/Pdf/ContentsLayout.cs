using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>A heading, and where the layout has put it: its page, from 0, and its height in points.</summary>
internal sealed record PlacedHeading(Heading Heading, int Page, double Y);

/// <summary>
/// The ways to find a heading: a bookmark for each and, in a long report, a table of contents with links. Lengths are
/// in points.
/// </summary>
internal sealed class ContentsLayout(Pages pages, ShortNames names)
{
    private const int FewestPages = 6;

    // The contents come after the first page, which has the answer, or after the next if that runs on.
    private const int LatestPage = 2;

    private const int LinesOnPage = 56;
    private const double LineHeight = 12.5;
    private const double FirstBaseline = Cursor.Top + 40;
    private const double SectionIndent = 14;
    private const double RoomForNumber = 30;
    private const double LeaderGap = 5;
    private const double Headroom = 10;

    // In letters. A longer heading is cut, and then set smaller if it is still too wide.
    private const int LongestEntry = 80;

    private static readonly Heading Title = new("Contents");
    private static readonly Pen Leader = new(PageColours.Rule, 0.7) { Dashes = [0.7, 2.5] };

    /// <summary>Adds to pages that are laid out, but not yet numbered.</summary>
    public void Draw(List<PlacedHeading> headings)
    {
        if (pages.Count >= FewestPages)
            headings = WithContents(headings);
        foreach (PlacedHeading placed in headings)
        {
            // A viewer draws bookmarks in its own fonts, so they keep every letter.
            int level = placed.Heading.Level;
            string title = level == 0 ? "Summary" : Printable(placed.Heading.Text);
            pages.Bookmark(title, isChapter: level < 2, TargetOf(placed));
        }
    }

    private static Target TargetOf(PlacedHeading placed) => new(placed.Page, placed.Y - Headroom);

    /// <summary>
    /// Inserts the table of contents, and returns the headings as they then stand, its own among them.
    /// </summary>
    private List<PlacedHeading> WithContents(List<PlacedHeading> headings)
    {
        int first = headings.Find(each => each is { Page: > 0 and <= LatestPage, Y: Cursor.Top })?.Page ?? 1;
        int length = (headings.Count + LinesOnPage - 1) / LinesOnPage;
        for (int page = first; page < first + length; page++)
            pages.Insert(page);

        List<PlacedHeading> before = headings.FindAll(each => each.Page < first);
        List<PlacedHeading> after = headings[before.Count..]
            .ConvertAll(each => each with { Page = each.Page + length });
        List<PlacedHeading> entries = [.. before, .. after];

        pages.Current = first;
        TextStyle style = TextStyle.OfHeading(Title.Level);
        pages.Text(SetText.Plain(Title.Text), Cursor.Left, Cursor.Top + style.Size, style);
        for (int i = 0; i < entries.Count; i++)
        {
            pages.Current = first + i / LinesOnPage;
            DrawEntry(entries[i], FirstBaseline + i % LinesOnPage * LineHeight);
        }

        return [.. before, new PlacedHeading(Title, first, Cursor.Top), .. after];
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

        SetText title = pages.Set(entry.Heading.Level == 0 ? "Summary" : names.Of(entry.Heading.Text, LongestEntry));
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
