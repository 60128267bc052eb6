namespace CouetteValidation.Tests.Browser;

/// <summary>The page's curves against the JSON of the same flow, which reaches them by no shared packing.</summary>
internal sealed class PlottedValueTests : PageFixture
{
    // The page keeps five digits of a curve's largest value, and of a point's place.
    private const double Digits = 2e-4;

    [Test]
    public void Every_quantity_is_plotted_as_it_was_solved_in_outer_units_and_at_either_wall()
    {
        Outcome solved = Solve(caseNumber: 6, "--closure ebrsm");
        Open("validate --closure ebrsm --only 6");
        double[] y = solved.Numbers("profile/y");
        double[] u = solved.Numbers("profile/u");
        double gap = y[^1];
        double nu = ReferenceCases.Experiments[5].Nu;

        AssertPlotted(y.Select(each => each / gap), u);
        string[] statistics = ["k", "uu", "vv", "ww"];
        foreach (string key in statistics)
        {
            Choose($"#quantity-{key}");
            AssertPlotted(y.Select(each => each / gap), solved.Numbers($"profile/{key}"));
        }

        Choose("#quantity-uv");
        AssertPlotted(y.Select(each => each / gap), solved.Numbers("profile/uv").Select(uv => -uv));
        Choose("#quantity-nut");
        Assert.That(Trace("ebrsm").Y.Max(), Is.EqualTo(solved.Numbers("profile/nuT").Max() / nu).Within(0.1).Percent);

        int[] lower = [.. Enumerable.Range(1, y.Length / 2)];
        double uTau1 = solved.Number("utau1");
        Choose("#units-wall");
        Choose("#quantity-epsilon");
        double[] dissipation = solved.Numbers("profile/dissipation");
        AssertPlotted(lower.Select(i => y[i] * uTau1 / nu), lower.Select(i => dissipation[i] * nu / Pow(uTau1, 4)));
        Choose("#quantity-u");
        AssertPlotted(lower.Select(i => y[i] * uTau1 / nu), lower.Select(i => u[i] / uTau1));

        int[] upper = [.. lower.Select(i => y.Length - 1 - i)];
        double uTau2 = solved.Number("utau2");
        Choose("#wall-2");
        AssertPlotted(upper.Select(i => (gap - y[i]) * uTau2 / nu), upper.Select(i => (u[^1] - u[i]) / uTau2));
    }

    [Test]
    public void A_pipe_is_plotted_from_its_one_wall_to_its_axis()
    {
        Outcome solved = Run("solve --case pipe-180 --closure nikuradse --format json");
        double[] y = solved.Numbers("profile/y");
        double[] u = solved.Numbers("profile/u");
        Open("validate --closure nikuradse --only pipe-180", "#wall=2");
        Assert.That(Trace("nikuradse").X, Is.EqualTo(y).Within(Digits));
        Choose("#units-wall");
        Assert.That(Trace("nikuradse").Y, Is.EqualTo(u[1..]).Within(Digits * u[^1]));
        Assert.That(Tab.Find("#wall-2").Enabled, Is.False);
    }

    [Test]
    public void A_page_on_heat_opens_on_the_temperature_and_has_the_turbulent_Prandtl_number()
    {
        const string Model = "--closure spalart-allmaras --set prandtl-t=0.9";
        Outcome solved = Run($"solve --case difference-150-pr0.71 {Model} --format json").Exits(0);
        Open($"validate --suite heat --only difference-150-pr0.71 {Model}");
        Assert.That(Trace("spalart-allmaras").Y, Is.EqualTo(solved.Numbers("profile/thetaPlus")).Within(0.01));
        Choose("#quantity-prt");
        Assert.That(Trace("spalart-allmaras").Y.OfType<double>(), Is.Not.Empty.And.All.EqualTo(0.9).Within(Digits));
        Choose("#quantity-u");
        Assert.That(Fragment, Does.Contain("quantity=u"));
    }

