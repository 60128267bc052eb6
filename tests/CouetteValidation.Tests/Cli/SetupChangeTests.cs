using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace CouetteValidation.Tests.Cli;

/// <summary>What a baseline stores of its making, and what a check then says has changed.</summary>
internal sealed class SetupChangeTests : ToolFixture
{
    private const string Check = "check ~/b.json --format json";
    private const string Edited = "the closure's file Cess.cs has changed";

    private static readonly string Source = File.ReadAllText(Path.Join(Repository.Root, "docs/examples/Cess.cs"));

    [Test]
    public void An_edit_of_the_closure_is_named_everywhere_until_it_is_accepted()
    {
        Run("baseline ~/b.json --only 15 --closure", Write("Cess.cs", Source)).Exits(0);
        Write("Cess.cs", Source + "// Only a comment, so nothing moves.\n");

        Outcome outcome = Run("check ~/b.json --closure ~/Cess.cs --report --out ~/ --junit ~/j.xml").Exits(0);
        Assert.That(outcome.Text, Does.StartWith($"The set-up differs from the baseline's: {Edited}."));
        Assert.That(Changes(new Outcome(0, File.ReadAllText(In("check-b.json")), "")), Is.EqualTo(new[] { Edited }));
        Assert.That(PdfProse(In("check-b.pdf")), Does.Contain("file Cess.cs has changed"));
        Assert.That(File.ReadAllText(In("check-b.html")), Does.Contain("file Cess.cs has changed"));
        Assert.That(XDocument.Load(In("j.xml")).Descendants("system-out").Single().Value, Does.Contain(Edited));

        Run("check ~/b.json --closure ~/Cess.cs --update").Exits(0);
        Assert.That(Changes(Run($"{Check} --closure ~/Cess.cs")), Is.Empty);
    }

    /// <summary>The hash is that of `printf 'abc\n' | sha256sum`.</summary>
    [TestCase("Mine.cs", "abc\r\n", false)]
    [TestCase("Mine.cs", "\uFEFFabc\n", false)]
    [TestCase("Mine.cs", "abd\n", true)]
    [TestCase("Mine.dll", "abc\n", false)]
    [TestCase("Mine.dll", "abc\r\n", true)]
    public void The_library_hashes_source_as_text_and_an_assembly_as_bytes(string file, string later, bool isChange)
    {
        var setup = new RunSetup { Closure = Write(file, "abc\n"), Only = "15" };
        Contender contender = setup.ToContender(_ => TurbulenceModel.BuiltIn("nikuradse"));
        Regression.RecordIfConverged(Validation.Judge(contender, setup.ToCases()), setup).Write(In("b.json"));
        Assert.That(
            File.ReadAllText(In("b.json")),
            Does.Contain("edeaaff3f1774ad2888673770c6d64097e391bc362d7d6fb34982ddf0efd18cb")
        );

        Write(file, later);
        var baseline = Baseline.Read(In("b.json"));
        var options = new CheckOptions { Setup = baseline.Setup };
        RegressionResult result = Regression.Check(baseline, contender, setup.ToCases(), options);
        Assert.That(result.SetupChanges, Has.Count.EqualTo(isChange ? 1 : 0));
    }

    [TestCase("kOmega", "", "model kOmegaSST → kOmega")]
    [TestCase("kOmegaSST", "a1 0.28; b1 1.1;", "a1 0.31 → 0.28", "b1 default → 1.1")]
    [TestCase("kOmegaSST", "", "a1 0.31 → default")]
    [TestCase("kOmegaSST", "a1 3.1e-1;")]
    public void An_OpenFOAM_runs_model_and_coefficients_are_compared(string model, string set, params string[] changes)
    {
        CopyRun("case3-sst", "3");
        SetModel("3", "kOmegaSST", "a1 0.31;");
        Run("baseline ~/b.json --results ~/runs --only 3").Exits(0);
        SetModel("3", model, set);

        Assert.That(Changes(Run(Check)), Is.EqualTo(changes));
        CaseSet cases = CaseSet.BuiltIn(Suite.Experiments).Only("3");
        RegressionResult result = Regression.Check(Baseline.Read(In("b.json")), Contender.FromFiles(In("runs")), cases);
        Assert.That(result.SetupChanges, Is.EqualTo(changes));
    }

