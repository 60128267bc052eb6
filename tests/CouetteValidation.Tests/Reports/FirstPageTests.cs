using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace CouetteValidation.Tests.Reports;

internal sealed class FirstPageTests : ToolFixture
{
    [TestCase("--prandtl 0.7", "with 18 experiments", "An error is resolved if")]
    [TestCase("--only 1,6-8,13,17", "with 6 experiments", "An error is resolved if")]
    [TestCase(
        "--only channel-180,zero-3000 --closure spalart-allmaras",
        "2 direct numerical",
        "A landmark is a single value"
    )]
    public void It_defines_its_terms_and_still_has_room_for_its_figure(string options, string data, string term)
    {
        Run($"validate {options} --set kappa=0.39 --out ~/ --name r").Exits(0);

        using var pdf = PdfDocument.Open(In("r.pdf"));
        string page = ContentOrderTextExtractor.GetText(pdf.GetPage(1)).ReplaceLineEndings(" ");
        string[] parts = [data, "kappa 0.39", "two parallel walls", "A score is the mean magnitude", term, "Figure 1."];
        Assert.That(parts.Select(part => page.IndexOf(part, StringComparison.Ordinal)), Is.Ordered.And.All.Positive);
        Assert.That(page, Does.Not.Contain("a-plus").And.Not.Contain("cb1"));
    }

    [Test]
    public void Headings_and_advice_group_the_cases_alike()
    {
        const string Cases = "--only rotation-0.1,pipe-180,channel-180,zero-3000,couette-93";
        Outcome run = Run($"compare --closures nikuradse,mixing-length {Cases} --out ~/ --name r").Exits(0);

        string[] groups = ["Couette type", "near-zero stress", "Poiseuille type", "pipe flow", "rotating channel flow"];
        int PlaceOf(string group) => run.Text.IndexOf($"For the mean flow, {group} (1 case)", StringComparison.Ordinal);
        Assert.That(groups.Select(PlaceOf), Is.Ordered.And.All.Positive);
        Assert.That(run.Text, Does.Not.Contain("in channels").And.Contain("Pipe flow, DNS (1 case)"));
        Assert.That(run.Output.Split('\n').Max(line => line.Length), Is.AtMost(80));

        using var pdf = PdfDocument.Open(In("r.pdf"));
        string text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        Assert.That(text, Does.Contain("Case zero-3000: near-zero stress").And.Contain("Case pipe-180: pipe flow"));
    }
}
