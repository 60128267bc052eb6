using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Pdf;

/// <summary>Lays a document out, with its contents and page numbers. Lengths are in points.</summary>
internal sealed class DocumentLayout(Pages pages, List<Block> blocks)
{
    private const int FewestPagesWithContents = 6;

    // In letters.
    private const int LongestFooterTitle = 70;

    private const double FooterRuleY = Pages.Height - 42;
    private const double FooterRule = 0.4;
    private const double FooterBaseline = Pages.Height - 30;

    private readonly ShortNames headings = new(blocks.OfType<Heading>().Select(heading => heading.Text));

    // The contents and the last page may each take one out.
    private readonly HashSet<int> pageStarts =
    [
        .. Enumerable.Range(0, blocks.Count).Where(i => blocks[i] is Heading { StartsPage: true }),
    ];

    public void Draw(string title, Provenance provenance, JobControl control)
    {
        FitFirstPage();
        Queue<List<Picture>> pictures = FigureGridLayout.Draw(blocks.OfType<FigureGrid>(), control);
        pages.Add();
        var flow = new BlockFlow(pages, blocks, pageStarts, headings, pictures);
        var contents = new ContentsLayout(pages, flow, headings);
        var ending = new LastPage(blocks, pageStarts, Trial);
        bool needsContents = IsLong();
        for (int i = 0; i < blocks.Count; i++)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            if (needsContents && contents.TryToReserve(blocks, i, pageStarts))
                needsContents = false;
            if (ending.BreaksBefore(i, flow.Cursor.Y))
                flow.Cursor.Need(Pages.Height);
            flow.Draw(i);
            control.Progress?.Invoke(new JobProgress("Laying out", i + 1, blocks.Count));
        }

        contents.Draw();
        DrawFooters(title, provenance);
    }

    /// <summary>The figures of the first page take what room its text leaves.</summary>
    private void FitFirstPage()
    {
        int last = blocks.FindIndex(block => block is FigureGrid { LeastHeight: not null });
        if (last < 0)
            return;
        using var scratch = new Pages();
        scratch.Add();
        var flow = new BlockFlow(scratch, blocks, pageStarts, headings, pictures: null);
        for (int i = 0; i < last && scratch.Current == 0; i++)
            flow.Draw(i);
        if (scratch.Current == 0)
            blocks[last] = flow.Figures.Fitted((FigureGrid)blocks[last]);
    }

    private bool IsLong() =>
        pageStarts.Count + 1 >= FewestPagesWithContents
        || Trial(first: 0, Cursor.Top).Any(end => end.Page + 1 >= FewestPagesWithContents);

    /// <summary>Lays the blocks out on pages that are thrown away, and gives the place where each one ends.</summary>
    private IEnumerable<Target> Trial(int first, double y)
    {
        using var scratch = new Pages();
        scratch.Add();
        var flow = new BlockFlow(scratch, blocks, pageStarts, headings, pictures: null);
        flow.Cursor.MoveDown(y - Cursor.Top);
        for (int i = first; i < blocks.Count; i++)
        {
            flow.Draw(i);
            yield return new Target(scratch.Current, flow.Cursor.Y);
        }
    }

    private void DrawFooters(string title, Provenance provenance)
    {
        Phrase shortTitle = headings.Of(title, LongestFooterTitle);
        SetText footer = Typesetter.Set($"{shortTitle} · couette {Provenance.Version} · {provenance.Date:yyyy-MM-dd}");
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
