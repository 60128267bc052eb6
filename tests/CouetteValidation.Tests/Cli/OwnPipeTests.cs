namespace CouetteValidation.Tests.Cli;

/// <summary>Users' own pipes: runs, results, programs and measured profiles.</summary>
internal sealed class OwnPipeTests : ToolFixture
{
    // Laminar flow with D = 0.1, ν = 1e-3 and G = −3.2 has Umax = −G R²/(4ν) = 2 and τ = −G D/4 = 0.08.
    private const string Laminar = "--geometry pipe --gap 0.1 --nu 1e-3 --no-report --format json";
    private const string Header = "id,geometry,gap_m,wall_speed_m_s,dpdx_m_s2,nu_m2_s";
    private const string Row = "a,pipe,0.1,0,-3.2,1e-3";
    private const double Radius = 0.05;
    private const double Sampling = 1e-3;

    private static readonly double Friction = Math.Sqrt(0.08);

    public enum Line
    {
        FromWall,
        FromAxis,
        Across,
        AroundAxis,
    }

    [Test]
    [Exact]
    public void A_laminar_pipe_is_read_along_any_line([Values] Line line, [Values("--dpdx -3.2", "")] string drive)
    {
        Write("p.csv", Parabola(line));
        Outcome run = Run($"assess ~/p.csv {Laminar} {drive} --closure laminar").Exits(0);
        Assert.That(run.Number("run/uavg"), Is.EqualTo(1).Within(Sampling));
        // Without G the slope is read along a chord, which the reader allows while it moves Uτ by less than 0.5 %.
        double allowed = drive.Length > 0 ? 1e-6 : 0.005 * Friction;
        Assert.That(run.Number("run/utau1"), Is.EqualTo(Friction).Within(allowed));
        Assert.That(run.Number("conditions/dpdx"), Is.EqualTo(-3.2).Within(1).Percent);
        Assert.That(run.Number("closure/umax"), Is.EqualTo(2).Within(1).Percent);
    }

    [Test]
    [Exact]
    public void A_heading_scaled_by_the_radius_needs_no_unit([Values("r/R", "y/R")] string heading)
    {
        Write("p.csv", InRadii(heading));
        Outcome run = Run($"assess ~/p.csv {Laminar} --dpdx -3.2 --closure laminar").Exits(0);
        Assert.That(run.Number("run/uavg"), Is.EqualTo(1).Within(Sampling));
    }

    [Test]
    public void A_heading_scaled_by_the_radius_is_refused_in_plane_flow()
    {
        Write("p.csv", InRadii("r/R"));
        Run("assess ~/p.csv --gap 0.1 --nu 1e-3 --dpdx -3.2 --no-report").IsRefused("r/R", "not in a pipe");
    }

    [Test]
    public void The_gradient_of_a_channel_breaks_the_balance_of_a_pipe()
    {
        Write("p.csv", Parabola(Line.FromAxis));
        Assert.That(Run($"assess ~/p.csv {Laminar} --dpdx -1.6").Exits(1).Text, Does.Contain("misses −G D/4"));
    }

    [Test]
    [Exact]
    public void Rings_with_wall_functions_are_weighted_by_their_areas()
    {
        // Four rings hold 7, 5, 3 and 1 sixteenths of the area.
        Write("p.csv", "y U\n0.125 16\n0.375 19\n0.625 20.5\n0.875 21\n");
        Outcome run = Run("assess ~/p.csv --geometry pipe --re-tau 400 --closure kEpsilon --no-report --format json");
        Assert.That(run.Number("run/uavg"), Is.EqualTo((7 * 16 + 5 * 19 + 3 * 20.5 + 21) / 16).Within(1e-9));
        Assert.That(run.Number("closure/cells"), Is.EqualTo(4));
    }

    [Independent]
    [TestCase("180_Re_1.dat --y 2 --u 3 --re-tau 180", "pipe-180", 14.637)]
    [TestCase("Pipe_profiles_Retau2000.dat --u 2", "pipe-2000", 20.862)]
    [TestCase("PIPE_Re5K_MEAN.dat --y 1 --u 6 --y-unit half-gap --re-tau 5193.5", "pipe-5200", 23.107)]
    public void A_published_pipe_has_its_published_bulk_velocity(string arguments, string id, double bulk)
    {
        string[] words = arguments.Split(' ');
        string[] extra = [Repository.PublicData($"flows/{words[0]}"), .. words[1..]];
        Outcome run = Run("assess --geometry pipe --no-report --format json", extra).Exits(0);
        Assert.That(run.Number("run/landmarks/u_avg"), Is.EqualTo(bulk).Within(0.01));
        Assert.That(run.At("reference/nearest").GetString(), Is.EqualTo(id));
    }

    [Test]
    [Independent]
    public void The_reference_lies_between_two_pipes_and_skips_one_without_statistics()
    {
        RunReference reference = SimulationFamily.Pipes.At(Math.Sqrt(1976 * 5193.5));
        Assert.That(reference.Landmarks[Observables.Named("u_avg")], Is.EqualTo((20.862 + 23.107) / 2).Within(1e-3));
        Assert.That(reference.Landmarks[Observables.Named("k_peak")], Is.InRange(5.296, 5.815));
        Assert.That(SimulationFamily.Pipes.At(150), Is.Null);
    }

