namespace CouetteValidation.Tests.Harness;

/// <summary>What a profile shows of its own conditions, and what happens when the options say otherwise.</summary>
internal sealed class ProfileConditionTests : ToolFixture
{
    private const string Assess = "assess --no-report --format json";
    private const string WallFunctions = "--gap 2 --nu 0.00181818";

    private static readonly Lazy<Curve> Solved = new(() =>
        Curve.Of(SteadySolver.Solve(Repository.Case("retau-395").ToFlow(), TurbulenceModel.BuiltIn("chien")).Solution)
    );

    [Test]
    public void A_row_on_the_plane_of_symmetry_is_no_cell()
    {
        string[] lines = File.ReadAllLines(Fault("wall-function-half.dat"));
        double mean = lines[2..^1]
            .Average(line => double.Parse(line.Split(' ')[1], System.Globalization.CultureInfo.InvariantCulture));
        Outcome outcome = Run($"{Assess} {WallFunctions} --dpdx -1", Fault("wall-function-half.dat")).Exits(0);
        Assert.That(outcome.Number("run/uavg"), Is.EqualTo(mean).Within(1e-4).And.EqualTo(19.20).Within(0.005));
    }

    /// <summary>The trapezoids of these few points lie up to 0.07 % under the solution's Uavg⁺.</summary>
    [TestCase("re-365.dat", "--re-tau 395", 365, 17.10)]
    [TestCase("re-365.dat", "--re-tau 350", 365, 17.10)]
    [TestCase("re-365.dat", "--gap 2 --nu 0.00253165 --dpdx -1", 365, 17.10)]
    [TestCase("re-365-outer.dat", "--re-tau 395", 365, 17.10)]
    [TestCase("re-365-outer.dat", "--gap 2 --nu 0.00253165 --dpdx -1", 365, 17.10)]
    [TestCase("cell-centres.dat", "", 395, 17.30)]
    [TestCase("cell-centres.dat", "--re-tau 395", 395, 17.30)]
    public void Wall_units_are_read_at_their_own_Reynolds_number(string name, string options, double reTau, double uavg)
    {
        Outcome outcome = Run($"{Assess} {options}", Fault(name)).Exits(0);
        Assert.That(outcome.Number("run/reTau"), Is.EqualTo(reTau).Within(0.05));
        Assert.That(outcome.Number("run/uavg"), Is.EqualTo(uavg).Within(0.1).Percent);
        Assert.That(outcome.Output.Contains("where the conditions give"), Is.EqualTo(reTau == 365));
    }

    [Test]
    public void The_centre_is_found_on_any_mesh_or_asked_for([Values] bool hasCells, [Values("G4", "G6")] string format)
    {
        const int Meshes = 40;
        var random = new Random(3);
        int found = 0;
        for (int mesh = 0; mesh < Meshes; mesh++)
        {
            int cells = random.Next(15, 70);
            double growth = Pow(20 + 200 * random.NextDouble(), 1.0 / cells);
            double[] y =
            [
                .. Enumerable.Range(0, cells + 1).Select(i => (Pow(growth, i) - 1) / (Pow(growth, cells) - 1)),
            ];
            if (hasCells)
                y = [.. y.Zip(y[1..], (from, to) => (from + to) / 2)];
            string Print(double value) => value.ToString(format, System.Globalization.CultureInfo.InvariantCulture);
            string path = Write(
                "p.dat",
                "y+ U+\n" + string.Join('\n', y.Select(at => $"{Print(395 * at)} {Solved.Value.At(at):R}"))
            );
            try
            {
                Assert.That(
                    1 / ProfileRun.Read(path, new()).Flow.Nu,
                    Is.EqualTo(395).Within(0.3).Percent,
                    $"mesh {mesh}"
                );
                found++;
            }
            catch (InputException refusal)
            {
                Assert.That(refusal.Message, Does.Contain("RunInput.AtReTau"));
            }
        }

        Assert.That(found, Is.GreaterThan(0.9 * Meshes));
    }

    [Test]
    public void An_offset_fails_the_sublayer_check(
        [Values("y+ U+", "y/delta U+", "y U")] string heading,
        [Values(0.5, 3, -0.2)] double offset
    )
    {
        double unit = heading.StartsWith("y+", StringComparison.Ordinal) ? 395 : 1;
        IEnumerable<double> positions = Enumerable.Range(0, 61).Select(i => Pow(0.3 / 395, 1 - i / 60.0));
        string rows = string.Join('\n', positions.Select(y => Invariant($"{unit * y} {Solved.Value.At(y) + offset}")));
        Outcome outcome = Run($"{Assess} --re-tau 395", Write("p.dat", $"{heading}\n0 0\n{rows}")).Exits(1);
        Assert.That(outcome.Output, Does.Contain("\"sublayer\""));
        Assert.That(outcome.IsNull("reference"));
    }

