namespace CouetteValidation.Tests.Cli;

/// <summary>Finished OpenFOAM runs as results. The expected values are in Fixtures/openfoam/answers.csv.</summary>
internal sealed class CaseFolderResultTests : ToolFixture
{
    private const string Validate = "validate --no-report --format json --results ~/runs";
    private const string Header = "id,gap,wall_speed,dpdx,nu,uavg,utau1,u_avg,k_peak\n";

    [Test]
    public void Folders_named_after_cases_are_read()
    {
        Copy("case3-sst", "runs/Case_03");
        Copy("case8-sa", "runs/8");
        Copy("case8-sa", "runs/template");
        Write("runs/8.log", "End");
        Outcome outcome = Run(Validate).Exits(0);
        Assert.That(outcome.Error, Does.Contain("covers 2 of the 18").And.Contain("after a case: template"));
        Assert.That(outcome.Error, Does.Contain("kOmegaSST in case 3; SpalartAllmaras in case 8"));

        Prediction eighth = Judge("runs", [Repository.Case("8")]);
        Assert.That(eighth.Values.Umax, Is.EqualTo(13.017).Within(0.01).Percent);
        Assert.That(eighth.Values.Uavg, Is.EqualTo(11.24344).Within(0.001).Percent);
        Assert.That(eighth.Values.Utau1, Is.EqualTo(0.4807449).Within(0.001).Percent);
        Assert.That(eighth.StressRatio, Is.EqualTo(-0.003507345 / 0.2311156).Within(1e-5));

        Copy("case8-sa", "runs/case8");
        Run(Validate).IsRefused("both named after case 8");
    }

    [Test]
    public void One_folder_needs_its_case()
    {
        Copy("case3-sst", "runs");
        Run(Validate).IsRefused("--only");
        Run($"{Validate} --only 3").Exits(0);
    }

    [TestCase("0.067,12.84,-1.486,1.4865e-5,8", "", "its gap is 0.066")]
    [TestCase("0.066,12.84,-1.486,1.5e-5,8", "", "its viscosity")]
    [TestCase("0.066,13,-1.486,1.4865e-5,8", "", "its wall speed is 12.84")]
    [TestCase("0.066,12.84,-1.51,1.4865e-5,8", "", "its G is -1.486")]
    [TestCase("0.066,12.84,1.486,1.4865e-5,8", "", "its G is -1.486")]
    [TestCase("0.066,12.84,-1.486,1.4865e-5,8", "--drive bulk", "use --drive pressure")]
    public void A_run_of_another_flow_fails(string conditions, string options, string reason)
    {
        Copy("case3-sst", "runs/a");
        Write("cases.csv", $"{Header}a,{conditions},,,\n");
        Outcome outcome = Run($"validate --no-report --results ~/runs --cases ~/cases.csv {options}").Exits(1);
        Assert.That(outcome.Text, Does.Contain("is of another flow").And.Contain(reason));
    }

    [Test]
    public void A_case_may_flow_backwards()
    {
        Copy("case3-sst", "runs/a");
        Prediction found = Judge("runs", [new("a", 0.066, -12.84, 1.486, 1.4865e-5, new Quantities(Uavg: -8))]);
        Assert.That(found.Values.Uavg, Is.EqualTo(-8.238938).Within(0.001).Percent);
        Assert.That(found.Values.Umax, Is.Zero);
        Assert.That(found.StressRatio, Is.EqualTo(0.04530371 / 0.1433797).Within(1e-5));
    }

