namespace CouetteValidation.Tests.Cli;

/// <summary>The run is OpenFOAM's kEpsilon on 50 equal cells.</summary>
internal sealed class AssessWallFunctionTests : ToolFixture
{
    private const string Json = "--no-report --format json";
    private const string Line = "~/run/postProcessing/profile/240/line_U.xy --gap 0.1 --nu 1e-6 --dpdx -0.032";

    // From answers.csv.
    private const double Uavg = 0.8945837;

    [SetUp]
    public void CopyRun()
    {
        string source = Repository.Fixture("openfoam/channel-2000-kepsilon");
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
            Write(Path.Join("run", Path.GetRelativePath(source, file)), File.ReadAllText(file));
    }

    [Test]
    public void OpenFoams_run_is_the_closures_own_answer()
    {
        Outcome run = Run($"assess ~/run {Json}").Exits(0);
        Assert.That(run.Number("closure/cells"), Is.EqualTo(50));
        Assert.That(run.Number("closure/uavg"), Is.EqualTo(Uavg).Within(1e-6));
        Assert.That(run.Number("closure/landmarks/u_mid/meshAndCodeError"), Is.Zero.Within(1e-6));
        Assert.That(run.At("closure/caveats").GetArrayLength(), Is.Zero);
        Assert.That(run.Output, Does.Not.Contain("finer mesh"));
    }

    [Test]
    public void A_profile_at_the_centres_gives_its_own_cells()
    {
        Outcome solve = Run("solve --re-tau 1000 --closure k-epsilon-wall-functions --cells 15 --format json");
        IEnumerable<string> rows = solve
            .Numbers("profile/y")
            .Zip(solve.Numbers("profile/u"), (y, u) => Invariant($"{y},{u}"));
        Write("centres.csv", "y,U\n" + string.Join('\n', rows.Skip(1).SkipLast(1)));
        Outcome run = Run($"assess ~/centres.csv --gap 2 --nu 0.001 --dpdx -1 --closure kEpsilon {Json}").Exits(0);
        Assert.That(run.Number("closure/cells"), Is.EqualTo(15));
        Assert.That(run.Number("closure/friction/meshAndCodeError"), Is.Zero.Within(1e-9));
        Assert.That(run.Output, Does.Contain("If the run treats its walls otherwise"));
    }

    [Test]
    public void A_resolved_run_does_not_take_the_closure_into_the_sublayer()
    {
        Outcome run = Run($"assess --closure kEpsilon {Json}", Repository.Fixture("openfoam/water-395-sst")).Exits(0);
        Assert.That(run.Number("closure/cells"), Is.EqualTo(10));
        Assert.That(run.Output, Does.Contain("solved on its default cells"));
    }

    [Test]
    public void The_cells_can_be_given_but_only_with_wall_functions()
    {
        Outcome run = Run($"assess ~/run --cells 30 {Json}").Exits(0);
        Assert.That(run.Number("closure/cells"), Is.EqualTo(30));
        Assert.That(run.Output, Does.Contain("The run has 50 cells"));
        Run($"assess ~/run --cells 30 --closure v2f {Json}").IsRefused("--cells", "wall functions");
        Run($"assess {Line} --cells 30 {Json}").IsRefused("--cells", "--closure");
        Run($"assess ~/run --cells 0 {Json}").IsRefused("--cells");
    }

    [TestCase("240/nut", "nutkWallFunction", "nutUSpaldingWallFunction", "nutUSpaldingWallFunction for nut")]
    [TestCase("240/epsilon", "lowReCorrection 0", "lowReCorrection 1", "have lowReCorrection")]
    [TestCase("240/nut", "9.8;", "9;", "own wall law is used: e = 9")]
    [TestCase("constant/turbulenceProperties", "kEpsilon;", "kEpsilon; Cmu 0.08;", "a Cmu of 0.09")]
    [TestCase("constant/turbulenceProperties", "kEpsilon;", "kEpsilon; sigmaEps 1.11;", "sigma-epsilon = 1.11")]
    [TestCase("constant/turbulenceProperties", "kEpsilon;", "SSG;", "SSG has no counterpart")]
    public void What_differs_from_the_closure_is_said(string file, string before, string after, string words)
    {
        string text = File.ReadAllText(In($"run/{file}"));
        Write($"run/{file}", text.Replace(before, after, StringComparison.Ordinal));
        Assert.That(Run($"assess ~/run {Json}").Output, Does.Contain(words));
    }

    [Test]
    public void The_literatures_constants_of_ebrsm_are_ours()
    {
        string[] published = ["g1 3.4", "g1star 1.8", "g3 0.8", "g3star 1.3", "g4 1.25", "g5 0.2", "Cl 0.133"];
        CodeModel ebrsm = CodeModels.Find("EBRSM");
        var settings = new CodeSettings(ebrsm, published);
        Assert.That(settings.Ignored, Is.Empty);
        Assert.That(ebrsm.ToModel().With(settings.Coefficients).Coefficients, Is.EqualTo(ebrsm.ToModel().Coefficients));
    }

    [TestCase("Standard k-epsilon", "k-epsilon-wall-functions")]
    [TestCase("SSG/LRR-RSM-w2012", "ssg-lrr-omega")]
    [TestCase("WilcoxRSM-w2006", "stress-omega")]
    [TestCase("EARSMko2005", "earsm-hellsten")]
    [TestCase("kOmegaBSL", "bsl")]
    [TestCase("LRR", null)]
    public void Other_codes_names_are_known(string name, string id) =>
        Assert.That(CodeModels.Find(name)?.ToModel().Id, Is.EqualTo(id));
}
