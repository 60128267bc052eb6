namespace CouetteValidation.Tests.Harness;

internal sealed class ProfileFileTests : ToolFixture
{
    [TestCase("openfoam-raw.xy", "")]
    [TestCase("fluent.xy", "--series outlet")]
    [TestCase("paraview.csv", "")]
    [TestCase("paraview.csv", "--y points:1 --u A")]
    [TestCase("starccm.csv", "")]
    [TestCase("tecplot.dat", "--series 2")]
    [TestCase("comsol.txt", "")]
    [TestCase("webplotdigitizer.csv", "--series outlet --y X")]
    [TestCase("dns.dat", "")]
    [TestCase("notebook.txt", "")]
    public void Every_format_gives_the_same_four_points(string name, string options) =>
        AssertFourPoints(Run($"inspect --format json {options}", Repository.Fixture($"formats/{name}")));

    [Test]
    public void A_workbook_gives_them_too()
    {
        File.WriteAllBytes(
            In("p.bin"),
            Workbooks.Of(["Traverse 3"], ["U", "y"], [0, 0], [1.5, 0.25], [2, 0.5], [0.125, 1])
        );
        AssertFourPoints(Run("inspect ~/p.bin --format json"));
    }

    [TestCase("openfoam_postChannel_Uf.xy", 254, 0.000181192, 0.000519479, 1.99982, 0.000519479)]
    [TestCase("openfoam_sample_midLine_y.csv", 101, -1, 0, 1, 3.76108e-15)]
    [TestCase("paraview_plotoverline_PIPE_nan.csv", 993, 0.00060958, -4.5083, 0.0762, -5.7212)]
    [TestCase("starccm_Ret395_star.csv", 101, 0.015, 1.11567, 0.875, 0.830907)]
    [TestCase("excel_bom_Ret395.csv", 129, 0, 0, 1, 20.1)]
    [TestCase("tecplot_sa_u_cfl3d.dat", 513, 0, 0, 1, 0)]
    [TestCase("decimal_comma_Case_16_Gilliot_Couette.dat", 34, 0.9815, 0.4322, 0.0238, 1.3886)]
    [TestCase("count_line_Case_01_El_Telbany.dat", 23, 0.006434, 0.1859, 0.9095, 0.6143)]
    [TestCase("basilisk_couette-gotm.ref", 100, -9.95, 0.2098, -0.05, 0.932555)]
    [TestCase("xlsx_Bazilev_Channel_DNS.xlsx", 41, 0.106022, 0.000342583, 338.968, 19.9345)]
    public void Real_exports_read_as_described(string name, int rows, double y1, double u1, double y2, double u2)
    {
        var file = ProfileFile.Read(Repository.PublicData($"user-files/{name}"), new());
        Assert.That(
            new[] { file.Y.Count, file.Y[0], file.U[0], file.Y[^1], file.U[^1] },
            Is.EqualTo(new[] { rows, y1, u1, y2, u2 }).Within(1e-3).Percent
        );
    }

    [Test]
    public void The_real_Fluent_export_has_six_curves()
    {
        ProfileFile Curve(string series) =>
            ProfileFile.Read(
                Repository.PublicData("user-files/fluent_PIPE_multi_Vout_SST.xy"),
                new() { Series = series }
            );
        var (first, last) = (Curve("1"), Curve("6"));
        Assert.That(
            first.Contents.Series.Select(series => series.Lines.Count),
            Is.EqualTo(new[] { 123, 122, 126, 123, 122, 122 })
        );
        Assert.That(
            new[] { first.Y[0], first.U[0], last.Y[^1], last.U[^1] },
            Is.EqualTo(new[] { 0, 16.5178, 0.025, 0 })
        );
    }

    [Test]
    public void The_DNS_profiles_overlay_their_cases()
    {
        ReferenceCase[] cases =
        [
            .. PublishedProfiles
                .Attach(ReferenceCases.Dns, [], Repository.PublicData("dns"), new())
                .Where(c => c.Profile is not null),
        ];
        Assert.That(
            cases.Select(c => c.Id),
            Is.EqualTo(new[] { "channel-180", "channel-1000", "channel-5200", "couette-500" })
        );
        Assert.That(
            cases.Select(c => WholeGap.Of(c.Profile.Points, c.Conditions).Mean),
            Is.All.EqualTo(1).Within(1e-3)
        );
    }

    [TestCase("y,U,velocity\n0,0,0\n1,2,3\n", "column 2 ('U') or column 3 ('velocity')", "--u")]
    [TestCase("0 1 2\n1 2 3\n2 3 5\n", "column 2 or column 3", "--u")]
    [TestCase("X,Y\n0,0\n1,2\n", "column 1 ('X') or column 2 ('Y')", "--y")]
    [TestCase("y U\n0 0\n1 2\ny U\n0 0\n1 3\n", "2 curves", "--series")]
    [TestCase("y,U\n0,0\n0.5,1.2.3\n1,0\n", "line 3, column 2", "not a number")]
    [TestCase("y,U\nabout 0,0\n0.5,1\n1,0\n", "line 2", "not a row of 2")]
    [TestCase("y U\n0 0\n0.5 1 7\n0.7 1\n1 0\n", "line 3", "not a row of 2")]
    [TestCase("y U\n0 0\n0.5 1\n0.7", "line 4", "not a row of 2")]
    [TestCase("y\tU\n0.5\t1,234\n0.75\t2.5\n", "line 2, column 2", "1.234 or 1234")]
    [TestCase("VARIABLES = y, u\nZONE I=3\n0 0\n1 1\n", "line 4", "does not fit")]
    [TestCase("Dear colleague,\n", "p.txt", "no rows")]
    public void A_doubtful_or_damaged_file_is_refused(string text, string where, string why) =>
        Run("inspect", Write("p.txt", text)).IsRefused(where, why);

    [Test]
    public void Inspect_says_what_it_skipped() =>
        Assert.That(
            Run("inspect", Repository.Fixture("formats/paraview.csv")).Text,
            Does.Contain("Skipped 1 line, from line 2: y or U is empty or not finite")
                .And.Contain("U is column 1 'U:0'")
        );

    private static void AssertFourPoints(Outcome outcome) =>
        Assert.That(
            outcome.Exits(0).Numbers("y").Concat(outcome.Numbers("u")),
            Is.EqualTo(new[] { 0, 0.25, 0.5, 1, 0, 1.5, 2, 0.125 })
        );
}
