using System.Globalization;
using CouetteValidation.Reports;

namespace CouetteValidation.Tests.Cli;

internal sealed class CurvesTests : ToolFixture
{
    private const string Header = "case,source,quantity,y,value,y_plus,value_plus";
    private const string Quick = "solve --case 3";

    // Case 3: H = 0.066, ν = 1.4865e-5, and the measured Uτ1 is 0.362.
    private const string ProfileOfCase3 = "0 0\n0.004 6\n0.016 7.5\n0.033 8.4\n0.05 9.3\n0.062 10.4\n0.066 12.84\n";

    [Test]
    public void A_laminar_flow_is_the_exact_one_in_the_units_of_wall_1_across_the_whole_gap()
    {
        // U = y/2 + y(2 − y), so τ1 = 0.1 × 2.5 and Uτ1 = 0.5. Wall 2 has another stress.
        Row[] u = Of(
            Curves("solve --closure laminar --gap 2 --nu 0.1 --wall-speed 1 --dpdx -0.2 --points 41"),
            "laminar"
        );
        Assert.That(u, Has.Length.EqualTo(41));
        Assert.That(u.Select(row => row.Case), Is.All.EqualTo("flow"));
        Assert.That(
            u.Select(row => row.Value),
            Is.EqualTo(u.Select(row => row.Y / 2 + row.Y * (2 - row.Y))).Within(1e-9)
        );
        Assert.That(u.Select(row => row.YPlus), Is.EqualTo(u.Select(row => 5 * row.Y)).Within(1e-9));
        Assert.That(u.Select(row => row.ValuePlus), Is.EqualTo(u.Select(row => 2 * row.Value)).Within(1e-9));
    }

    [TestCase("u", "u", 1, 0)]
    [TestCase("k", "k", 2, 0)]
    [TestCase("uu", "uu", 2, 0)]
    [TestCase("uv", "uv", 2, 0)]
    [TestCase("epsilon", "dissipation", 4, -1)]
    [TestCase("nuT", "nuT", 0, 1)]
    public void A_validation_has_every_number_of_solve(string quantity, string field, int powerOfUTau, int powerOfNu)
    {
        const double Nu = 0.000333333;
        Outcome solve = Run(
            $"solve --gap 2 --wall-speed 1 --dpdx -0.00133 --nu {Text(Nu)} --closure k-omega-2006 --format json"
        );
        double unit = Math.Pow(solve.Number("utau1"), powerOfUTau) * Math.Pow(Nu, powerOfNu);
        double[] expected = solve.Numbers($"profile/{field}");

        Row[] rows = Of(Curves("validate --only mixed-3000 --closure k-omega-2006"), "k-omega-2006", quantity);
        Assert.That(rows.Select(row => row.Y), Is.EqualTo(solve.Numbers("profile/y")));
        Assert.That(rows.Select(row => row.Value), Is.EqualTo(expected));
        Assert.That(rows.Select(row => row.ValuePlus * unit), Is.EqualTo(expected).Within(1e-12));
    }

    [TestCase("validate --only 3", "mixing-length")]
    [TestCase("validate --only 3 --set a-plus=28.25", "mixing-length (a-plus = 28.25)")]
    [TestCase("compare --only 3 --closures laminar,nikuradse:a-plus=28.25", "laminar", "nikuradse:a-plus=28.25")]
    [TestCase("solve --case 3", "mixing-length")]
    [TestCase("check ~/base.json", "mixing-length", "baseline")]
    [TestCase("calibrate --fit a-plus --only 3 --points 41 --stretching 0.3", "mixing-length", "mixing-length:fitted")]
    [TestCase(
        "grid-study --only 3 --points 41 --stretching 0,0.3 --method newton",
        "mixing-length",
        "mixing-length:points=41:stretching=0",
        "mixing-length:points=41:stretching=0.3"
    )]
    public void Each_command_gives_its_sources_and_the_measured_points_without_a_report(
        string line,
        params string[] sources
    )
    {
        Write("measured/3.xy", ProfileOfCase3);
        Run("baseline ~/base.json --only 3").Exits(0);
        Row[] rows = Curves($"{line} --profiles ~/measured");
        Assert.That(rows.Select(row => row.Source).Distinct(), Is.EquivalentTo(sources.Append("measured")));
        Assert.That(rows.Select(row => row.Case), Is.All.EqualTo("3"));

        Row middle = Of(rows, "measured").Single(row => row.Y == 0.033);
        Assert.That(middle.Value, Is.EqualTo(8.4));
        Assert.That(middle.YPlus, Is.EqualTo(0.033 * 0.362 / 1.4865e-5).Within(1e-9));
        Assert.That(middle.ValuePlus, Is.EqualTo(8.4 / 0.362).Within(1e-9));
    }

