using CouetteValidation.Reports.Paper;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Keeps a document from ending in a page with only a few lines on it. Lengths are in points.</summary>
/// <param name="blocks">Those of the document.</param>
/// <param name="pageStarts">The indices of the headings that start a page. The last may be taken out.</param>
/// <param name="trial">Where each block ends, if one block starts at some height on page 0.</param>
internal sealed class LastPage(
    IReadOnlyList<Block> blocks,
    HashSet<int> pageStarts,
    Func<int, double, IEnumerable<Target>> trial
)
{
    // About ten lines.
    private const double LeastHeight = 130;

    // Enough to fill that, and few enough to be laid out again quickly.
    private const int BlocksOfEnding = 8;

    private readonly int first = Max(0, blocks.Count - BlocksOfEnding);
    private int? pageBreak;

    /// <summary>Asked of each block in turn, with the height at which it would start.</summary>
    public bool BreaksBefore(int index, double y)
    {
        if (index == first)
            pageBreak = Plan(y);
        return index == pageBreak;
    }

    private static bool IsNearlyEmpty(Target[] ends) => ends[^1].Page > 0 && ends[^1].Y < Cursor.Top + LeastHeight;

    /// <summary>A short last chapter runs on. If too little is still left over, the blocks before it join it.</summary>
    private int? Plan(double y)
    {
        if (!IsNearlyEmpty([.. trial(first, y)]))
            return null;
        if (pageStarts.Count > 0 && pageStarts.Max() >= first)
            pageStarts.Remove(pageStarts.Max());
        if (!IsNearlyEmpty([.. trial(first, y)]))
            return null;

        for (int start = blocks.Count - 1; start >= Max(first, 1); start--)
        {
            // A heading stays with what follows it, and a command with its introduction.
            if (blocks[start - 1] is Heading || blocks[start] is Display)
                continue;
            Target end = trial(start, Cursor.Top).Last();
            if (end.Page > 0)
                return null;
            if (end.Y >= Cursor.Top + LeastHeight)
                return start;
        }

        return null;
    }
}