    [Test]
    public void At_wall_2_velocity_and_shear_stress_keep_their_signs_where_the_flow_passes_the_walls_speed()
    {
        // This case is of Poiseuille type: U lies above Uw near wall 2, and below it at mid-gap.
        ReferenceCase c = ReferenceCases.Benchmark.Single(each => each.Id == "mixed-3000");
        Outcome solved = Solve(c, "--closure ebrsm");
        Open("compare --closures ebrsm,laminar --suite benchmark --only mixed-3000", "#units=wall&wall=2");
        double[] y = solved.Numbers("profile/y");
        double[] u = solved.Numbers("profile/u");
        double[] uv = solved.Numbers("profile/uv");
        double uTau2 = solved.Number("utau2");
        int[] upper = [.. Enumerable.Range(1, y.Length / 2).Select(i => y.Length - 1 - i)];
        double[] yPlus = [.. upper.Select(i => (c.Gap - y[i]) * uTau2 / c.Nu)];

        AssertPlotted(yPlus, upper.Select(i => (u[i] - c.WallSpeed) / uTau2));
        Assert.That(Trace("ebrsm").Y, Has.Some.GreaterThan(1).And.Some.LessThan(-1));

        // From wall 2, v is reversed.
        Choose("#quantity-uv");
        AssertPlotted(yPlus, upper.Select(i => uv[i] / (uTau2 * uTau2)));
    }

    [TestCase("1")]
    [TestCase("15")]
    public void A_symmetric_flow_looks_the_same_from_both_walls(string id)
    {
        Open($"validate --closure spalart-allmaras --only {id}", "#units=wall&quantity=uv");
        double?[] fromWall1 = Trace("spalart-allmaras").Y;
        Choose("#wall-2");
        Assert.That(fromWall1.Max(), Is.InRange(0.9, 1));
        Assert.That(Trace("spalart-allmaras").Y, Is.EqualTo(fromWall1).Within(Digits));
    }

    [Test]
    public void Flows_on_opposite_sides_of_the_walls_speed_differ_by_the_sum_of_their_distances_from_it()
    {
        // Laminar flow is U = 2 y, with Uτ = √0.02. The data lie as far above Uw as it lies below, with the same Uτ.
        double uTau = Sqrt(0.02);
        Write("profile.csv", "y,U\n0.2,1.2\n0.4,2\n0.7,2.6\n0.9,2.2\n");
        string row = FormattableString.Invariant($"a,poiseuille,1,2,0,1e-2,0.3,{uTau},profile.csv");
        Write("cases.csv", $"id,type,H,Uw,G,nu,utau1,utau2,profile\n{row}\n");
        Open("validate --closure laminar --cases ~/cases.csv", "#units=wall&wall=2&difference=1");
        Assert.That(Trace("laminar").Y, Is.EqualTo(new[] { -0.4 / uTau, -1.2 / uTau }).Within(1e-3));
    }

    [Test]
    public void Without_profiles_the_difference_in_k_has_every_landmark_and_says_that_they_are_missing()
    {
        // The closure's mid-gap lies at a lower y⁺ than the simulation's.
        Outcome json = Open(
            "validate --closure chien --suite benchmark --only couette-500",
            "#quantity=k&units=wall&difference=1"
        );
        double Error(string key) => json.Number($"cases/0/landmarks/{key}/difference");

        Assert.That(Trace("chien").Y, Is.EqualTo(new[] { Error("k_100"), Error("k_mid") }).Within(2e-3));
        Assert.That(Trace("chien, peak of k⁺").Y, Is.EqualTo(new[] { Error("k_peak") }).Within(2e-3));
        Assert.That(Tab.Find("#explorer-status").Text, Does.Contain("made without the DNS's profiles"));
        Choose("#units-outer");
        Assert.That(PlottedNames, Does.Contain("chien, peak of k"));
    }

    [Test]
    public void The_difference_is_the_closure_minus_the_reference()
    {
        // Laminar Couette flow is U = 2 y, and these points lie 0.1 above it and then 0.2 below.
        Write("profile.csv", "y,U\n0.2,0.5\n0.4,0.9\n0.6,1.0\n0.8,1.4\n");
        Write("cases.csv", "id,H,Uw,G,nu,Uavg,profile\nslow,1,2,0,1e-2,1,profile.csv\n");
        Open("validate --closure laminar --cases ~/cases.csv");
        Assert.That(Trace("measured").Y, Is.EqualTo(new[] { 0.5, 0.9, 1.0, 1.4 }).Within(1e-5));

        Choose("#difference");
        Assert.That(Trace("laminar").X, Is.EqualTo(new[] { 0.2, 0.4, 0.6, 0.8 }).Within(1e-4));
        Assert.That(Trace("laminar").Y, Is.EqualTo(new[] { -0.1, -0.1, 0.2, 0.2 }).Within(1e-4));
    }

