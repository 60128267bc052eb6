using System.Text.Json.Nodes;

namespace CouetteValidation.Tests.Harness;

/// <summary>What a program can do with comparisons and baselines, beyond what the commands do.</summary>
internal sealed class VerdictApiTests : ToolFixture
{
    private static readonly TurbulenceModel Mixing = TurbulenceModel.BuiltIn("mixing-length");
    private static readonly CaseSet Cases = CaseSet.BuiltIn(Suite.Experiments).Only("1,15");

    [Test]
    public void The_tool_repeats_what_a_program_recorded([Values] bool isCaseSet)
    {
        var contender = Contender.Of(Mixing.With("a-plus", 28.25), new SolverOptions { Points = 81 }, Driving.Bulk);
        CaseSet chosen = CaseSet.BuiltIn(Suite.All).Only("3,channel-180");
        IReadOnlyList<ReferenceCase> cases = isCaseSet ? chosen : chosen.ToList();
        Regression.Record(contender, cases).Write(In("b.json"));

        Assert.That(Run("check ~/b.json").Exits(0).Text, Does.Contain("Of 15 values, 15 are unchanged"));
        Assert.That(Regression.Check(Baseline.Read(In("b.json")), contender, cases).SetupChanges, Is.Empty);
    }

    [Test]
    public void A_model_in_memory_is_guarded_and_never_taken_for_a_built_in_one([Values("mine", "laminar")] string id)
    {
        var contender = Contender.Of(new TurbulenceModel(id, _ => Mixing.Closure));
        Regression.Record(contender, Cases).Write(In("b.json"));

        Assert.That(Regression.Check(Baseline.Read(In("b.json")), contender, Cases).Passed);
        Run("check ~/b.json").IsRefused(id);
    }

    [TestCase(1.01, "PASS: nothing moved away from its measurement")]
    [TestCase(1.03, "FAIL: 2 values moved away from the measurements")]
    public void Only_worse_results_fail_on_worse_and_accepting_them_passes(double factor, string verdict)
    {
        Baseline baseline = Regression.Record(Scaled(1.02), Cases);
        var options = new CheckOptions { FailOn = FailOn.Worse };
        RegressionResult result = Regression.Check(baseline, Scaled(factor), Cases, options);

        Assert.That(result.Verdict, Is.EqualTo(verdict));
        Assert.That(result.ScoreBefore, Is.EqualTo(2).Within(1e-9));
        Assert.That(
            Regression.Check(result.Accept(), Scaled(factor), Cases).Verdict,
            Is.EqualTo("PASS: nothing moved")
        );
    }

    [Test]
    public void A_failed_run_is_neither_recorded_nor_accepted()
    {
        RegressionResult result = Regression.Check(Regression.Record(Scaled(1), Cases), Scaled(double.NaN), Cases);
        Assert.That(result.Passed, Is.False);
        Assert.Throws<InputException>(() => result.Accept());
        Assert.Throws<InputException>(() => Regression.Record(Scaled(double.NaN), Cases));
    }

    [Test]
    public void Cases_are_left_out_only_on_purpose([Values] bool isSubset)
    {
        Baseline baseline = Regression.Record(Scaled(1), Cases);
        var options = new CheckOptions { IsSubset = isSubset };
        Assert.That(Regression.Check(baseline, Scaled(1), Cases.Only("1"), options).Passed, Is.EqualTo(isSubset));
    }

    [Test]
    public void A_tolerance_that_a_file_lacks_gets_its_default()
    {
        Run("baseline ~/b.json --only 1 --tolerance 0.5,0.25").Exits(0);
        JsonNode json = JsonNode.Parse(File.ReadAllText(In("b.json")));
        json["tolerances"].AsObject().Remove("utau2");
        Tolerances tolerances = Baseline.Read(Write("b.json", json.ToJsonString())).Tolerances;

        Assert.That(tolerances[Observables.Utau2], Is.EqualTo(new Tolerance(1e-5, 1e-5)));
        Assert.That(tolerances.Profile, Is.EqualTo(new Tolerance(0.5, 0.25)));
    }

    [Test]
    public void Shared_changes_go_where_they_fit_and_give_way_to_a_closures_own()
    {
        var shared = new CoefficientChanges { Values = new Dictionary<string, double> { ["kappa"] = 0.39 } };
        var own = new CoefficientChanges { Values = new Dictionary<string, double> { ["kappa"] = 0.42 } };
        var laminar = new ClosureVariant(TurbulenceModel.BuiltIn("laminar"));
        IReadOnlyList<Contender> contenders = shared.ApplyToEach([new(Mixing), new(Mixing) { Changes = own }, laminar]);

        Assert.That(
            contenders.Select(contender => contender.Name),
            Is.EqualTo(new[] { "mixing-length:kappa=0.39", "mixing-length:kappa=0.42", "laminar" })
        );
        Assert.That(contenders[1].Model.Coefficient("kappa").Value, Is.EqualTo(0.42));
        Assert.Throws<InputException>(() => shared.ApplyToEach([laminar]));
    }

    [Test]
    public void Each_ranked_model_has_a_name_of_its_own()
    {
        Ranking ranking = Comparison.Rank([Contender.Of(Mixing), Contender.Of(Mixing.With("a-plus", 28.25))], Cases);
        Assert.That(
            ranking.Models.Select(model => model.Name),
            Is.EquivalentTo(new[] { "mixing-length", "mixing-length (a-plus = 28.25)" })
        );
        Assert.Throws<InputException>(() => Comparison.Rank([Scaled(1), Scaled(2)], Cases));
        Assert.Throws<InputException>(() => Comparison.Rank([], Cases));
    }

    private static Contender Scaled(double factor) =>
        Contender.FromCode("scaled", c => new Prediction(new Quantities(Uavg: factor * c.Measured.Uavg)));
}
