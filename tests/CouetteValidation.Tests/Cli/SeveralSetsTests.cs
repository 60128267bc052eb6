using System.Text.Json;

namespace CouetteValidation.Tests.Cli;

/// <summary>
/// The teams' cases are laminar Couette flows, in which Uavg is half the wall speed. The laminar closure is thus 20 %
/// below each measurement of the rig, and 25 % above the tunnel's.
/// </summary>
internal sealed class SeveralSetsTests : ToolFixture
{
    private const string Header = "id,H,Uw,G,nu,Uavg\n";
    private const string Validate = "validate --closure laminar --no-report --format json";
    private const string Beside = "--suite experiments --cases ~/rig.csv";

    [SetUp]
    public void WriteCases()
    {
        Write("rig.csv", Header + "1,1,1,0,0.01,0.625\n2,1,2,0,0.01,1.25\nfast,1,4,0,0.01,2.5\n");
        Write("tunnel.csv", Header + "a,1,1,0,0.1,0.4\n");
    }

    [Test]
    public void Each_set_is_scored_and_the_whole_pools_the_cases()
    {
        Outcome run = Run($"{Validate} --cases ~/rig.csv --cases ~/tunnel.csv").Exits(0);
        Assert.That(Ids(run), Is.EqualTo("1 2 fast a"));
        Assert.That(run.At("summary/sets/1/name").GetString(), Is.EqualTo("tunnel"));
        Assert.That(run.Number("summary/sets/0/score"), Is.EqualTo(20).Within(1e-8));
        Assert.That(run.Number("summary/sets/1/score"), Is.EqualTo(25).Within(1e-8));
        Assert.That(run.Number("summary/score"), Is.EqualTo((3 * 20 + 25) / 4.0).Within(1e-8));
        Assert.That(run.Error, Does.Not.Contain("shares ids"));
    }

    [Test]
    public void One_set_has_no_list_of_sets() =>
        Assert.That(Run($"{Validate} --cases ~/rig.csv").Exits(0).Output, Does.Not.Contain("\"sets\""));

    [Test]
    public void The_terminal_and_page_1_name_and_score_each_set()
    {
        Outcome run = Run("validate --closure laminar --cases ~/rig.csv --cases ~/tunnel.csv --out ~/").Exits(0);
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(In("validation-laminar-rig-tunnel.pdf"));
        string firstPage = string.Join(' ', pdf.GetPage(1).GetWords());
        foreach (string text in new[] { run.Text, firstPage })
            Assert.That(text, Does.Contain("rig rig.csv 3 20.00 tunnel tunnel.csv 1 25.00"));
    }

    [TestCase("1,rig-1", "1 rig-1")]
    [TestCase("rig", "rig-1 rig-2 rig-fast")]
    [TestCase("RIG-1-2,experiments-02,17-18", "2 17 18 rig-1 rig-2")]
    [TestCase("rig-fast,channel-395", "rig-fast channel-395")]
    public void Shared_ids_gain_the_name_of_their_file(string list, string ids)
    {
        Outcome run = Run($"{Validate} {Beside} --only {list}").Exits(0);
        Assert.That(Ids(run), Is.EqualTo(ids));
        Assert.That(run.Output, Does.Contain("shared-ids"));
    }

    [Test]
    public void Cases_from_outside_the_suite_do_not_take_the_name_of_their_own()
    {
        Outcome run = Run($"{Validate} {Beside} --only 1,channel-395").Exits(0);
        Assert.That(run.At("summary/sets/1/name").GetString(), Is.EqualTo("other-suites"));
    }

    [Test]
    public void A_range_does_not_run_on_from_a_file_into_another_suite() =>
        Run("cases --suite dns --cases ~/rig.csv --only 1-3").IsRefused("Unknown case '3'");

    [Test]
    public void A_file_of_which_no_case_is_chosen_is_named() =>
        Assert.That(Run($"cases {Beside} --only 1").Exits(0).Error, Does.Contain("rig.csv has no effect"));

    [Test]
    public void Files_of_one_name_are_told_apart_by_their_folders()
    {
        Write("old/tunnel.csv", Header + "A,1,1,0,0.2,0.4\n");
        Outcome run = Run($"{Validate} --cases ~/old/tunnel.csv --cases ~/tunnel.csv").Exits(0);
        Assert.That(Ids(run), Is.EqualTo("old-tunnel-A tunnel-a"));
    }