    [TestCase("compare --only 16 --closures laminar")]
    [TestCase("check ~/base.json")]
    [TestCase("solve --case 16")]
    public void Stored_profiles_are_loaded_without_a_report(string line)
    {
        Run("data import", Repository.PublicData("profiles")).Exits(0);
        Run("baseline ~/base.json --only 16").Exits(0);
        Row[] rows = Curves(line);
        Assert.That(Of(rows, "measured"), Is.Not.Empty);
        Assert.That(Of(rows, "measured:doubtful"), Has.Length.EqualTo(2));
    }

    [Test]
    public void A_check_gives_the_recorded_profile_beside_the_new_one()
    {
        // Laminar Couette flow is U = Uw y/H.
        Run("baseline ~/base.json --only 1 --closure laminar").Exits(0);
        Row[] before = Of(Curves("check ~/base.json --closure mixing-length", status: 1), "baseline");
        Assert.That(before, Is.Not.Empty);
        Assert.That(
            before.Select(row => row.Value),
            Is.EqualTo(before.Select(row => 12.84 * row.Y / 0.066)).Within(1e-6)
        );
    }

    [Test]
    public void A_transient_gives_each_time_beside_the_exact_solution()
    {
        Row[] rows = Curves("transient --problem decaying-mode --re 10 --times 0.1 --until 0.2 --dt 0.001 --points 81");
        foreach (double time in new[] { 0.1, 0.2 })
        {
            Row[] computed = Of(rows, $"computed:points=81:t={Text(time)}");
            double decay = Math.Exp(-4 * Math.PI * Math.PI * time / 10);
            double[] exact = [.. computed.Select(row => 2 * Math.Sin(2 * Math.PI * row.Y) * decay)];
            Assert.That(computed, Has.Length.EqualTo(81));
            Assert.That(computed.Select(row => row.Value), Is.EqualTo(exact).Within(1e-3));
            Assert.That(
                Of(rows, $"exact:points=81:t={Text(time)}").Select(row => row.Value),
                Is.EqualTo(exact).Within(1e-12)
            );
        }

        Assert.That(rows.Select(row => row.Case), Is.All.EqualTo("decaying-mode:re=10"));
        Assert.That(rows.Select(row => row.ValuePlus), Is.All.Null);
    }

    /// <summary>The second has its larger stress at wall 2, so its closure is solved as seen from there.</summary>
    [TestCase("--wall-speed 1 --dpdx -0.0008")]
    [TestCase("--wall-speed 1 --dpdx 0.0008")]
    public void An_assessed_run_and_its_closure_are_both_in_the_frame_of_the_run(string drive)
    {
        string conditions = $"--gap 1 --nu 1e-4 {drive} --closure spalart-allmaras";
        Row[] solved = Curves($"solve {conditions}");
        Row[] given = Of(solved, "spalart-allmaras");
        Write("mine.csv", "y,U\n" + string.Concat(given.Select(row => $"{Text(row.Y)},{Text(row.Value)}\n")));

        Row[] rows = Curves($"assess ~/mine.csv {conditions}");
        Assert.That(Of(rows, "run").Select(row => row.Value), Is.EqualTo(given.Select(row => row.Value)).Within(1e-9));
        foreach (string quantity in new[] { "u", "uv", "nuT" })
        {
            Curve CurveOf(Row[] all) =>
                Curve.Sorted(
                    Of(all, "spalart-allmaras", quantity).Select(row => new CurvePoint(row.Y, row.ValuePlus.Value))
                );
            Assert.That(CurveOf(rows).At(0.25), Is.EqualTo(CurveOf(solved).At(0.25)).Within(0.5).Percent, quantity);
        }
    }

    [Test]
    public void A_run_that_has_not_converged_gives_no_rows()
    {
        string path = Repository.Fixture("openfoam/water-395-unconverged");
        Row[] rows = Curves($"assess {path}", status: 1);
        Assert.That(rows, Is.Empty);
    }

    [Test]
    public void Outside_results_keep_apart_from_the_measurements_whatever_their_name()
    {
        Write("measured/3.xy", File.ReadAllText(Path.Join(Repository.Root, "docs/examples/profiles/3.xy")));
        Row[] rows = Curves("validate --only 3 --results ~/measured");
        Assert.That(rows.Select(row => row.Source).Distinct(), Is.EqualTo(new[] { "measured:computed" }));
        Assert.That(Of(rows, "measured:computed")[^1].Value, Is.EqualTo(12.84).Within(1e-6));
    }

    [Test]
    public void An_unconverged_solve_gives_no_rows_and_a_warning()
    {
        Outcome outcome = Run("validate --only 3,7 --max-iterations 1 --no-report --curves ~/c.csv").Exits(1);
        Assert.That(File.ReadAllText(In("c.csv")), Is.EqualTo(Header + "\n"));
        Assert.That(outcome.Error, Does.Contain("no rows of mixing-length for cases 3 and 7"));
        Assert.That(outcome.Error, Does.Contain("no measured profile for cases 3 and 7. `couette data fetch`"));
    }

