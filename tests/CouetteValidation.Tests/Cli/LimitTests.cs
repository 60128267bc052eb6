using System.Xml.Linq;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace CouetteValidation.Tests.Cli;

/// <summary>Acceptance limits and plans, on results whose Uavg is 2 % high in case a and 8 % low in case b.</summary>
internal sealed class LimitTests : ToolFixture
{
    private const string Validate = "validate --cases ~/cases.csv --results ~/results.csv";
    private const string Quietly = $"{Validate} --no-report";

    [SetUp]
    public void WriteInputs()
    {
        Write("cases.csv", "id,H,Uw,G,nu,Uavg\na,0.06,11,-4,1.5e-5,10\nb,0.06,11,-5,1.5e-5,10\n");
        Write("results.csv", "id,uavg\na,10.2\nb,9.2\n");
    }

    [Test]
    public void A_miss_is_in_the_status_the_json_and_the_junit_file()
    {
        Outcome run = Run($"{Quietly} --limit score=5.5 --limit uavg=5 --junit ~/j.xml --format json").Exits(1);

        Assert.That(run.At("acceptance/passed").GetBoolean(), Is.False);
        Assert.That(run.Number("acceptance/limits/0/value"), Is.EqualTo(5).Within(1e-9));
        Assert.That(run.At("acceptance/limits/0/passed").GetBoolean());
        Assert.That(run.At("acceptance/limits/1/cases").EnumerateArray().Single().GetString(), Is.EqualTo("b"));
        XElement[] tests = [.. XDocument.Load(In("j.xml")).Descendants("testcase")];
        Assert.That(tests.Select(test => test.Element("failure") is null), Is.EqualTo(new[] { true, false }));
        Assert.That(tests[1].Element("failure").Value, Does.Contain("in case b"));
    }

    [TestCase("table", "9", 0, "PASS")]
    [TestCase("markdown", "5", 1, "### FAIL")]
    public void The_output_starts_with_the_verdict(string format, string limit, int status, string start) =>
        Assert.That(
            Run($"{Quietly} --limit uavg={limit} --format {format}").Exits(status).Output,
            Does.StartWith(start)
        );

    [Test]
    public void Without_a_limit_there_is_no_verdict() =>
        Assert.That(Run($"{Quietly} --format json").Exits(0).IsNull("acceptance"));

    [Test]
    public void Results_that_leave_a_case_out_meet_no_limit_unless_the_cases_are_chosen()
    {
        Write("results.csv", "id,uavg\na,10.2\n");
        Assert.That(Run($"{Quietly} --limit uavg=5").Exits(1).Text, Does.Contain("do not cover case b"));
        Run($"{Quietly} --limit uavg=5 --only a").Exits(0);
    }

    [Test]
    public void A_limit_overrides_the_plans_and_keeps_the_others()
    {
        Write("plan.json", """{"limits": {"Uavg": 5, "score": 6}}""");
        Run($"{Quietly} --plan ~/plan.json").Exits(1);
        Outcome run = Run($"{Quietly} --plan ~/plan.json --limit uavg=9% --format json").Exits(0);
        Assert.That(run.At("acceptance/limits").GetArrayLength(), Is.EqualTo(2));
    }

    [Test]
    public void The_first_page_has_the_verdict_first_and_then_the_title_block_and_lines_to_sign()
    {
        Run($"{Validate} --out ~/ --name r --limit uavg=5 --plan", Repository.Fixture("stored/plan-v1.json")).Exits(1);

        using var pdf = PdfDocument.Open(In("r.pdf"));
        string page = ContentOrderTextExtractor.GetText(pdf.GetPage(1)).ReplaceLineEndings(" ");
        string[] parts =
        [
            "film-coating",
            "FAIL",
            "Fluids group <R&D>",
            "VV-2026-014",
            "solver 4.2.1",
            "2023-11-14",
            "separated flow",
            "in case b",
            "A. N. Other",
            "V&V lead",
        ];
        Assert.That(parts.Select(part => page.IndexOf(part, StringComparison.Ordinal)), Is.Ordered.And.All.Positive);
        Assert.That(File.ReadAllText(In("r.html")), Does.Contain("&lt;R&amp;D&gt;").And.Contain("class=\"fail\""));
    }

    [Test]
    public void The_page_that_is_signed_has_the_cautions_but_no_advice_on_options()
    {
        Outcome run = Run("validate --only 3 --points 11 --stretching 0 --limit score=99 --out ~/ --name r").Exits(0);
        Assert.That(run.Error, Does.Contain("Use more --points"));
        Assert.That(PdfProse(In("r.pdf")), Does.Contain("compared with the default grid").And.Not.Contain("Use more"));
    }

    [Test]
    public void Changes_that_each_pass_the_gate_cannot_drift_past_a_limit()
    {
        const string Check = "check ~/b.json --fail-on score --margin 1 --limit uavg=9 --update --junit ~/j.xml";
        Run("baseline ~/b.json --cases ~/cases.csv --results ~/results.csv").Exits(0);
        Write("results.csv", "id,uavg\na,10.2\nb,9.12\n");
        Run(Check).Exits(0);
        string accepted = File.ReadAllText(In("b.json"));

        Write("results.csv", "id,uavg\na,10.2\nb,9.04\n");
        Outcome drifted = Run(Check).Exits(1);

        Assert.That(
            drifted.Text,
            Does.EndWith("but the acceptance limit is not met").And.Contain("in case b, where it is 9.60 %")
        );
        Assert.That(drifted.Error, Does.Contain("not updated, because a limit is not met"));
        Assert.That(File.ReadAllText(In("b.json")), Is.EqualTo(accepted));
        XElement failure = XDocument.Load(In("j.xml")).Descendants("failure").Single();
        Assert.That(failure.Parent.Attribute("name").Value, Is.EqualTo("limit uavg"));
    }

