using System.Text.RegularExpressions;
using CouetteValidation.Reports;
using UglyToad.PdfPig;

namespace CouetteValidation.Tests.Cli;

internal sealed class ScorecardCommandTests : ToolFixture
{
    private const string Quick = "scorecard --closures mixing-length";
    private const string AsJson = "--no-report --format json";

    [TestCase("--suite pipe --only pipe-180", 20)]
    [TestCase("--suite rotation --only rotation-0 --closures all", 20)]
    [TestCase("--suite rotation --only rotation-0.01", 22)]
    public void The_closures_for_rotation_join_a_comparison_only_if_a_case_rotates(string cases, int count)
    {
        // One step is enough to list them.
        Outcome outcome = Run($"compare {cases} --max-iterations 1 {AsJson}").Exits(0);
        Assert.That(outcome.At("ranking").GetArrayLength(), Is.EqualTo(count));
    }

    [Test]
    public void A_coefficient_of_the_heat_closure_moves_the_cell_as_it_moves_a_validation()
    {
        Outcome card = Run($"{Quick} --set prandtl-t=1 {AsJson}").Exits(0);
        Outcome alone = Run($"validate --suite heat --set prandtl-t=1 {AsJson}").Exits(0);
        Assert.That(card.At("columns/7/suite").GetString(), Is.EqualTo("heat"));
        Assert.That(card.At("closures/0/id").GetString(), Is.EqualTo("mixing-length:prandtl-t=1"));
        Assert.That(card.Number("closures/0/values/7"), Is.EqualTo(alone.Number("summary/scores/heat")));
        Assert.That(card.IsNull("closures/0/reasons/7"));
    }

    [Test]
    public void A_closure_that_does_not_converge_has_no_score()
    {
        Outcome card = Run($"scorecard --closures spalart-allmaras --max-iterations 1 {AsJson}").Exits(0);
        Assert.That(
            card.At("closures/0/values").EnumerateArray().Select(each => each.GetRawText()),
            Is.All.EqualTo("null")
        );
        Assert.That(card.At("closures/0/reasons/0").GetString(), Does.Contain("did not converge"));
        Assert.That(card.At("columns/0/candidates").GetArrayLength(), Is.Zero);
    }

    [Test]
    public void A_row_for_every_closure_and_two_more_fit_one_page_and_80_columns()
    {
        // Laminar flow is quick, and its errors are the widest.
        var laminar = Contender.Of(TurbulenceModel.BuiltIn("laminar"));
        string[] names = [.. TurbulenceModel.BuiltInIds, "mine", "yours"];
        Report report = ScorecardReport.Of(Scorecard.Run([.. names.Select(name => laminar with { Name = name })]));
        report.WritePdf(In("card.pdf"));
        using var pdf = PdfDocument.Open(In("card.pdf"));
        Assert.That(pdf.NumberOfPages, Is.EqualTo(1));
        Assert.That(report.ToText(ReportFormat.Table).Split('\n').Max(line => line.Length), Is.LessThanOrEqualTo(80));
    }

    [Test]
    public void The_figure_is_a_map_with_a_gap_for_each_empty_cell()
    {
        Run($"{Quick} --no-report --out ~/out --figures svg").Exits(0);
        string[] cells = File.ReadAllLines(Directory.GetFiles(In("out/scorecard-figures"), "*.csv").Single())[1..];
        Assert.That(cells.Select(cell => cell.Split(',')[5]), Is.EqualTo("1,,,1,,,1,1,1".Split(',')));
    }

    [Test]
    public void Only_a_terminal_that_allows_it_gets_colour()
    {
        string Shown() => Run($"{Quick} --no-report", [], isTerminal: true, default).Exits(0).Output;
        string coloured = Shown();
        Variables["NO_COLOR"] = "1";
        Assert.That(coloured, Does.Contain(";48;5;"));
        Assert.That(Regex.Replace(coloured, @"\e\[[\d;]*m| +(?=\e\[0m\n)", ""), Is.EqualTo(Shown()));
    }

    [TestCase("--closures none", "nothing to score")]
    [TestCase("--closure chien", "'chien' appears twice")]
    [TestCase("--suite pipe", "Use compare")]
    public void Bad_input_is_refused(string options, string words) => Run($"scorecard {options}").IsRefused(words);
}