    [Test]
    public void A_run_gives_the_landmarks_that_its_cells_resolve()
    {
        Copy("water-395-sst", "runs/water");
        Copy("channel-2000-kepsilon", "runs/wall");
        Write(
            "cases.csv",
            $"{Header}water,0.05,0,,1e-6,0.2735,0.016,17.5,4.5\nwall,0.1,0,-0.032,1e-6,0.9,0.04,22,5.5\n"
        );
        Outcome outcome = Run($"{Validate} --cases ~/cases.csv").Exits(0);
        Assert.That(outcome.Number("cases/0/landmarks/u_avg/computed"), Is.EqualTo(0.2735 / 0.01580337).Within(1e-3));
        Assert.That(outcome.Number("cases/1/landmarks/u_avg/computed"), Is.EqualTo(0.8945837 / 0.04).Within(1e-3));
        Assert.That(outcome.Error, Does.Contain("In case wall: No k⁺(peak)"));

        SolveResult ours = SteadySolver.Solve(
            Flow.BulkDriven(0.05, 1e-6, 0, 0.2735),
            TurbulenceModel.BuiltIn("sst-2003")
        );
        double? peak = Readings.Of(ours.Solution)[Observables.Named("k_peak")];
        Assert.That(outcome.Number("cases/0/landmarks/k_peak/computed"), Is.EqualTo(peak).Within(0.5).Percent);
    }

    [Test]
    public void An_unconverged_run_fails_alone()
    {
        Copy("water-395-sst", "runs/a");
        Copy("water-395-unconverged", "runs/b");
        Write("cases.csv", $"{Header}a,0.05,0,,1e-6,0.2735,0.016,,\nb,0.05,0,,1e-6,0.2735,0.016,,\n");
        Outcome outcome = Run($"{Validate} --cases ~/cases.csv").Exits(1);
        Assert.That(outcome.IsNull("cases/0/failure"));
        Assert.That(outcome.At("cases/1/failure").GetString(), Does.StartWith("did not converge"));
    }

    [Test]
    public void Results_that_no_longer_balance_the_drive_fail()
    {
        Copy("case3-sst", "runs/5");
        Write("runs/5/constant/fvOptions", File.ReadAllText(In("runs/5/constant/fvOptions")).Replace("1.486", "1.96"));
        Assert.That(Judge("runs", [Repository.Case("5")]).Failure, Does.Contain("momentum-balance"));
    }

    [Test]
    public void Each_case_of_an_export_fails_for_its_own_reason()
    {
        Run("export openfoam ~/runs --model kOmegaSST --only 1-5").Exits(0);
        Directory.Delete(In("runs/case-1"), recursive: true);
        Copy("case3-sst/459", "runs/case-3/459");
        Copy("case3-sst/constant/polyMesh", "runs/case-3/constant/polyMesh");
        Write("runs/case-4/log.simpleFoam", "FOAM FATAL ERROR");
        Write("runs/case-5/100/U", "internalField nonuniform List<vector> 200 ((1 0");
        Copy("case8-sa", "runs/case-8");

        Outcome outcome = Run(Validate).Exits(1);
        string Failure(int place) => outcome.At($"cases/{place}/failure").GetString();
        Assert.That(outcome.At("cases").GetArrayLength(), Is.EqualTo(5));
        Assert.That(Failure(0), Does.StartWith("is missing"));
        Assert.That(Failure(1), Does.StartWith("has not been run"));
        Assert.That(Failure(2), Is.Null);
        Assert.That(Failure(3), Does.Contain("log.simpleFoam"));
        Assert.That(Failure(4), Does.StartWith("cannot be read"));
        Assert.That(outcome.Error, Does.Contain("skipped case-8"));
    }

    /// <summary>The checksum is that of `printf 123456789 | cksum`.</summary>
    [Test]
    public void A_rebuilt_library_is_warned_of()
    {
        Copy("case3-sst", "runs/3");
        string library = Write("libMine.so", "123456789");
        Write("runs/3/inputs.cksum", $"930766865 9 {library}\n");
        Assert.That(Run(Validate).Exits(0).Error, Does.Not.Contain("rebuilt"));
        Write("libMine.so", "123456780");
        Assert.That(Run(Validate).Exits(0).Error, Does.Contain("libMine.so has been rebuilt"));
    }

    private Prediction Judge(string folder, ReferenceCase[] cases) =>
        Validation.Judge(Contender.FromFiles(In(folder)), cases).Cases[0].Prediction;

    private void Copy(string run, string to)
    {
        string from = Repository.Fixture($"openfoam/{run}");
        foreach (string file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
            Write(Path.Join(to, Path.GetRelativePath(from, file)), File.ReadAllText(file));
    }
}
