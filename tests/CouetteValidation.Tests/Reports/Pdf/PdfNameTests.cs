using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Plotting;
using CouetteValidation.Reports.Typography;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;

namespace CouetteValidation.Tests.Reports;

internal sealed class PdfNameTests : ToolFixture
{
    [TestCase("validate")]
    [TestCase("compare --closures laminar,nikuradse")]
    public void Letters_that_cannot_be_drawn_are_spelled_out_with_one_warning(string command)
    {
        string cases = Repository.Fault("cases/scripts.csv");
        Outcome outcome = Run(
            $"{command} --out ~/ --cases",
            cases,
            "--only",
            "流れ試験一,流れ試験二,ניסוי,run 🚀,Ünï Ωж"
        );
        string path = Directory.GetFiles(Folder, "*.pdf").Single();
        string text = PdfProse(path);

        Assert.That(outcome.Exits(0).Error.Split('\n'), Has.One.Contains("font cannot draw"));
        Assert.That(text, Does.Contain(@"Case \u6D41\u308C\u8A66\u9A13\u4E00"));
        Assert.That(text, Does.Contain(@"Case \u6D41\u308C\u8A66\u9A13\u4E8C"));
        Assert.That(text, Does.Contain(@"Case \u05E0\u05D9").And.Contain(@"Case run \U0001F680"));
        Assert.That(text, Does.Contain("Case Ünï Ωж").And.Contain("Unicode numbers"));
        Assert.That(text.Where(letter => "\0流れ一二ניסוי".Contains(letter)), Is.Empty);

        using var pdf = PdfDocument.Open(path);
        Assert.That(pdf.TryGetBookmarks(out Bookmarks bookmarks));
        Assert.That(bookmarks.GetNodes().Select(node => node.Title), Has.One.StartsWith("Case 流れ試験二"));
    }

    [TestCase("validate", "windtu…_run_02")]
    [TestCase("compare --closures laminar,nikuradse", "Modelwindtunnel_run_01windtunnel_run_02")]
    public void Long_ids_keep_the_part_that_differs(string command, string label)
    {
        Outcome outcome = Run($"{command} --out ~/ --cases", Repository.Fault("cases/long-ids.csv")).Exits(0);
        using var pdf = PdfDocument.Open(Directory.GetFiles(Folder, "*.pdf").Single());
        string letters = string.Concat(pdf.GetPages().Select(page => page.Text));

        Assert.That(letters, Does.Contain(label).And.Not.Contain("_ru…"));
        Assert.That(outcome.Error, Does.Not.Contain("font"));
    }

    [TestCase("windtunnel_run_01", "windtunnel_run_02", "01", "02")]
    [TestCase("2024_windtunnel_hotwire", "2025_windtunnel_hotwire", "2024", "2025")]
    [TestCase("windtunnel_campaign_X_hotwire_probe", "windtunnel_campaign_Y_hotwire_probe", "X", "Y")]
    public void A_short_name_shows_where_it_differs(string first, string second, string ofFirst, string ofSecond)
    {
        var names = new ShortNames([first, second]);
        Assert.That(names.Of(first, 14).ToString(), Does.Contain(ofFirst).And.Length.AtMost(14));
        Assert.That(names.Of(second, 14).ToString(), Does.Contain(ofSecond).And.Length.AtMost(14));
    }

    [Test]
    public void Titles_legends_and_ticks_differ_across_a_report_wherever_the_ids_do()
    {
        const double Width = 165;
        var random = new Random(11);
        string RandomId() => string.Join("_windtunnel_", random.GetItems(["1", "2", "水", "風"], random.Next(1, 7)));
        string[] ids = [.. Enumerable.Range(0, 100).Select(_ => RandomId()).Distinct()];
        Figure FigureOf(string id) =>
            new(id, new Axis("case") { Categories = [id] }, new Axis("y"), [Trace.Of(id, [0], [0])]);

        var names = new FigureNames([.. ids.Select(FigureOf)]);
        Figure[] fitted = [.. ids.Select(id => names.Fit(FigureOf(id), Width))];

        Assert.That(fitted.Select(figure => figure.Title), Is.Unique);
        Assert.That(fitted.Select(figure => figure.Traces[0].Label), Is.Unique);
        Assert.That(fitted.Select(figure => figure.X.Categories[0]).Texts(), Is.Unique.And.All.Length.AtMost(14));
    }
}
