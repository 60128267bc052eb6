using System.Text.Json.Nodes;

namespace CouetteValidation.Tests.Harness;

internal sealed class BaselineGuardTests : ToolFixture
{
    private static readonly TurbulenceModel Published = TurbulenceModel.BuiltIn("mixing-length");
    private static readonly TurbulenceModel Changed = Published.With("a-plus", 28);

    private string Stored => File.ReadAllText(In("tests/b.json"));

    [SetUp]
    public void WriteProject()
    {
        Write("tests/GuardTests.cs", "");
        Run("baseline ~/tests/b.json --only 3,15 --points 101 --drive bulk").Exits(0);
    }

    [Test]
    public void A_failure_shows_the_scores_the_change_the_moves_and_how_to_accept()
    {
        Guard(Published);
        string message = Assert.Throws<BaselineException>(() => Guard(Changed)).Message;
        Assert.That(message, Does.StartWith("FAIL: ").And.Match(@"score \d\.\d{3} → \d\.\d{3}"));
        Assert.That(message, Does.Contain("What changed:\n  a-plus 26 → 28\n\n").And.Contain("Case 15, "));
        Assert.That(message, Does.Contain("COUETTE_ACCEPT=1 dotnet test"));
    }

    [TestCase("spalart-allmaras", true)]
    [TestCase("spalart-allmaras-rc", false)]
    public void A_failure_says_when_the_closure_is_blind_to_rotation(string closure, bool isBlind)
    {
        Run("baseline ~/tests/rotating.json --only rotation-0.01").Exits(0);
        var failure = Assert.Throws<BaselineException>(() => Guard(TurbulenceModel.BuiltIn(closure), "rotating.json"));
        string warning = $"In case rotation-0.01, {closure} is blind to rotation";
        Assert.That(failure.Message, isBlind ? Does.Contain(warning) : Does.Not.Contain("blind"));
    }

    [Test]
    public void A_change_is_accepted_into_the_source(
        [Values("~/tests/GuardTests.cs", "/_/tests/GuardTests.cs")] string source
    )
    {
        Variables["COUETTE_ACCEPT"] = "1";
        Guard(Changed, source: source.Replace("~", Folder, StringComparison.Ordinal));
        Assert.That(Stored, Does.Contain("\"a-plus\": 28").And.Contain("\"points\": 101"));
        Run("check ~/tests/b.json").Exits(0);
        Guard(Published);
        Assert.That(Stored, Does.Contain("\"set\": {}"));
    }

    [TestCase("true", "b.json", "where CI is set")]
    [TestCase("", "bin/b.json", "build's output")]
    public void Nothing_is_accepted_in_CI_or_into_a_copy(string ci, string path, string why)
    {
        string before = Stored;
        Write("tests/bin/b.json", before);
        Variables["COUETTE_ACCEPT"] = "1";
        Variables["CI"] = ci;
        Assert.That(Assert.Throws<BaselineException>(() => Guard(Changed, path)).Message, Does.Contain(why));
        Assert.That(File.ReadAllText(In($"tests/{path}")), Is.EqualTo(before));
    }

    [Test]
    public void A_first_baseline_is_recorded_only_when_asked_for()
    {
        Assert.That(
            Assert.Throws<BaselineException>(() => Guard(Published, "new.json")).Message,
            Does.Contain("no baseline")
        );
        Assert.That(In("tests/new.json"), Does.Not.Exist);
        Variables["COUETTE_ACCEPT"] = "1";
        Guard(Published, "new.json");
        Assert.That(Baseline.Read(In("tests/new.json")).CaseIds, Has.Count.EqualTo(18));
    }

    [TestCase("Mine", "models/Mine.cs")]
    [TestCase("other", "other")]
    public void Accepting_from_a_program_keeps_the_path_of_the_same_closure(string id, string closure)
    {
        string path = Write(
            "tests/b.json",
            Stored.Replace("\"mixing-length\"", "\"models/Mine.cs\"", StringComparison.Ordinal)
        );
        var compiledIn = Contender.Of(new TurbulenceModel(id, _ => Published.Closure));
        Regression
            .Check(Baseline.Read(path), compiledIn, CaseSet.BuiltIn(Suite.Experiments).Only("3"))
            .Accept()
            .Write(path);
        Assert.That((string)JsonNode.Parse(Stored)["setup"]["closure"], Is.EqualTo(closure));
    }

    private void Guard(TurbulenceModel model, string path = "b.json", string source = null)
    {
        var file = GuardedFile.Find(path, source ?? In("tests/GuardTests.cs"), In("tests/bin/"));
        new BaselineGuard(file, new CheckOptions(), Variables.GetValueOrDefault).Guard(model, cases: null);
    }
}
