using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using CouetteValidation.Reports;

namespace CouetteValidation.Tests.Cli;

/// <summary>A script can act on a code, and no message is ever searched for what to respell.</summary>
internal sealed partial class DiagnosticTests : ToolFixture
{
    [TestCase("validate --closure sst-2003 --only 3 --max-iterations 2 --no-report", "not-converged", "error", "3")]
    [TestCase("validate --only 3 --points 11 --stretching 0 --no-report", "coarse-grid", "warning", "3")]
    [TestCase("validate --only 3 --no-report --name x", "unused-option", "warning", null)]
    [TestCase(
        "compare --closures sst-2003,laminar --only 3 --max-iterations 2 --no-report",
        "not-converged",
        "error",
        "3"
    )]
    [TestCase(
        "solve --re-tau 180 --closure k-epsilon-wall-functions --cells 100",
        "wall-cell-too-near",
        "warning",
        null
    )]
    [TestCase("solve --re-tau 180 --closure ebrsm --method picard", "not-converged", "error", null)]
    [TestCase("check ~/b.json --set kappa=0.38", "value-moved", "error", "3")]
    [TestCase("check ~/b.json --only 3,4", "reference-changed", "error", "4")]
    [TestCase("cases --cases ~/c.csv", "column-ignored", "warning", null)]
    [TestCase("cases --cases ~/c.csv --audit", "audit-error", "error", "a")]
    [TestCase(
        "calibrate --fit kappa --range kappa=0.405,0.41 --only 13,15 --no-report",
        "fit-at-bound",
        "warning",
        null
    )]
    [TestCase("transient --points 201 --dt 0.05 --re 1 --no-report", "ringing", "warning", null)]
    public void The_json_has_the_code_the_severity_and_the_case(string line, string code, string severity, string id)
    {
        Run("baseline ~/b.json --only 3").Exits(0);
        Write("c.csv", "id,H,Uw,G,nu,Umax,Uavg,colour\na,0.05,0,-1,1e-5,1,5,red\n");

        Outcome run = Run($"{line} --format json");

        JsonElement[] all = [.. run.At("diagnostics").EnumerateArray()];
        JsonElement found = all.First(each => each.GetProperty("code").GetString() == code);
        Assert.That(found.GetProperty("severity").GetString(), Is.EqualTo(severity));
        Assert.That(found.GetProperty("case").GetString(), Is.EqualTo(id));
        string[] messages = [.. all.Select(each => each.GetProperty("message").GetString())];
        Assert.That(messages, Has.None.Match(@"[a-z]\.[A-Z][a-z]"), "A member is not spelled as an option.");
        IEnumerable<string> said = run
            .Error.Split('\n')
            .Where(each => each.StartsWith("warning: ", StringComparison.Ordinal));
        Assert.That(said.Select(each => each["warning: ".Length..]), Is.SubsetOf(messages));
    }

    [Test]
    public void A_run_that_fails_a_check_says_which()
    {
        Outcome run = Run("assess --no-report --format json", Repository.Fixture("openfoam/water-395-unconverged"));
        Assert.That(run.At("diagnostics/0/code").GetString(), Is.EqualTo("check-failed"));
        Assert.That(run.At("diagnostics/0/message").GetString(), Does.StartWith("momentum-balance: "));
    }

    [TestCase("closures")]
    [TestCase("cases --only 3")]
    [TestCase("data status")]
    [TestCase("gci --sizes 1,2,4 --values 1.01,1.04,1.16")]
    [TestCase("validate --only 3 --no-report")]
    public void A_run_with_nothing_to_say_has_an_empty_list(string line) =>
        Assert.That(Run($"{line} --format json").At("diagnostics").GetArrayLength(), Is.Zero);

    [TestCase("json")]
    [TestCase("csv")]
    [TestCase("table")]
    public void A_case_that_is_named_like_a_member_keeps_its_name(string format)
    {
        Write("c.csv", "id,H,Uw,G,nu,Uavg\nSolverOptions.Points,0.066,0,-13.14,1.4865e-5,12.4\n");
        Outcome run = Run($"validate --cases ~/c.csv --points 11 --stretching 0 --no-report --format {format}");
        Assert.That(run.Output, Does.Contain("SolverOptions.Points"));
        Assert.That(run.Error, Does.Contain("In case SolverOptions.Points, ").And.Contain("Use more --points"));
    }

    [Test]
    public void Respell_still_gets_whole_sentences_and_the_text_in_json()
    {
        var options = new SolverOptions { Method = SolverMethod.Picard };
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn("ebrsm"), [Repository.Case("3")], options);
        var respelling = new ReportOptions
        {
            Respell = text => text.Replace("SolverMethod.Picard cannot", "Picard must not").Replace("ebrsm", "mine"),
        };

        Report report = ValidationReport.Of(assessment);

        Assert.That(report.ToText(ReportFormat.Markdown, respelling), Does.Contain("Picard must not solve mine"));
        Assert.That(
            report.ToText(ReportFormat.Json, respelling),
            Does.Contain("\"id\": \"mine\"").And.Not.Contain("SolverMethod")
        );
    }

    [Test]
    public void A_job_tells_both_kinds_of_listener()
    {
        List<string> texts = [];
        List<Diagnostic> values = [];
        var control = new JobControl { Warn = texts.Add, Diagnose = values.Add };
        ReferenceCase[] twice = [Repository.Case("3"), Repository.Case("3") with { Id = "again" }];

        Validation.Judge(Contender.Of(TurbulenceModel.BuiltIn("laminar")), twice, control);

        Assert.That(values.Select(each => each.Code), Is.EqualTo(new[] { "repeated-flow" }));
        Assert.That(texts, Is.EqualTo(new[] { values[0].Message.ToString() }));
    }

    /// <summary>So a code cannot be renamed, dropped or added without a change to what the manual promises.</summary>
    [Test]
    public void The_manual_lists_every_code_with_its_severity()
    {
        IEnumerable<string> ofLibrary = typeof(Codes)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (DiagnosticKind)field.GetValue(null))
            .Select(kind => $"{kind.Code} {Choices.NameOf(kind.Severity)}");
        string[] ofTool = ["no-bands warning", "closure-source warning"];
        string page = File.ReadAllText(Path.Join(Repository.Root, "docs/reference/diagnostics.md"));

        IEnumerable<string> listed = Row().Matches(page).Select(row => $"{row.Groups[1]} {row.Groups[2]}");

        Assert.That(listed, Is.EquivalentTo(ofLibrary.Concat(ofTool)));
    }

    [GeneratedRegex(@"^\| `([a-z-]+)` \| (\w+) \|", RegexOptions.Multiline)]
    private static partial Regex Row();
}
