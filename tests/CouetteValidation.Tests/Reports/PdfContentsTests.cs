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
    public void Each_entry_names_the_page_of_its_heading_and_leads_there([Values(5, 70)] int chapters)
    {
        using var pdf = PdfDocument.Open(Report(chapters));
        Page[] pages = [.. pdf.GetPages()];
        Assert.That(pages[1].Text, Does.StartWith("Contents"));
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
                Assert.That(pages[target - 1].Text, Does.StartWith(links == 0 ? "Title" : title));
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
        Assert.That(bytes, Has.Length.LessThan(50_000));
    }

    private static string TitleOf(int chapter) => Invariant($"Part {chapter}.");

    private static byte[] Report(int chapters)
    {
        var parts = Enumerable.Range(1, chapters).Select(chapter => new Heading(TitleOf(chapter), StartsPage: true));
        var provenance = new Provenance(Command: null, DateTimeOffset.UnixEpoch);
        return PdfWriter.Write([new Heading("Title", 0), .. parts], provenance, new JobControl());
    }
}
