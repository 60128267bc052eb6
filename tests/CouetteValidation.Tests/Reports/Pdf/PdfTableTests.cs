using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Pdf;
using UglyToad.PdfPig;

namespace CouetteValidation.Tests.Reports;

internal sealed class PdfTableTests
{
    [Test]
    public void Prose_gives_way_before_a_name_is_broken()
    {
        var letters = LettersOf(name: new string('X', 60));
        Assert.That(letters.Select(letter => letter.StartBaseLine.Y).Distinct(), Has.One.Items);
    }

    [Test]
    public void A_name_that_is_wider_than_the_page_wraps_and_stays_on_it()
    {
        var letters = LettersOf(name: new string('X', 200));
        Assert.That(letters, Has.Count.EqualTo(200));
        Assert.That(letters.Select(letter => letter.EndBaseLine.X), Is.All.LessThan(Cursor.Left + Cursor.Width));
    }

    /// <summary>The letters of a name of Xs, as drawn beside a long sentence.</summary>
    private static List<UglyToad.PdfPig.Content.Letter> LettersOf(string name)
    {
        var table = new TableBuilder<string>([name]);
        table.AddName("Case", row => row);
        table.AddProse("Finding", _ => string.Join(' ', Enumerable.Repeat("a long finding", 20)));

        var provenance = new Provenance(Command: null, DateTimeOffset.UnixEpoch);
        byte[] bytes = PdfWriter.Write([new Heading("Title", 0), table.Build()], provenance, new JobControl());
        using var pdf = PdfDocument.Open(bytes);
        return [.. pdf.GetPage(1).Letters.Where(letter => letter.Value == "X")];
    }
}
