using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace CouetteValidation.Tests.Cli;

internal sealed class CheckTests : ToolFixture
{
    private const string Results = "id,uavg,utau1\n1,6.5,0.3\n2,7.3,0.34\n";

    [Test]
    public void An_unchanged_run_passes_and_a_small_change_fails()
    {
        Run("baseline ~/b.json").Exits(0);
        Assert.That(Run("check ~/b.json").Exits(0).Text, Does.Contain("Of 90 values, 90 are unchanged"));
        double aPlus = MixingLengths.DefaultAPlus;
        Outcome changed = Run(Invariant($"check ~/b.json --set a-plus={aPlus + 0.1:0.###} --format json")).Exits(1);
        double[] sizes =
        [
            .. changed.At("values").EnumerateArray().Select(value => Abs(value.GetProperty("change").GetDouble())),
        ];

        Assert.That(
            changed.At("setupChanges/0").GetString(),
            Is.EqualTo(Invariant($"a-plus {aPlus} → {aPlus + 0.1:0.###}"))
        );
        Assert.That(sizes[..60], Is.Ordered.Descending);
        Assert.That(changed.Number("score/after"), Is.LessThan(changed.Number("score/before")));
    }

    [Test]
    public void Another_CPU_passes([Values("mixing-length", "sst-2003", "abe-kondoh-nagano")] string closure)
    {
        Run($"baseline ~/b.json --closure {closure} --only 6-10,16,17").Exits(0);
        Variables["DOTNET_EnableHWIntrinsic"] = "0";
        Spawn("check b.json").Exits(0);
    }

    [TestCase("1,6.45,0.3", "change", 1, "closer")]
    [TestCase("1,6.45,0.3", "worse", 0, "closer")]
    [TestCase("1,6.3,0.3", "worse", 1, "further")]
    [TestCase("1,6.50001,0.3", "change", 0, "unchanged")]
    public void A_move_is_judged_against_the_measurement(string row, string failOn, int status, string direction)
    {
        Run("baseline ~/b.json --results", Write("r.csv", Results)).Exits(0);
        Write("r.csv", Results.Replace("1,6.5,0.3", row, StringComparison.Ordinal));
        Assert.That(
            Run($"check ~/b.json --format json --fail-on {failOn}").Exits(status).At("values/0/status").GetString(),
            Is.EqualTo(direction)
        );
    }

    [TestCase("id,uavg,utau1\n1,NaN,0.3\n2,7.3,0.34\n", "not a finite number")]
    [TestCase("id,uavg,utau1\n2,7.3,0.34\n", "Case 1 is not among the results")]
    [TestCase("id,uavg,utau1\n1,6.5,\n2,7.3,0.34\n", "Uτ1 in the baseline, but not now")]
    [TestCase("id,uavg,utau1,converged\n1,6.5,0.3,false\n2,7.3,0.34,true\n", "did not converge")]
    public void It_never_passes_by_accident(string now, string why)
    {
        Run("baseline ~/b.json --results", Write("r.csv", Results)).Exits(0);
        Write("r.csv", now);
        Assert.That(Run("check ~/b.json --fail-on worse --tolerance 0.9").Exits(1).Text, Does.Contain(why));
    }

    [Test]
    public void An_unconverged_run_is_never_recorded_accepted_or_passed()
    {
        Run("baseline ~/b.json --max-iterations 1").Exits(1);
        Assert.That(In("b.json"), Does.Not.Exist);
        Run("baseline ~/b.json").Exits(0);
        string before = File.ReadAllText(In("b.json"));
        Assert.That(Run("check ~/b.json --max-iterations 1 --update").Exits(1).Text, Does.Contain("did not converge"));
        Assert.That(File.ReadAllText(In("b.json")), Is.EqualTo(before));
    }

    [Test]
    public void An_empty_baseline_and_a_changed_profile_each_fail()
    {
        Assert.That(Edited(json => json["cases"] = new JsonArray()).Exits(1).Text, Does.Contain("nothing to compare"));
        Assert.That(
            Edited(json => json["cases"][0]["profile"][7] = 6.5).Exits(1).Text,
            Does.Contain("U(0.5 H)").And.Contain("1 value moved")
        );
    }

    [Test]
    public void Changed_reference_data_is_not_blamed_on_the_model()
    {
        Outcome outcome = Edited(json =>
        {
            json["cases"][0]["measured"]["uavg"] = 6.0;
            json["cases"][1]["conditions"]["nu"] = 1e-5;
            json["cases"][1]["computed"]["uavg"] = 9.0;
        });
        Assert.That(
            outcome.Exits(1).Text,
            Does.Contain("measured Uavg 6 → 6.42")
                .And.Contain("nu 1E-05 →")
                .And.EndWith("FAIL: the reference data changed")
        );
    }

