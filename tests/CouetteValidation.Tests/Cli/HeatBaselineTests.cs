using System.Text.Json.Nodes;

namespace CouetteValidation.Tests.Cli;

internal sealed class HeatBaselineTests : ToolFixture
{
    private const string Simulation = "--suite heat --only flux-180-pr0.71";

    [Test]
    public void A_frozen_baseline_with_heat_still_passes()
    {
        string path = Repository.Fixture("stored/baseline-v3.json");
        Assert.That(Baseline.Read(path).FormatVersion, Is.EqualTo(3));
        Assert.That(Run("check", path).Exits(0).Text, Does.Contain("The set-up is the baseline's."));
    }

    [Test]
    public void Heat_is_guarded_where_nothing_was_measured()
    {
        Run("baseline ~/b.json --only 3 --prandtl 0.7 --thermal source --heat-closure kays").Exits(0);
        Run("check ~/b.json").Exits(0);

        Outcome moved = Run("check ~/b.json --set c-kays=0.71 --format json").Exits(1);
        Assert.That(
            MovedIn(moved),
            Is.EquivalentTo(["nusselt", "theta_10", "theta_30", "theta_100", "theta_mid", "theta"])
        );

        // The recorded thermal condition stays beside another Prandtl number.
        Assert.That(
            Run("check ~/b.json --prandtl 1").Exits(1).Text,
            Does.Contain("baseline's: prandtl 0.7 → 1.").And.Contain("other reference data: prandtl 0.7 → 1.")
        );
        Assert.That(Run("check ~/b.json --thermal flux --update").Exits(0).Text, Does.Contain("thermal source → flux"));
        Run("check ~/b.json").Exits(0);
        Assert.That(Baseline.Read(In("b.json")).Setup.Heating, Is.EqualTo(new Heating(0.7)));
    }

    [Test]
    public void Each_closure_keeps_its_coefficients_when_the_other_is_replaced()
    {
        Run($"baseline ~/b.json {Simulation} --set a-plus=27 --set prandtl-t=0.9").Exits(0);

        Outcome heat = Run("check ~/b.json --heat-closure kays --format json").Exits(1);
        Assert.That(
            heat.At("setupChanges").EnumerateArray().Single().GetString(),
            Is.EqualTo("heat-closure constant-prandtl → kays")
        );
        Assert.That(heat.Number("closure/coefficients/a-plus"), Is.EqualTo(27));
        Assert.That(heat.Number("closure/coefficients/prandtl-t"), Is.EqualTo(0.85));

        Outcome flow = Run("check ~/b.json --closure nikuradse --format json").Exits(1);
        Assert.That(flow.Number("closure/coefficients/prandtl-t"), Is.EqualTo(0.9));
    }

    [Test]
    public void The_heat_score_passes_through_every_gate()
    {
        // The mixing length's Nu is too high here, so a larger Prt helps.
        Run($"baseline ~/b.json {Simulation}").Exits(0);
        Run($"baseline ~/worse.json {Simulation} --set prandtl-t=0.8").Exits(0);
        Run("check ~/b.json --set prandtl-t=0.9 --fail-on score").Exits(0);
        Run("check ~/b.json --set prandtl-t=0.9 --fail-on score --limit heat=1").Exits(1);
        Assert.That(
            Run("check ~/b.json --against ~/worse.json --fail-on score").Exits(1).Text,
            Does.Contain("FAIL: the heat score rose by")
        );

        Outcome history = Run("history ~/b.json ~/worse.json --no-report --format json").Exits(0);
        Assert.That(history.Number("versions/1/scores/heat"), Is.GreaterThan(history.Number("versions/0/scores/heat")));
    }

    [Test]
    public void The_scaling_is_recorded_and_repeated()
    {
        Run("baseline ~/b.json --suite variable-properties --only liquid-like --scaling conventional").Exits(0);
        Run("check ~/b.json").Exits(0);
        Assert.That(
            Run("check ~/b.json --scaling semi-local").Exits(1).Text,
            Does.Contain("scaling conventional → semi-local")
        );
    }

    [Test]
    public void A_baseline_without_heat_has_no_trace_of_it()
    {
        Run("baseline ~/b.json --only 3 --tolerance 1e-3 --heat-closure kays --scaling conventional").Exits(0);
        Assert.That(Baseline.Read(In("b.json")).FormatVersion, Is.EqualTo(2));
        Assert.That(File.ReadAllText(In("b.json")), Does.Not.Match("heat|theta|nusselt|prandtl|scaling"));
    }

    [Test]
    public void A_recorded_heat_closure_runs_only_when_it_is_named_again()
    {
        string source = File.ReadAllText(Path.Join(Repository.Root, "docs/examples/WallPrandtl.cs"));
        Write("WallPrandtl.cs", source);
        Run($"baseline ~/b.json {Simulation} --heat-closure ~/WallPrandtl.cs").Exits(0);
        Run("check ~/b.json").IsRefused("never causes code to run", "add --heat-closure");

        // A program that has the class compiled in needs no file.
        var heat = new HeatModel("WallPrandtl", c => new WallPrandtl(c));
        var baseline = Baseline.Read(In("b.json"));
        var contender = Contender.Of(TurbulenceModel.BuiltIn("mixing-length").WithHeat(heat));
        Assert.That(Regression.Check(baseline, contender, baseline.Setup.ToCases()).SetupChanges, Is.Empty);

        Write("WallPrandtl.cs", source + "// Edited.");
        Assert.That(
            Regression.Check(baseline, contender, baseline.Setup.ToCases()).SetupChanges,
            Is.EqualTo(["the heat closure's file WallPrandtl.cs has changed"])
        );
    }

    [Test]
    public void A_test_guards_the_heat_closure_that_its_model_has()
    {
        var plain = TurbulenceModel.BuiltIn("mixing-length");
        TurbulenceModel paired = plain.WithHeat(HeatModel.BuiltIn("kays")).With("c-kays", 1);
        CaseSet cases = CaseSet.BuiltIn(Suite.Experiments).Only("3").With(new Heating(Prandtl: 7));
        Regression.Record(Contender.Of(paired), cases).Write(In("b.json"));
        void Guard(TurbulenceModel model) =>
            new BaselineGuard(GuardedFile.Find(In("b.json"), "", Folder), new CheckOptions(), _ => null).Guard(
                model,
                cases: null
            );

        Run("check ~/b.json").Exits(0);
        Guard(paired);
        Assert.That(
            () => Guard(plain),
            Throws
                .TypeOf<BaselineException>()
                .With.Message.Contains("kays → constant-prandtl")
                .And.Message.Contains("Nu")
        );
    }

    [TestCase("thermal", "\"warm\"", "thermal is none of flux")]
    [TestCase("prandtl", "-1", "out of range")]
    [TestCase("prandtl", "null", "do not go together")]
    public void A_damaged_condition_is_refused(string key, string value, string why)
    {
        JsonNode file = JsonNode.Parse(File.ReadAllText(Repository.Fixture("stored/baseline-v3.json")));
        file["cases"][0]["conditions"][key] = JsonNode.Parse(value);
        Run("check", Write("b.json", file.ToJsonString())).IsRefused("cases[0].conditions", why);
    }

    private static IEnumerable<string> MovedIn(Outcome check) =>
        check
            .At("values")
            .EnumerateArray()
            .Where(value => value.GetProperty("status").GetString() != "unchanged")
            .Select(value => value.GetProperty("quantity").GetString());
}
