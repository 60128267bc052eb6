using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace CouetteValidation.Tests.Cli;

/// <summary>The gate on scores, two stored baselines, and what an update stores and says.</summary>
internal sealed class ScoreGateTests : ToolFixture
{
    // Both cases measure Uavg = 10, so each 0.1 of error in one of them is half a point of the score.
    private const string Cases = "id,H,Uw,G,nu,Uavg\na,1,20,0,1e-4,10\nb,1,20,0,2e-4,10\n";

    private static string Frozen(string name) => Repository.Fixture($"stored/{name}");

    [TestCase(10.2, 10.1, "", 0, "PASS: no score rose by more than 0.01 points")]
    [TestCase(10.3, 10.101, "", 0, "PASS")]
    [TestCase(10.3, 10.101, "--margin 0", 1, "FAIL: the score rose by 0.005 points")]
    [TestCase(10.3, 10.2, "", 1, "FAIL: the score rose by 0.500 points")]
    [TestCase(10.3, 10.2, "--margin 0.5", 0, "PASS")]
    [TestCase(10.3, 10.2, "--tolerance 0.5", 1, "FAIL: the score rose")]
    [TestCase(10.0, 10.2, "", 0, "PASS")]
    [TestCase(10.0, double.NaN, "--margin 99", 1, "FAIL: some values could not be compared")]
    public void Only_a_rise_beyond_the_margin_fails(double a, double b, string options, int status, string verdict)
    {
        Record("b", 10.3, 10.1);
        WriteResults(a, b);
        Assert.That(Run($"check ~/b.json --fail-on score {options}").Exits(status).Text, Does.Contain(verdict));
    }

    [Test]
    public void A_real_improvement_passes_and_its_reverse_names_the_score()
    {
        Run("baseline ~/old.json --suite benchmark").Exits(0);
        Run("baseline ~/new.json --suite benchmark --set a-plus=28").Exits(0);
        Run("check ~/old.json --set a-plus=28 --fail-on score").Exits(0);

        Outcome back = Run("check ~/new.json --against ~/old.json --fail-on score --format markdown --junit ~/j.xml");
        string headline = back.Exits(1).Output.Split('\n')[0];
        Assert.That(headline, Does.StartWith("### FAIL: ").And.Contain("the mean flow score rose by 1.0"));
        Assert.That(headline, Does.EndWith("Baseline new.json → old.json, closure mixing-length"));
        XElement junit = XDocument.Load(In("j.xml")).Root;
        Assert.That(junit.Attribute("name").Value, Is.EqualTo(headline["### ".Length..]));
        Assert.That(FailedTests(), Does.Contain("mean flow score").And.None.StartsWith("case"));
    }

    [Test]
    public void A_lost_score_fails()
    {
        Run("baseline ~/b.json --suite benchmark --closure sst-2003 --only", CaseSet.BuiltIn(Suite.Benchmark)[0].Id)
            .Exits(0);
        Outcome outcome = Run("check ~/b.json --closure mixing-length --fail-on score --margin 1000").Exits(1);
        Assert.That(outcome.Text, Does.Contain("the energy score is lost"));
    }

    [Test]
    public void Without_a_score_nothing_passes()
    {
        Run("baseline ~/b.json --cases", Write("c.csv", "id,H,Uw,G,nu\na,1,1,0,1e-4\n")).Exits(0);
        Assert.That(Run("check ~/b.json --fail-on score").Exits(1).Text, Does.EndWith("the baseline has no score"));
    }

    [TestCase("--fail-on score --margin -1", "--margin is -1")]
    [TestCase("--against ~/b.json --update", "--update belongs to a new run")]
    [TestCase("--against ~/b.json --set a-plus=27", "--set belongs to a new run")]
    [TestCase("--against ~/c.csv", "c.csv")]
    public void A_mistake_is_refused(string options, string message)
    {
        Record("b", 10.3, 10.1);
        Run($"check ~/b.json {options}").IsRefused(message);
    }