    [Test]
    public void A_change_in_some_folders_names_their_cases_even_if_they_fail()
    {
        CopyRun("case3-sst", "3");
        CopyRun("case8-sa", "8");
        Run("baseline ~/b.json --results ~/runs --only 3,8").Exits(0);
        SetModel("3", "kOmega", "");
        Assert.That(
            Changes(Run($"{Check} --drive bulk").Exits(1)),
            Is.EqualTo(new[] { "model kOmegaSST → kOmega in case 3", "drive pressure → bulk" })
        );
    }

    [Test]
    public void What_a_baseline_did_not_record_is_no_change()
    {
        CopyRun("case3-sst", "3");
        Run("baseline ~/b.json --results ~/runs --only 3").Exits(0);
        Edit(json => json["cases"][0].AsObject().Remove("model"));
        Assert.That(Changes(Run(Check).Exits(0)), Is.Empty);

        Run("baseline ~/b.json --force --only 15 --closure", Write("Cess.cs", Source)).Exits(0);
        Edit(json => json.AsObject().Remove("closureSha256"));
        Edit(json => json.AsObject().Remove("toolVersion"));
        Outcome outcome = Run($"{Check} --closure ~/Cess.cs").Exits(0);
        Assert.That(Changes(outcome), Is.Empty);
        Assert.That(outcome.IsNull("toolVersion/before"));
    }

    [Test]
    public void Another_release_is_a_remark_and_no_change_of_the_set_up()
    {
        string current = Run("--version").Output.Trim();
        Run("baseline ~/b.json --only 15").Exits(0);
        Assert.That(Baseline.Read(In("b.json")).ToolVersion, Is.EqualTo(current));
        Assert.That(Run("check ~/b.json").Text, Does.Not.Contain("recorded with"));

        Edit(json => json["toolVersion"] = "0.9.0");
        Outcome outcome = Run(Check).Exits(0);
        Assert.That(Changes(outcome), Is.Empty);
        Assert.That(outcome.At("toolVersion/before").GetString(), Is.EqualTo("0.9.0"));
        Assert.That(outcome.At("toolVersion/after").GetString(), Is.EqualTo(current));
        Assert.That(Run("check ~/b.json").Text, Does.Contain($"recorded with couette 0.9.0, and this is {current}."));
    }

    /// <summary>The samples are frozen: later releases must read these members too.</summary>
    [Test]
    public void Stored_hashes_and_models_are_read_and_written_whole(
        [Values("baseline-v2-closure.json", "baseline-v2-openfoam.json")] string name
    )
    {
        string stored = File.ReadAllText(Repository.Fixture($"stored/{name}"));
        Baseline.Read(Write("b.json", stored)).Write(In("again.json"));
        Assert.That(File.ReadAllText(In("again.json")), Is.EqualTo(stored.ReplaceLineEndings("\n")));
    }

    private static string[] Changes(Outcome outcome) =>
        [.. outcome.At("setupChanges").EnumerateArray().Select(change => change.GetString())];

    private void Edit(Action<JsonNode> edit)
    {
        JsonNode json = JsonNode.Parse(File.ReadAllText(In("b.json")));
        edit(json);
        Write("b.json", json.ToJsonString());
    }

    private void SetModel(string id, string model, string coefficients) =>
        Write(
            $"runs/{id}/constant/turbulenceProperties",
            $"simulationType RAS; RAS {{ RASModel {model}; turbulence on; {model}Coeffs {{ {coefficients} }} }}"
        );

    private void CopyRun(string run, string id)
    {
        string from = Repository.Fixture($"openfoam/{run}");
        foreach (string file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
            Write(Path.Join("runs", id, Path.GetRelativePath(from, file)), File.ReadAllText(file));
    }
}