    [Test]
    public void A_plans_limits_apply_to_the_newer_of_two_stored_baselines()
    {
        Run("baseline ~/old.json --cases ~/cases.csv --results ~/results.csv").Exits(0);
        Write("results.csv", "id,uavg\na,10.2\nb,9.4\n");
        Run("baseline ~/new.json --cases ~/cases.csv --results ~/results.csv").Exits(0);
        Write("plan.json", """{"limits": {"uavg": 5}}""");

        Outcome run = Run("check ~/old.json --against ~/new.json --fail-on score --plan ~/plan.json --format json");

        Assert.That(run.Exits(1).At("passed").GetBoolean(), Is.False);
        Assert.That(run.Number("acceptance/limits/0/value"), Is.EqualTo(6).Within(1e-9));
    }

    [Test]
    public void A_program_cannot_accept_results_that_miss_a_limit()
    {
        var contender = Contender.FromFiles(In("results.csv"));
        CaseSet cases = CaseSet.Read(In("cases.csv"));
        var options = new CheckOptions { Limits = AcceptanceLimits.None.With("score", 4) };

        RegressionResult result = Regression.Check(Regression.Record(contender, cases), contender, cases, options);

        Assert.That(result.Verdict, Is.EqualTo("FAIL: nothing moved, but the acceptance limit is not met"));
        Assert.That(result.Accept, Throws.TypeOf<InputException>());
    }

    [Test]
    public void The_template_is_a_plan_with_no_limit_and_replaces_nothing()
    {
        Run("plan ~/plan.json").Exits(0);
        ValidationPlan plan = ValidationPlan.Read(In("plan.json"));
        Assert.That(plan, Has.Property("Title").Null);
        Assert.That(plan.Limits.Percent, Is.Empty);

        Write("plan.json", """{"title": "Mine"}""");
        Run("plan ~/plan.json").IsRefused("exists");
        Assert.That(File.ReadAllText(In("plan.json")), Does.Contain("Mine"));
    }

    [TestCase("""{"limit": {"score": 1}}""", "Did you mean 'limits'")]
    [TestCase("""{"organization": "x"}""", "Did you mean 'organisation'")]
    [TestCase("""{"limits": {"scroe": 1}}""", "Did you mean 'score'")]
    [TestCase("""{"limits": {"score": "3.5"}}""", "not a number")]
    [TestCase("""{"limits": {"score": null}}""", "not a number")]
    [TestCase("""{"limits": {"score": -1}}""", "0 or more")]
    [TestCase("""{"limits": {"score": 1e999}}""", "plan.json")]
    [TestCase("""{"limits": {"score": 3,5}}""", "decimal point")]
    [TestCase("""{"limits": {"mean-flow": 1, "meanFlow": 9}}""", "twice")]
    [TestCase("""{"limits": {"score": 1}, "limits": {}}""", "twice")]
    [TestCase("""{"limits": [1]}""", "not a JSON object")]
    [TestCase("""{"document": 14}""", "not text")]
    [TestCase("""{"title": "\ud800"}""", "not valid JSON")]
    [TestCase("""{"signatories": [{"rôle": "x"}]}""", "a signatory")]
    [TestCase("""{"signatories": "me"}""", "not a list")]
    [TestCase("[]", "not a JSON object")]
    public void A_plan_that_is_not_understood_is_refused(string plan, string words)
    {
        Write("plan.json", plan);
        Run($"{Quietly} --plan ~/plan.json").IsRefused("plan.json", words);
    }

    [TestCase("--limit 3.5", "NAME=PERCENT")]
    [TestCase("--limit uavgs=5", "Did you mean 'uavg'")]
    [TestCase("--limit score=3,5", "--limit score")]
    [TestCase("--limit score=-1", "0 or more")]
    [TestCase("--limit score=NaN", "score")]
    [TestCase("--limit score=1 --limit Score=9", "twice")]
    [TestCase("--junit ~/j.xml", "Add --limit")]
    [TestCase("--limit score=1 --junit ~/cases.csv", "cases.csv")]
    [TestCase("--plan ~/none.json", "none.json")]
    public void A_limit_that_is_not_understood_is_refused(string options, string words) =>
        Run($"{Quietly} {options}").IsRefused(words);

    // Case 1 is Couette flow, which tests only Uτ. Case 15 is a channel with G imposed, which tests Umax and Uavg.
    [Test]
    public void Page_one_counts_only_independent_tests_and_the_json_all_errors()
    {
        Assessment assessment = Validation
            .Run(TurbulenceModel.BuiltIn("laminar"), [Repository.Case("1"), Repository.Case("15")])
            .WithUncertainty();
        Assert.That(assessment.Findings, Has.Some.StartsWith("Of 3 independent tests, 3 show"));
        Assert.That(assessment.Count(ErrorVerdict.Resolved), Is.EqualTo(4));
    }
}