    [Test]
    public void The_comparison_opens_on_the_scores_and_intervals_of_its_json()
    {
        Outcome json = Open("compare --closures mixing-length,nikuradse");
        PlottedTrace[] traces = Plotted("main > figure:first-of-type .plot");
        for (int place = 0; place < 2; place++)
        {
            PlottedTrace score = traces.Single(trace => trace.Name == json.At($"ranking/{place}/id").GetString());
            Assert.That(score.X[0], Is.EqualTo(json.Number($"ranking/{place}/score")).Within(1e-4));
            string interval = $"ranking/{place}/intervals/score";
            double[] ends = [json.Number($"{interval}/low"), json.Number($"{interval}/high")];
            PlottedTrace line = traces.Single(trace => trace.X.Length == 2 && trace.Y[0] == score.Y[0]);
            Assert.That(line.X, Is.EqualTo(ends).Within(1e-4));
        }
    }

    [Test]
    public void A_check_plots_today_beside_the_baseline()
    {
        Run("baseline ~/base.json --only 1,15").Exits(0);
        Open("check ~/base.json --set kappa=0.3 --report", "#case=15", status: 1);
        Outcome today = Solve(caseNumber: 15, "--set kappa=0.3");
        Outcome before = Solve(caseNumber: 15, "");

        Assert.That(Trace("after").Y.Max(), Is.EqualTo(today.Number("umax")).Within(0.01).Percent);
        Assert.That(Trace("before").Y.Max(), Is.EqualTo(before.Number("umax")).Within(0.01).Percent);
    }

    [Test]
    public void An_assessed_run_is_plotted_over_its_own_friction_velocity_in_a_colour_of_its_own()
    {
        Write("run.csv", Run("solve --closure ebrsm --re-tau 395 --format csv").Exits(0).Output);
        Outcome solved = Run("solve --closure ebrsm --re-tau 395 --format json").Exits(0);
        string conditions = FormattableString.Invariant($"--gap 2 --nu {1 / 395.0} --dpdx -1 --wall-speed 0");
        Open($"assess ~/run.csv --closure ebrsm {conditions}");

        Assert.That(Tab.Texts("th"), Does.Contain("G"));
        double peak = solved.Number("umax") / solved.Number("utau1");
        Assert.That(Trace("run").Y.Max(), Is.EqualTo(peak).Within(0.1).Percent);
        Assert.That(Trace("run").Colour, Is.Not.EqualTo(Trace("ebrsm").Colour));
    }

    [TestCase("--re-tau 395", "--gap 2 --nu 0.0025316456", "H,ν,Uw,G (derived)", "derived")]
    [TestCase("--re-tau 395", "--gap 2 --nu 0.0025316456 --wall-stress 1", "H,ν,Uw,G (derived)", "derived")]
    [TestCase(
        "--gap 2 --nu 1e-4 --wall-speed 2 --dpdx 0",
        "--nu 1e-4 --u u",
        "H (derived),ν,Uw (derived),G (assumed)",
        "assumed"
    )]
    public void A_condition_that_nobody_gave_is_marked(string flow, string given, string headings, string originOfG)
    {
        Write("run.csv", Run($"solve {flow} --format csv").Exits(0).Output);
        Outcome json = Open($"assess ~/run.csv {given}");
        Assert.That(Tab.Texts("th")[..4], Is.EqualTo(headings.Split(',')));
        Assert.That(PdfProse(In("out/page.pdf")), Does.Contain($"G ({originOfG})"));
        Assert.That(json.At("conditions/origins/dpdx").GetString(), Is.EqualTo(originOfG));
    }

    private Outcome Solve(int caseNumber, string options) => Solve(ReferenceCases.Experiments[caseNumber - 1], options);

    private Outcome Solve(ReferenceCase c, string options)
    {
        FormattableString flow = $"--gap {c.Gap} --nu {c.Nu} --wall-speed {c.WallSpeed} --dpdx {c.Dpdx}";
        return Run($"solve {FormattableString.Invariant(flow)} {options} --format json").Exits(0);
    }

    private void AssertPlotted(IEnumerable<double> x, IEnumerable<double> values)
    {
        PlottedTrace trace = Trace("ebrsm");
        double[] expected = [.. values];
        Assert.That(trace.X, Is.EqualTo(x.ToArray()).Within(100 * Digits).Percent);
        Assert.That(trace.Y, Is.EqualTo(expected).Within(Digits * expected.Max(Abs)));
    }
}
