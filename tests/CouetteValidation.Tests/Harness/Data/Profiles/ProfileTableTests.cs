namespace CouetteValidation.Tests.Harness;

/// <summary>Files of several tables, scales that headings leave open, and options that no file needs.</summary>
internal sealed class ProfileTableTests : ToolFixture
{
    private const string Mean = "y U\n0 0\n0.5 7\n1 9\n";

    [Test]
    public void The_table_with_U_is_read()
    {
        ProfileInspection read = ProfileInspection.Read(Fault("blocks.dat"));
        Assert.That(read.U, Has.Count.EqualTo(33));
        Assert.That(read.U[^1], Is.EqualTo(18.117).Within(5e-4));
        Assert.That(
            Run("inspect --series 1", Fault("blocks.dat")).Exits(0).Text,
            Does.Contain("1 of 4, '1. Mean flow'")
        );
    }

    [TestCase("pc12_pg_wl1.dat", 97, 12.1904)]
    [TestCase("CH12__PG.WL6", 65, 17.527)]
    public void So_is_that_of_a_published_file(string name, int rows, double last)
    {
        ProfileInspection read = ProfileInspection.Read(Repository.PublicData("dns-statistics/" + name));
        Assert.That(read.U, Has.Count.EqualTo(rows));
        Assert.That(read.U[^1], Is.EqualTo(last));
    }

    [TestCase("# y k eps\n0 0 3\n0.5 2 2\n1 1 1\n\n# " + Mean)]
    [TestCase("# " + Mean + "# Energy\n# y k\n0 0\n0.5 2\n1 1\n")]
    [TestCase("Mean\ny,U\n0,0\n0.5,7\n1,9\n\nStresses\ny,uu,vv\n0,0,0\n1,2,1\n")]
    [TestCase("y U\n0 0\n# y is in metres\n0.5 7\n# upper half\n1 9\n")]
    [TestCase("y U\n0 0\n# upper half\n0.5 7\n1 9\nEnergy\ny k\n0 0\n1 1\n")]
    public void Its_rows_are_neither_lost_nor_joined_by_another_tables(string text) =>
        Assert.That(ProfileInspection.Read(Write("p.dat", text)).U, Is.EqualTo(new[] { 0, 7, 9 }));

    [TestCase("y U\n0 0\n0.5 oops 3\n1 9\nEnergy\ny k\n0 0\n1 1\n", "line 3")]
    [TestCase("First\n" + Mean + "Second\ny U k\n0 0 0\n1 8 1\n", "--series")]
    public void A_damaged_table_or_a_second_one_of_U_is_not_passed_over(string text, string words) =>
        Run("inspect", Write("p.dat", text)).IsRefused(words);

    [Test]
    public void Inspect_needs_no_scale() =>
        Assert.That(Run("inspect --format json", Fault("z-over-r.csv")).Exits(0).Numbers("u"), Has.Length.EqualTo(20));

    [Test]
    public void A_programs_own_name_for_y_keeps_its_scale()
    {
        Outcome outcome = Run("validate --no-report --format json --only 3 --results", Fault("indexed-heading.dat"));
        Assert.That(outcome.Exits(0).Number("cases/0/quantities/uavg/computed"), Is.EqualTo(8.21).Within(0.005));
        var file = ProfileFile.Read(Write("p.dat", "YC(J)/DELTA UVEL(J)/UTAU\n0 0\n0.5 7\n1 9\n"), new());
        Assert.That(file.Series.Headings, Is.EqualTo(new[] { "y/DELTA", "U/Utau" }));
    }

    [Test]
    public void Each_option_for_reading_is_named_beside_a_table(
        [Values("validate --no-report", "baseline ~/b.json")] string command
    )
    {
        string table = Path.Join(Repository.Root, "docs/examples/results.csv");
        string[] options =
        [
            "--y 1",
            "--u 2",
            "--series 1",
            "--y-unit mm",
            "--u-unit cm/s",
            "--origin centre",
            "--k 3",
            "--uu 4",
            "--vv 5",
            "--ww 6",
            "--uv 7",
            "--epsilon 8",
            "--stresses rms",
            "--statistics-unit wall",
        ];
        string error = Run($"{command} {string.Join(' ', options)} --results", table).Exits(0).Error;
        foreach (string option in options)
            Assert.That(error, Does.Match($"{option.Split(' ')[0]}[, ].*no effect"));
    }

    [TestCase("--statistics-unit wall", "", true)]
    [TestCase("--statistics-unit si", "k", false)]
    [TestCase("--stresses rms", "k", true)]
    [TestCase("--stresses rms", "u'", false)]
    [TestCase("--stresses none", "uv", false)]
    [TestCase("--k none", "uv", true)]
    [TestCase("--k none", "k", false)]
    [TestCase("--k 3", "q", false)]
    [TestCase("--uv 3 --stresses none", "uv", true)]
    public void An_option_for_a_statistic_that_is_not_there_is_named(string options, string heading, bool isIdle)
    {
        IEnumerable<string> rows = Enumerable
            .Range(0, 101)
            .Select(i => i / 50.0)
            .Select(y => Invariant($"{y},{y * (2 - y)},{y * (2 - y) / 9}"));
        string path = Write("p.csv", $"y,U,{heading}\n{string.Join('\n', rows)}");
        Write("c.csv", "id,H,Uw,G,nu,Uavg\nc,2,0,-1,0.5,0.6\n");
        foreach (
            string command in new[]
            {
                "inspect",
                "assess --no-report --nu 0.5",
                "validate --no-report --cases ~/c.csv --results",
            }
        )
        {
            Outcome outcome = Run($"{command} {path} {options}").Exits(0);
            string words = $"{options.Split(' ')[0]} has no effect";
            Assert.That((outcome.Error + outcome.Text).Contains(words), Is.EqualTo(isIdle), command);
        }
    }

    [Test]
    public void An_idle_option_is_named_once_for_a_folder_of_profiles([Values("--results", "--profiles")] string role)
    {
        string examples = Path.Join(Repository.Root, "docs/examples/profiles");
        Outcome outcome = Run($"validate --no-report --statistics-unit wall {role}", examples).Exits(0);
        Assert.That(outcome.Error.Split('\n'), Has.One.Contains("--statistics-unit has no effect"));
    }

    private static string Fault(string name) => Repository.Fault("profiles/" + name);
}