    [Test]
    public void An_offset_is_found_without_options() =>
        Assert.That(Run("assess --no-report", Fault("offset.dat")).Exits(1).Text, Does.Contain("3.3 at y⁺ 0.3"));

    [TestCase(
        "wall-function-half.dat",
        "--gap 2.1 --nu 0.00181818 --dpdx -1",
        0,
        "centre at y = 1, but the conditions put it at 1.05"
    )]
    [TestCase("wall-function.xy", "--gap 2.02 --nu 0.0025 --dpdx -1", null, "the conditions put it at 1.01")]
    [TestCase(
        "wall-function-half.dat",
        WallFunctions + " --wall-stress 2",
        0,
        "is 1.41 (as given), but the law of the wall"
    )]
    [TestCase("wall-function-half.dat", WallFunctions + " --dpdx -0.5", null, "but the law of the wall")]
    [TestCase("wall-function-half.dat", WallFunctions + " --bulk-velocity 21", 1, "19.2, where 21 was")]
    [TestCase("wall-function-half.dat", WallFunctions + " --bulk-velocity 19.5", 0, "19.2, where 19.5 was")]
    [TestCase("clean.xy", "--nu 1.4865e-5 --dpdx -1.486 --wall-stress 0.153", 1, "0.153, is not used")]
    [TestCase("clean.xy", "--nu 1.6e-5 --dpdx -1.486", 1, "momentum-balance")]
    [TestCase(
        "clean.xy",
        "--gap 0.066 --nu 1.4865e-5 --dpdx -1.486 --wall-speed 12.9",
        null,
        "12.84 on wall 2 in the file"
    )]
    public void A_contradicted_option_is_reported(string name, string options, int? status, string words)
    {
        Outcome outcome = Run($"{Assess} {options}", Fault(name));
        Assert.That(outcome.Status, status is null ? Is.LessThan(2) : Is.EqualTo(status), outcome.Error);
        Assert.That(outcome.Output, Does.Contain(words));
    }

    [Test]
    public void A_gradient_against_the_flow_is_refused() =>
        Run($"{Assess} {WallFunctions} --dpdx 1", Fault("wall-function-half.dat")).IsRefused("G = 1", "negative");

    [Test]
    public void A_column_of_y_plus_checks_the_viscosity([Values(1, 1.3)] double slip)
    {
        IEnumerable<string> rows = Solved.Value.Points().Select(p => Invariant($"{p.Y},{395 * p.Y},{p.Value / 10}"));
        string path = Write("p.csv", "y,y+,U\n" + string.Join('\n', rows));
        Outcome outcome = Run(Invariant($"{Assess} --nu {slip / 3950}"), path).Exits(0);
        Assert.That(outcome.Output.Contains("shows Reτ = 395"), Is.EqualTo(slip != 1));
    }

    [Test]
    public void A_wall_stress_takes_the_sign_of_the_slope([Values(1, -1)] int sign, [Values] Wall wall)
    {
        // U = y (2 − y) + y/2 has the stresses 1.25 and −0.75.
        IEnumerable<string> rows = Enumerable
            .Range(0, 201)
            .Select(i => i / 100.0)
            .Select(y => Invariant($"{y} {y * (2.5 - y)}"));
        var input = new RunInput
        {
            Nu = 0.5,
            Dpdx = -1,
            WallStress = sign * (wall == Wall.Lower ? 1.25 : 0.75),
            StressWall = wall,
        };
        OutsideRun run = ProfileRun.Read(Write("p.dat", string.Join('\n', rows)), input);
        Assert.That(new[] { run.Stresses.Tau1, run.Stresses.Tau2 }, Is.EqualTo(new[] { 1.25, -0.75 }));
    }

    [Test]
    public void A_refusal_names_the_rows_that_were_skipped() =>
        Run($"{Assess} --nu 1e-6 --bulk-velocity 0.4", Fault("nan-wall.csv"))
            .IsRefused("Line 2 was skipped", "not finite");

    [Test]
    public void A_long_profile_is_thinned_after_its_values_are_taken()
    {
        const int Rows = 60_000;
        IEnumerable<string> rows = Enumerable
            .Range(0, Rows + 1)
            .Select(i => 2.0 * i / Rows)
            .Select(y => Invariant($"{y} {y * (2 - y)}"));
        OutsideRun run = ProfileRun.Read(Write("p.dat", string.Join('\n', rows)), new() { Nu = 0.5 });
        Curve kept = run.Profiles[ProfileQuantity.U];
        Assert.That(run.Uavg, Is.EqualTo(2.0 / 3).Within(1e-9));
        Assert.That(kept.Y, Has.Count.LessThan(Rows / 4));
        Assert.That(kept.At(0.7), Is.EqualTo(0.7 * 1.3).Within(1e-6));
    }

    private static string Fault(string name) => Repository.Fault("profiles/" + name);
}
