using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Pdf;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;
using UglyToad.PdfPig.Annotations;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Outline;

namespace CouetteValidation.Tests.Reports;

internal sealed class PdfContentsTests
{
    [Test]
    public void Each_entry_names_the_page_of_its_heading_and_leads_there([Values(7, 70)] int chapters)
    {
        using var pdf = PdfDocument.Open(Report(chapters));
        Page[] pages = [.. pdf.GetPages()];
        Assert.That(pages[0].Text + pages[1].Text, Does.Contain("Contents"));
        Assert.That(pdf.TryGetBookmarks(out Bookmarks bookmarks));
        var bookmarked = bookmarks.GetNodes().Cast<DocumentBookmarkNode>().ToDictionary(node => node.Title);

        int links = 0;
        foreach (Page page in pages)
        {
            foreach (Annotation link in page.GetAnnotations())
            {
                int target = ((GoToAction)link.Action).Destination.PageNumber;
                string title = links == 0 ? "Summary" : TitleOf(links);
                IEnumerable<Letter> under = page.Letters.Where(letter =>
                    letter.StartBaseLine.Y > link.Rectangle.Bottom && letter.StartBaseLine.Y < link.Rectangle.Top
                );
                Assert.That(
                    string.Concat(under.Select(letter => letter.Value)),
                    Is.EqualTo(Invariant($"{title}{target}"))
                );
                Assert.That(pages[target - 1].Text, Does.Contain(links == 0 ? "Title" : title));
                Assert.That(pages[target - 1].Text, Does.EndWith(Invariant($"Page {target} of {pages.Length}")));
                Assert.That(bookmarked[title].PageNumber, Is.EqualTo(target));
                links++;
            }
        }

        Assert.That(links, Is.EqualTo(chapters + 1));
    }

    [Test]
    public void A_report_with_links_is_repeatable()
    {
        byte[] first = Report(chapters: 6);
        Assert.That(Report(chapters: 6), Is.EqualTo(first));
    }

    [Test]
    public void A_short_report_has_no_contents_and_is_light()
    {
        byte[] bytes = Report(chapters: 2);
        using var pdf = PdfDocument.Open(bytes);
        Assert.That(pdf.NumberOfPages, Is.EqualTo(3));
        Assert.That(pdf.GetPages().Select(page => page.Text), Has.None.Contain("Contents"));
        Assert.That(bytes, Has.Length.LessThan(50_000));
    }

    [Test]
    public void Short_contents_share_their_page([Values(5, 55)] int linesOfAnswer)
    {
        using var pdf = PdfDocument.Open(Report(chapters: 6, linesOfAnswer));
        Page contents = pdf.GetPages().Single(page => page.Text.Contains("Contents"));
        Assert.That(contents.Text, Does.Contain("A line"));
    }

    [Test]
    public void The_last_page_never_holds_only_a_few_lines([Values] bool endsInChapter)
    {
        for (int count = 33; count < 48; count++)
        {
            List<Block> blocks = [new Heading("Title", 0), .. Enumerable.Repeat(new Paragraph("A line"), count)];
            if (endsInChapter)
                blocks.AddRange(new Heading("Audit", StartsPage: true), new Paragraph("A line"));
            using var pdf = PdfDocument.Open(Write(blocks));
            int[] lines = [.. pdf.GetPages().Select(page => page.Text.Split("A line").Length - 1)];
            Assert.That(lines[^1], Is.AtLeast(5), $"{count} lines");
            Assert.That(lines.Sum(), Is.EqualTo(count + (endsInChapter ? 1 : 0)));
        }
    }

    private static string TitleOf(int chapter) => Invariant($"Part {chapter}.");

    private static Display Lines(int count) => new(string.Join('\n', Enumerable.Repeat("A line", count)));

    private static byte[] Report(int chapters, int linesOfAnswer = 20)
    {
        List<Block> blocks = [new Heading("Title", 0), Lines(linesOfAnswer)];
        for (int chapter = 1; chapter <= chapters; chapter++)
            blocks.AddRange(new Heading(TitleOf(chapter), StartsPage: true), Lines(12));
        return Write(blocks);
    }

    private static byte[] Write(List<Block> blocks) =>
        PdfWriter.Write(blocks, new Provenance(Command: null, DateTimeOffset.UnixEpoch), new JobControl());
}