    [Test]
    public void Update_accepts_the_new_results_with_their_set_up_and_tolerances()
    {
        Run("baseline ~/b.json --only 1-3 --set kappa=0.41").Exits(0);
        Run("baseline ~/b.json").IsRefused("--force");
        Run("check ~/b.json --set a-plus=27 --only 1 --update").IsRefused("drop the other cases");
        Run("check ~/b.json --set a-plus=27 --tolerance 0.01,0.01 --update").Exits(0);
        Assert.That(
            Run("check ~/b.json --set a-plus=27.1").Exits(0).Text,
            Does.Contain("baseline's: a-plus 27 → 27.1.")
        );
        Run("check ~/b.json --set a-plus=27.1 --tolerance uavg=1e-6,0").Exits(1);
        Assert.That(
            Run("check ~/b.json --closure v2f").Exits(1).Text,
            Does.Contain("baseline's: closure mixing-length → v2f.")
        );
    }

    [Test]
    public void A_damaged_foreign_or_newer_file_is_refused()
    {
        string whole = File.ReadAllText(Repository.Fixture("stored/baseline-v1.json"));
        Run("check", Write("a.json", whole[..(whole.Length / 2)])).IsRefused("a.json, line", "cut short");
        Run("check", Write("a.json", "[1]")).IsRefused("not a baseline");
        Run("check", Repository.Fixture("stored/coefficients-v1.json")).IsRefused("not a baseline");
        Edited(json => json["schemaVersion"] = 4).IsRefused("version 4", "Update");
        Edited(json => json["cases"][0]["computed"].AsObject().Remove("uavg")).IsRefused("cases[0].computed", "uavg");
        Edited(json => json["tolerances"]["umax"]["relative"] = "NaN").IsRefused("tolerances.umax.relative");
    }

    [Test]
    public void A_baseline_never_runs_code()
    {
        File.Copy(Path.Join(Repository.Root, "docs/examples/Cess.cs"), In("Cess.cs"));
        Run("baseline ~/b.json --only 15 --closure ~/Cess.cs --set kappa=0.4").Exits(0);
        Directory.Delete(In("cache"), recursive: true);
        Run("check ~/b.json").IsRefused("never causes code to run", "--closure");
        Assert.That(In("cache"), Does.Not.Exist);
        Assert.That(
            Run("check ~/b.json --closure ~/Cess.cs").Exits(0).Text,
            Does.StartWith("The set-up is the baseline's.")
        );
    }

    [Test]
    public void The_old_file_is_replaced_in_one_step_and_never_written_to()
    {
        Run("baseline ~/b.json --only 1").Exits(0);
        string before = File.ReadAllText(In("b.json"));
        using var held = new StreamReader(
            new FileStream(In("b.json"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        );
        Run("baseline ~/b.json --only 2 --force").Exits(0);
        Assert.That(held.ReadToEnd(), Is.EqualTo(before).And.Not.EqualTo(File.ReadAllText(In("b.json"))));
        Run("check ~/b.json --junit ~/b.json").IsRefused("would replace");
    }

    [Test]
    public void JUnit_Markdown_and_the_PDF_tell_the_same_story()
    {
        Run("baseline ~/b.json --only 1,15").Exits(0);
        Outcome outcome = Run(
                "check ~/b.json --set a-plus=25 --fail-on worse --junit ~/j.xml --report --out ~/ --format markdown"
            )
            .Exits(1);
        XElement suite = XDocument.Load(In("j.xml")).Descendants("testsuite").Single();

        Assert.That(
            ((int)suite.Attribute("tests"), (int)suite.Attribute("failures"), suite.Descendants("failure").Count()),
            Is.EqualTo((2, 2, 2))
        );
        Assert.That(outcome.Output, Does.Contain("| 15 | Uavg |").And.Contain("FAIL: 4 values moved away"));
        Assert.That(
            PdfProse(In("check-b.pdf")),
            Does.Contain(Invariant($"a-plus {MixingLengths.DefaultAPlus} → 25"))
                .And.Contain("Case 15: after minus before")
        );
    }

    [Test]
    public void Files_stored_by_release_1_still_open()
    {
        Run("check", Repository.Fixture("stored/baseline-v1.json")).Exits(0);
        Assert.That(
            Run(
                    "validate --no-report --format json --only 1 --coefficients",
                    Repository.Fixture("stored/coefficients-v1.json")
                )
                .Number("closure/coefficients/a-plus"),
            Is.EqualTo(32.43).Within(0.01)
        );
        Assert.That(
            ReferenceCases
                .Read(Repository.Fixture("stored/cases-v1.csv"))
                .Select(c => (c.Dpdx, c.Limits.Measured[Observables.Uavg])),
            Is.EqualTo(new (double?, double?)[] { (0, 0.05), (null, null) })
        );
    }

    private Outcome Edited(Action<JsonNode> edit)
    {
        Run("baseline ~/b.json --only 1-2 --force").Exits(0);
        JsonNode json = JsonNode.Parse(File.ReadAllText(In("b.json")));
        edit(json);
        return Run("check", Write("b.json", json.ToJsonString()));
    }
}