    [Test]
    public void Two_baselines_give_what_the_run_gave()
    {
        const string Recorded = "--closure sst-2003 --only 3,8,15";
        Run($"baseline ~/old.json {Recorded}").Exits(0);
        Run($"baseline ~/new.json {Recorded} --set a1=0.3").Exits(0);
        Outcome solved = Run("check ~/old.json --set a1=0.3 --format json").Exits(1);
        Outcome stored = Run("check ~/old.json --against ~/new.json --format json").Exits(1);
        Assert.That(stored.Output, Is.EqualTo(solved.Output).And.Contain("\"quantity\": \"epsilon\""));
    }

    [Test]
    public void A_newer_baseline_needs_no_other_file_and_cannot_widen_its_own_check()
    {
        Record("old", 10.3, 10.1);
        Record("new", 10.3, 10.2, "--tolerance uavg=0.5");
        Directory.CreateDirectory(In("main"));
        File.Move(In("old.json"), In("main/old.json"));
        File.Delete(In("r.csv"));
        File.Delete(In("c.csv"));

        Outcome outcome = Run("check ~/main/old.json --against ~/new.json --format json").Exits(1);
        Assert.That(outcome.Number("score/after"), Is.EqualTo(2.5).Within(1e-9));
        Assert.That(outcome.At("setupChanges").EnumerateArray().Single().GetString(), Does.StartWith("stored uavg"));
        Run("check ~/main/old.json --against ~/new.json --tolerance 0.1").Exits(0);
    }

    [Test]
    public void Format_version_1_is_compared_on_what_it_holds([Values] bool isOlder)
    {
        string first = Frozen("release-1.0/baselines/sst-2003.json");
        string second = In("b.json");
        Run("baseline ~/b.json --closure sst-2003 --suite all --only 3,8,17,channel-550").Exits(0);
        Outcome outcome = Run("check", isOlder ? [first, "--against", second] : [second, "--against", first]).Exits(0);
        Assert.That(outcome.Text, Does.Contain("landmarks and profiles of k").And.Contain("20 are unchanged"));
    }

    [Test]
    public void An_update_stores_only_what_moved_and_says_that_it_is_accepted()
    {
        Record("b", 10.3, 10.1);
        WriteResults(10.30001, 10.2);
        Outcome outcome = Run("check ~/b.json --update --junit ~/j.xml").Exits(0);

        Assert.That(outcome.Text, Does.EndWith("ACCEPTED: 1 value moved").And.Not.Contain("FAIL"));
        Assert.That(FailedTests(), Is.Empty);
        JsonArray cases = JsonNode.Parse(File.ReadAllText(In("b.json")))["cases"].AsArray();
        Assert.That(cases.Select(c => (double)c["computed"]["uavg"]), Is.EqualTo([10.3, 10.2]));
    }

    [Test]
    public void An_update_leaves_profiles_within_their_tolerance_alone()
    {
        Run("baseline ~/b.json --closure sst-2003 --only 3").Exits(0);
        string Stored() => JsonNode.Parse(File.ReadAllText(In("b.json")))["cases"].ToJsonString();
        string before = Stored();
        Run("check ~/b.json --set a1=0.31000001 --update").Exits(0);
        Assert.That(Stored(), Is.EqualTo(before));
    }

    [Test]
    public void A_rise_within_wide_tolerances_can_be_accepted()
    {
        Record("b", 10.3, 10.1, "--tolerance 0.5");
        WriteResults(10.3, 10.2);
        Run("check ~/b.json --fail-on score --update").Exits(0);
        Run("check ~/b.json --fail-on score").Exits(0);
    }

    private string[] FailedTests() =>
        [.. XDocument.Load(In("j.xml")).Descendants("failure").Select(each => each.Parent.Attribute("name").Value)];

    private void WriteResults(double a, double b) => Write("r.csv", Invariant($"id,uavg\na,{a}\nb,{b}\n"));

    private void Record(string name, double a, double b, string options = "")
    {
        Write("c.csv", Cases);
        WriteResults(a, b);
        Run($"baseline ~/{name}.json --cases ~/c.csv --results ~/r.csv {options}").Exits(0);
    }
}