    [Test]
    public void A_users_id_stays_text()
    {
        Write("cases.csv", "id,H,Uw,G,nu,Uavg\n\"=a,\"\"b\"\"\",1,1,0,1e-4,0.5\n");
        Run("validate --cases ~/cases.csv --no-report --curves ~/c.csv").Exits(0);
        Assert.That(File.ReadLines(In("c.csv")).Skip(1), Is.All.StartWith("\"'=a,\"\"b\"\"\",mixing-length,"));
    }

    [Test]
    public void It_replaces_its_own_kind_and_makes_its_folder()
    {
        Run($"{Quick} --curves ~/new/c.csv").Exits(0);
        Run("solve --case 4 --curves ~/new/c.csv").Exits(0);
        Assert.That(File.ReadLines(In("new/c.csv")).Skip(1), Is.Not.Empty.And.All.StartWith("4,"));
        Assert.That(Directory.GetFileSystemEntries(Folder), Is.EqualTo(new[] { In("new") }));
    }

    /// <summary>The closure is unknown too, so the place must have been refused before the run began.</summary>
    [TestCase("~/mine.csv", "not a file of curves")]
    [TestCase("~/locked.csv", "read-only")]
    [TestCase("~/", "It is a folder")]
    [TestCase("~/mine.csv/c.csv", "Cannot write")]
    [TestCase("~/old.csv --cases ~/old.csv", "a file that this run reads")]
    [TestCase("~/x.json --save ~/x.json", "writes something else")]
    [TestCase("~/x.csv --name x --out ~/", "writes something else")]
    public void A_place_that_will_not_do_is_refused_before_the_run(string place, string reason)
    {
        Write("mine.csv", "case,y,U\n");
        Write("old.csv", Header + "\n");
        File.SetAttributes(Write("locked.csv", Header + "\n"), FileAttributes.ReadOnly);
        Run($"calibrate --fit a-plus --closure unknown --curves {place}").IsRefused(reason);
        Assert.That(File.ReadAllText(In("mine.csv")), Is.EqualTo("case,y,U\n"));
        Assert.That(Directory.GetFileSystemEntries(Folder), Has.Length.EqualTo(3));
    }

    [Test]
    public void A_report_does_not_quote_the_option()
    {
        Run($"{Quick} --report --out ~/ --name r --curves ~/c.csv").Exits(0);
        Assert.That(PdfProse(In("r.pdf")), Does.Contain("couette solve --case 3").And.Not.Contain("--curves"));
    }

    [Test]
    public void The_library_writes_the_same_file_and_nothing_once_it_is_cancelled()
    {
        Report report = SolveReport.Of(
            SingleFlow.SolveCase(Repository.Case("3"), TurbulenceModel.BuiltIn("mixing-length"))
        );
        var cancelled = new JobControl { Cancellation = new CancellationToken(canceled: true) };
        Assert.That(
            () => report.WriteCurves(In("library.csv"), cancelled),
            Throws.InstanceOf<OperationCanceledException>()
        );
        Assert.That(Directory.GetFileSystemEntries(Folder), Is.Empty);

        Assert.That(report.WriteCurves(In("library.csv")), Is.EqualTo(Curves(Quick).Length));
        Assert.That(File.ReadAllText(In("library.csv")), Is.EqualTo(File.ReadAllText(In("curves.csv"))));
        Report listing = CasesReport.Of(ReferenceCases.Experiments);
        Assert.That(() => listing.WriteCurves(In("none.csv")), Throws.InvalidOperationException);
    }

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static double? Number(string cell) =>
        cell.Length == 0 ? null : double.Parse(cell, CultureInfo.InvariantCulture);

    private static Row[] Of(Row[] rows, string source, string quantity = "u") =>
        Array.FindAll(rows, row => row.Source == source && row.Quantity == quantity);

    private Row[] Curves(string line, int status = 0)
    {
        Run($"{line} --no-report --curves ~/curves.csv").Exits(status);
        string[] lines = File.ReadAllLines(In("curves.csv"));
        Assert.That(lines[0], Is.EqualTo(Header));
        return
        [
            .. lines[1..]
                .Select(text => text.Split(','))
                .Select(cells => new Row(
                    cells[0],
                    cells[1],
                    cells[2],
                    Number(cells[3]).Value,
                    Number(cells[4]).Value,
                    Number(cells[5]),
                    Number(cells[6])
                )),
        ];
    }

    private sealed record Row(
        string Case,
        string Source,
        string Quantity,
        double Y,
        double Value,
        double? YPlus,
        double? ValuePlus
    );
}