    [TestCase("--gap 0.05 --nu 1e-3", "--gap is the diameter")]
    [TestCase("--gap 0.1 --nu 1e-3 --wall-speed 1", "cannot have a moving wall")]
    [TestCase("--gap 0.1 --nu 1e-3 --rotation 0.1", "rotating pipe")]
    [TestCase("--gap 0.1 --nu 1e-3 --prandtl 0.7", "heat transfer")]
    public void Conditions_that_no_pipe_has_are_refused(string conditions, string words)
    {
        Write("p.csv", Parabola(Line.FromAxis));
        Run($"assess ~/p.csv --geometry pipe {conditions}").IsRefused(words);
    }

    [Test]
    public void An_OpenFOAM_folder_is_refused([Values("--geometry pipe", "--rotation 0.1")] string duct)
    {
        Write("run/system/controlDict", "");
        Run($"assess ~/run {duct}").IsRefused("only as plane flow without rotation");
    }

    [Test]
    [Exact]
    public void A_profile_answers_a_case_and_is_kept_from_the_wall_to_the_axis([Values] Line line)
    {
        Write("cases.csv", $"{Header},uavg_m_s\n{Row},1\n");
        Write("results/a.csv", Parabola(line));
        var cases = CaseSet.Read(In("cases.csv"));
        Prediction answer = Validation.Judge(Contender.FromFiles(In("results")), cases).Cases[0].Prediction;
        Assert.That(answer.Values.Uavg, Is.EqualTo(1).Within(Sampling));
        Assert.That(answer.GivenCurve.Y[^1], Is.EqualTo(Radius));
        Assert.That(answer.GivenCurve.At(Radius / 2), Is.EqualTo(1.5).Within(Sampling));
    }

    [Test]
    [Exact]
    public void A_measured_profile_supplies_the_values_of_a_pipe([Values] Line line)
    {
        Write("a.csv", Parabola(line));
        Write("cases.csv", $"{Header},profile,profile_supplies\n{Row},a.csv,yes\n");
        var cases = CaseSet.Read(In("cases.csv"));
        ReferenceCase c = cases[0];
        Assert.That(c.Measured.Uavg, Is.EqualTo(1).Within(Sampling));
        Assert.That(c.Measured.Utau1, Is.EqualTo(Friction).Within(1e-9));
        Assert.That(c.Family, Is.EqualTo(FlowFamily.Pipe));
        Assert.That(c.Profile.Points.Y[^1], Is.EqualTo(Radius).Within(1e-9));
        Assert.That(c.Profile.Points.At(Radius / 2), Is.EqualTo(1.5).Within(Sampling));
        Assert.That(Audit.Run(cases).Findings, Is.Empty);
    }

    [Test]
    public void A_function_that_solves_a_channel_gives_a_pipe_no_answer([Values] Driving driving)
    {
        var pipe = new ReferenceCase("a", 0.1, 0, -3.2, 1e-3, new Quantities(Uavg: 1)) { Geometry = FlowGeometry.Pipe };
        double[] y = [.. Enumerable.Range(0, 101).Select(i => i * 1e-3)];
        double peak = driving == Driving.Bulk ? 1.5 : 4;
        var channel = new GivenProfile(y, [.. y.Select(at => peak * (1 - Math.Pow(at / Radius - 1, 2)))]);
        Assessment judged = Validation.Judge(Contender.FromProfiles("channel", _ => channel, driving), [pipe]);
        Assert.That(judged.Converged, Is.False);
    }

    [Test]
    public void A_table_of_results_is_checked_as_a_pipe()
    {
        const string Validate = "validate --only pipe-180 --results ~/r.csv --no-report";
        Write("r.csv", "id,geometry,umax,uavg,utau1\npipe-180,pipe,19,14.5,1.0\n");
        Assert.That(Run(Validate).Exits(0).Error, Does.Not.Contain("balance"));
        Write("r.csv", "id,geometry,umax,uavg,utau1\npipe-180,pipe,19,14.5,1.414\n");
        Assert.That(Run(Validate).Exits(0).Error, Does.Contain("= G D/2"));
        Write("r.csv", "id,geometry,umax,uavg,utau1\npipe-180,plane,19,14.5,1.0\n");
        Run(Validate).IsRefused("column 2", "case pipe-180 has pipe");
    }

    private static string InRadii(string heading)
    {
        string RowAt(int step)
        {
            double r = step / 100.0;
            return Invariant($"{(heading == "r/R" ? r : 1 - r):F2},{2 * (1 - r * r):F10}\n");
        }

        return $"{heading},U\n" + string.Concat(Enumerable.Range(0, 101).Select(RowAt));
    }

    private static string Parabola(Line line)
    {
        const int Steps = 100;
        bool isWhole = line is Line.Across or Line.AroundAxis;
        string RowAt(int step)
        {
            double r = Radius * (isWhole ? 2.0 * step / Steps - 1 : (double)step / Steps);
            double y = line switch
            {
                Line.FromWall => Radius - r,
                Line.Across => Radius + r,
                _ => r,
            };
            return Invariant($"{y:F10},{2 * (1 - r * r / (Radius * Radius)):F10}\n");
        }

        return "y,U\n" + string.Concat(Enumerable.Range(0, Steps + 1).Select(RowAt));
    }
}