    [Test]
    public void Sets_that_cannot_be_told_apart_are_refused()
    {
        Run("cases --cases ~/rig.csv --cases ~/./rig.csv").IsRefused("given twice");
        Run("cases --cases ~/rig.csv --cases", Write("rig.txt", Header + "z,1,1,0,1,1\n")).IsRefused("Rename");
        Write("channel.csv", Header + "1,1,1,0,1,0.5\n550,1,2,0,1,1\n");
        Run("cases --suite all --cases ~/channel.csv").IsRefused("channel-550", "Rename the file");
    }

    [Test]
    public void Results_go_to_the_set_that_they_name()
    {
        Write("results.csv", "id,uavg\n1,7\nrig-1,0.5\n");
        Outcome run = Run($"validate {Beside} --results ~/results.csv --no-report --format json").Exits(0);
        Assert.That(Ids(run), Is.EqualTo("1 rig-1"));
        Assert.That(run.Number("cases/0/quantities/uavg/computed"), Is.EqualTo(7));
        Assert.That(run.Number("summary/sets/1/score"), Is.EqualTo(20).Within(1e-8));
    }

    [TestCase("--results ~/results.csv")]
    [TestCase("--results ~/profiles")]
    [TestCase("--profiles ~/profiles")]
    public void Ids_that_could_be_of_either_set_are_refused(string option)
    {
        Write("results.csv", "id,uavg\n2,1\n");
        Write("profiles/2.csv", "y,U\n0,0\n0.5,1\n1,2\n");
        Outcome run = Run($"validate {Beside} --no-report {option}").Exits(2);
        Assert.That(run.Error, Does.Contain("experiments-2 or rig-2"));
    }

    [Test]
    public void A_profile_goes_to_the_set_that_its_file_names()
    {
        Write(
            "profiles/rig-2.csv",
            "y_m,U_m_s\n" + string.Join('\n', Enumerable.Range(0, 11).Select(i => $"{i}e-1,{2 * i}e-1"))
        );
        Outcome run = Run($"{Validate} {Beside} --only 2,rig-2 --profiles ~/profiles").Exits(0);
        Assert.That(run.IsNull("cases/0/profileRmsError"));
        Assert.That(run.Number("cases/1/profileRmsError"), Is.Zero.Within(1e-9));
    }

    [Test]
    public void A_baseline_repeats_every_set_wherever_it_is_moved()
    {
        Directory.CreateDirectory(In("a"));
        File.Move(In("rig.csv"), In("a/rig.csv"));
        Run("baseline ~/a/b.json --closure laminar --suite experiments --cases ~/a/rig.csv").Exits(0);
        Directory.Move(In("a"), In("moved"));
        Run("check ~/moved/b.json").Exits(0);

        // A release that knows one set reads text here, and refuses a list.
        using var stored = JsonDocument.Parse(File.ReadAllText(In("moved/b.json")));
        Assert.That(stored.RootElement.GetProperty("setup").GetProperty("cases")[0].GetString(), Is.EqualTo("rig.csv"));
        Assert.That(Run("check ~/moved/b.json --suite experiments").Exits(1).Text, Does.Contain("rig-1"));
    }

    [Test]
    public void Sets_that_a_program_chose_and_combined_are_repeated_by_the_tool()
    {
        CaseSet cases = CaseSet
            .Read(In("rig.csv"))
            .Only("2")
            .And(CaseSet.Read(In("tunnel.csv")))
            .And(CaseSet.BuiltIn(Suite.Experiments).Only("2"));
        Assert.That(cases.Select(c => c.Id), Is.EqualTo(new[] { "2", "rig-2", "a" }));
        Assert.That(cases.Diagnostics.Single().Code, Is.EqualTo("shared-ids"));
        Regression.Record(Contender.Of(TurbulenceModel.BuiltIn("laminar")), cases).Write(In("b.json"));
        Run("check ~/b.json").Exits(0);
    }

    private static string Ids(Outcome run) =>
        string.Join(' ', run.At("cases").EnumerateArray().Select(c => c.GetProperty("id").GetString()));
}
