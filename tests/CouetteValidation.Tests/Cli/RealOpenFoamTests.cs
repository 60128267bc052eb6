namespace CouetteValidation.Tests.Cli;

/// <summary>Exports cases, runs them in OpenFOAM itself and reads them back.</summary>
internal sealed class RealOpenFoamTests : ToolFixture
{
    private const double Agreement = 0.003;

    [OneTimeSetUp]
    public void FindOpenFoam()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (folders.Any(folder => File.Exists(Path.Join(folder, "simpleFoam"))))
            return;
        if (Environment.GetEnvironmentVariable("COUETTE_REQUIRE_OPENFOAM") is not null)
            Assert.Fail("COUETTE_REQUIRE_OPENFOAM is set, and simpleFoam is not on the PATH.");
        Assert.Ignore("OpenFOAM's simpleFoam is not on the PATH.");
    }

    [TestCase("kOmegaSST", "sst-2003")]
    [TestCase("SpalartAllmaras", "spalart-allmaras")]
    [Independent]
    public void The_18_cases_agree_with_our_closure(string model, string closure)
    {
        ExportAndRun($"--model {model}");
        Assessment theirs = AssertAgreement(closure, ReferenceCases.Experiments, Driving.Pressure);
        Assert.That(theirs.Cases, Has.Count.EqualTo(18));
    }

    [Test]
    public void A_case_driven_by_its_flow_rate_agrees_too()
    {
        ExportAndRun("--model SpalartAllmaras --only 13 --drive bulk");
        AssertAgreement("spalart-allmaras", [Repository.Case("13")], Driving.Bulk);
    }

    [Test]
    public void Wall_functions_agree_on_the_same_cells_even_at_a_wall_without_stress()
    {
        ExportAndRun("--model kEpsilon --only 8");
        Outcome run = Run("assess ~/runs/case-8 --no-report --format json");
        foreach (string key in new[] { "uavg", "utau1", "utau2" })
            Assert.That(run.Number($"closure/{key}"), Is.EqualTo(run.Number($"run/{key}")).Within(0.001).Percent);
    }

    [Test]
    public void A_changed_model_fails_the_check()
    {
        ExportAndRun("--model SpalartAllmaras --only 15");
        Run("baseline ~/sa.json --results ~/runs --only 15").Exits(0);
        Script.Run(In("runs/Allrun")).Exits(0);
        Run("check ~/sa.json").Exits(0);
        ExportAndRun("--model SpalartAllmaras --only 15 --set Cv1=7.2 --force");
        Assert.That(Run("check ~/sa.json").Exits(1).Text, Does.Contain("Uavg"));
    }

    /// <summary>Without porous zones, this model of OpenFOAM's atmospheric library is the standard k-ε.</summary>
    [Test]
    public void A_model_from_a_library_runs_in_a_folder_with_a_space()
    {
        const string Own = "--model kEpsilonLopesdaCosta --like kEpsilon --library libatmosphericModels.so";
        Run($"export openfoam --only 15 {Own}", In("my runs")).Exits(0);
        Script.Run(In("my runs/Allrun")).Exits(0);
        ExportAndRun("--model kEpsilon --only 15");

        const string Validate = "validate --only 15 --no-report --format json --results";
        const string Uavg = "cases/0/quantities/uavg/computed";
        Outcome own = Run(Validate, In("my runs")).Exits(0);
        Assert.That(own.Number(Uavg), Is.EqualTo(Run(Validate, In("runs")).Number(Uavg)).Within(0.01).Percent);
        Assert.That(own.Error, Is.Empty);
    }

    private void ExportAndRun(string options)
    {
        Run($"export openfoam ~/runs {options}").Exits(0);
        Script.Run(In("runs/Allrun")).Exits(0);
    }

    /// <summary>Uτ2 can be near zero, so wall 2 is compared by its stress, over τ1.</summary>
    private Assessment AssertAgreement(string closure, IReadOnlyList<ReferenceCase> cases, Driving driving)
    {
        Assessment theirs = Validation.Judge(Contender.FromFiles(In("runs"), driving: driving), cases);
        Assessment ours = Validation.Judge(Contender.Of(TurbulenceModel.BuiltIn(closure), driving: driving), cases);
        Assert.That(theirs.Cases.Select(c => c.Prediction.Failure), Is.All.Null);
        for (int i = 0; i < cases.Count; i++)
        {
            Prediction found = theirs.Cases[i].Prediction;
            Prediction expected = ours.Cases[i].Prediction;
            foreach (Observable q in new[] { Observables.Umax, Observables.Uavg, Observables.Utau1 })
                Assert.That(
                    found.Readings[q] / expected.Readings[q],
                    Is.EqualTo(1).Within(Agreement),
                    $"{q}, {cases[i].Id}"
                );
            Assert.That(found.StressRatio - expected.StressRatio, Is.Zero.Within(Agreement), $"τ2/τ1, {cases[i].Id}");
        }

        return theirs;
    }
}
