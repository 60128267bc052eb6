namespace CouetteValidation.Tests.Cli;

/// <summary>Pipes and rotating channels in the commands that solve one flow, and in the numerical ones.</summary>
internal sealed class DuctCommandTests : ToolFixture
{
    private const string AsJson = "--no-report --format json";
    private const string Corrected = "--closure spalart-allmaras-rc";

    // The same laminar pipe in each case: R = 1, ν = 0.1 and Uavg = 2.5, or that flow in other units.
    [Exact]
    [TestCase("--gap 2 --nu 0.1 --dpdx -2")]
    [TestCase("--gap 2 --nu 0.1 --bulk-velocity -2.5")]
    [TestCase("--re-tau 10")]
    [TestCase("--re-bulk 50 --extrapolate")]
    public void Every_drive_gives_a_laminar_pipe_64_over_Re(string drive)
    {
        Outcome outcome = Run($"solve --geometry pipe --closure laminar {drive} --format json").Exits(0);
        Assert.That(outcome.At("geometry").GetString(), Is.EqualTo("pipe"));
        Assert.That(outcome.Number("reBulk"), Is.EqualTo(50).Within(0.1).Percent);
        Assert.That(outcome.Number("frictionFactor"), Is.EqualTo(64.0 / 50).Within(0.1).Percent);
        Assert.That(outcome.Number("omega"), Is.Zero);
        Assert.That(outcome.Numbers("profile/y")[^1], Is.EqualTo(1));
    }

    [Test]
    [Independent]
    public void A_rotating_channel_has_the_friction_factor_of_both_walls()
    {
        // From expected-rotation.csv, where Uτ = 1 and H = 2.
        const double Bulk = 17.5653;
        Outcome outcome = Run($"solve --re-tau 194 --rotation -0.2 {Corrected} --format json").Exits(0);
        Assert.That(outcome.Number("rotation"), Is.EqualTo(-0.2));
        Assert.That(outcome.Number("reBulk"), Is.EqualTo(2 * 194 * Bulk).Within(0.3).Percent);
        Assert.That(outcome.Number("frictionFactor"), Is.EqualTo(8 / (Bulk * Bulk)).Within(0.6).Percent);
        Assert.That(outcome.Number("omega"), Is.EqualTo(-0.2 * Bulk / 2).Within(0.3).Percent);
    }

    [Test]
    public void A_failed_solve_has_no_friction_factor()
    {
        Outcome outcome = Run("solve --case pipe-180 --closure chien --max-iterations 1 --format json").Exits(1);
        Assert.That(outcome.IsNull("frictionFactor"));
    }

    [TestCase("solve --re-tau 180")]
    [TestCase("sweep --vary re-tau=180:200:2")]
    public void The_defaults_leave_the_output_as_it_was(string line)
    {
        string stated = Run($"{line} --geometry plane --rotation 0 --format json --no-report").Exits(0).Results;
        Assert.That(stated, Is.EqualTo(Run($"{line} --format json --no-report").Results).And.Not.Contain("omega"));
    }

    [TestCase("solve --geometry pipe --gap 1 --nu 1e-4 --wall-speed 1", "A pipe cannot have a moving wall")]
    [TestCase("solve --geometry pipe --gap 1 --nu 1e-4 --wall-stress 1", "cannot be driven by a wall stress")]
    [TestCase("solve --rotation 0.1 --re-tau 180 --prandtl 1", "cannot take heat transfer")]
    [TestCase("solve --case pipe-180 --prandtl 1", "cannot take heat transfer")]
    [TestCase("solve --geometry pipe --re-tau 180 --rotation 0.1", "Leave out --rotation")]
    [TestCase("solve --re-tau 180 --rotation 3.1", "--rotation is 3.1")]
    [TestCase("solve --diameter 1", "--geometry pipe")]
    [TestCase("sweep --geometry pipe --re-tau 180 --vary rotation=0:1:2", "A rotating pipe")]
    [TestCase("sweep --case rotation-0.1 --vary wall-speed=0:1:2", "cannot have a moving wall")]
    [TestCase("sweep --re-tau 180 --rotation 0.1 --vary rotation=0:1:2", "--rotation does not go with it")]
    [TestCase("a-priori --case pipe-180", "case pipe-180 is a pipe")]
    [TestCase("a-priori --case rotation-0.1", "case rotation-0.1 is a rotating channel")]
    [TestCase("a-priori --re-tau 180 --rotation 0.1", "only plane flow without rotation")]
    [TestCase("transient --geometry pipe", "only plane flow without rotation")]
    [TestCase("export openfoam ~/runs --model kOmega --suite pipe", "case pipe-180 is a pipe")]
    [TestCase("export openfoam ~/runs --model kOmega --cases ~/cases.csv", "case b is a rotating channel")]
    [TestCase("grid-study --only rotation-0.1 --method picard", "cannot take rotation")]
    [TestCase("sensitivity --rotation 0.1", "--suite rotation")]
    public void What_is_not_covered_is_refused(string line, string why)
    {
        Write("cases.csv", "id,H,Uw,G,nu,rotation,Uavg\na,2,0,-1,0.005,0,15\nb,2,0,-1,0.005,0.1,15\n");
        Run(line).IsRefused(why);
        Assert.That(Directory.Exists(In("runs")), Is.False);
    }

    [TestCase("solve --case rotation-0.1")]
    [TestCase("budget --case rotation-0.1")]
    [TestCase("sweep --re-tau 194 --vary rotation=0:0.1:2")]
    [TestCase("sensitivity --only rotation-0.1")]
    [TestCase("grid-study --only rotation-0.1 --points 41 --stretching 0.2")]
    [TestCase("calibrate --only rotation-0.1 --fit kappa")]
    public void A_blind_closure_is_warned_of(string line)
    {
        Outcome outcome = Run($"{line} --closure spalart-allmaras {AsJson}").Exits(0);
        Assert.That(outcome.Error, Does.Contain("is blind to rotation"));
        Assert.That(outcome.At("diagnostics").ToString(), Does.Contain("blind-to-rotation"));
    }

    [Test]
    public void Advice_on_the_wall_cell_counts_rings()
    {
        const string Line = "solve --geometry pipe --re-tau 2000 --closure k-epsilon-wall-functions --cells";
        Assert.That(Run($"{Line} 4").Error, Does.Contain("of the radius").And.Contain("Use 5 or more --cells"));
        Assert.That(Run($"{Line} 5").Error, Is.Empty);
    }

    [Test]
    [Exact]
    public void A_sweep_along_a_Reynolds_number_stays_in_the_pipe([Values("re-tau", "re-bulk")] string varied)
    {
        Outcome outcome = Run($"sweep --geometry pipe --closure laminar --vary {varied}=10:20:2 {AsJson}").Exits(0);
        double product = outcome.Number("points/1/frictionFactor") * outcome.Number("points/1/reBulk");
        Assert.That(product, Is.EqualTo(64).Within(0.1).Percent);
        Assert.That(
            outcome.Number(varied == "re-tau" ? "points/1/reTau" : "points/1/reBulk"),
            Is.EqualTo(20).Within(1e-6)
        );
    }

    [Independent]
    [TestCase("--re-tau 194 --vary rotation=0:0.2:2")]
    [TestCase("--rotation 0.2 --vary re-tau=180:194:2")]
    public void A_sweep_under_rotation_ends_on_the_expected_answer(string line)
    {
        Outcome outcome = Run($"sweep {line} {Corrected} {AsJson}").Exits(0);
        Assert.That(outcome.Number("points/1/stressRatio"), Is.EqualTo(-0.4849).Within(0.006));
        Assert.That(outcome.Number("points/1/reTau"), Is.EqualTo(194).Within(1e-6));
    }

    [Test]
    public void Simulations_stand_beside_a_sweep_only_at_their_Reynolds_number()
    {
        static SweepResult At(double reTau) =>
            ParameterSweep.Run(
                Contender.Of(TurbulenceModel.BuiltIn("nikuradse")),
                RunInput.AtReTau(reTau),
                new SweepRange("rotation", -0.01, 0.05, 2)
            );

        IReadOnlyList<SimulatedRotation> shown = At(195).RotatingSimulations;
        Assert.That(shown.Select(dns => dns.Rotation), Is.EqualTo(new[] { -0.01, 0, 0.01, 0.05 }));
        Assert.That(shown[0].Values.Values[Observables.Utau1], Is.EqualTo(0.973));
        Assert.That(At(180).RotatingSimulations, Is.Empty);
        Assert.That(At(194).FrictionLaw, Is.Null);
    }

    [TestCase("pipe-550", "curvature")]
    [TestCase("rotation-0.05", "rotation")]
    public void A_budget_has_the_new_term_and_no_channel_beside_it(string id, string term)
    {
        Outcome outcome = Run($"budget --case {id} --closure stress-omega {AsJson}").Exits(0);
        Assert.That(outcome.Numbers($"equations/vv/terms/{term}").Max(Math.Abs), Is.GreaterThan(1e-6));
        Assert.That(outcome.IsNull("reference"));
    }

    [Test]
    public void A_sensitivity_under_rotation_is_the_slope_between_two_solves([Values("pressure", "bulk")] string drive)
    {
        string how = $"rotation-0.1 {Corrected} --drive {drive} {AsJson}";
        double RatioAt(string cr2) => Run($"solve --case {how} --set cr2={cr2}").Number("stressRatio");
        double slope = (RatioAt("12.12") - RatioAt("11.88")) / Math.Log(12.12 / 11.88);
        double found = Run($"sensitivity --only {how}").Exits(0).Number("cases/0/sensitivities/cr2/stress_ratio");
        Assert.That(found, Is.EqualTo(slope).Within(1).Percent);
    }

    [Test]
    public void A_grid_that_only_a_channel_allows_is_left_out_for_a_pipe()
    {
        Outcome outcome = Run($"grid-study --only pipe-180 --points 101 --stretching 0.05,0.3 {AsJson}").Exits(0);
        Assert.That(outcome.Number("invalidGrids/0/stretching"), Is.EqualTo(0.3));
        Assert.That(outcome.IsNull("cases/0/grids/0/picardConverged"));
    }

    [Test]
    public void A_pipe_has_an_uncertainty_on_a_grid_of_a_given_stretching()
    {
        const string How = "--closure spalart-allmaras --stretching 0.041";
        Write("pipe.csv", "id,H,Uw,G,nu,geometry,Uavg,wall_speed_uncertainty_m_s\na,2,0,-2,2e-4,pipe,23,0.1\n");
        Run($"validate --cases ~/pipe.csv {How} --uncertainty {AsJson}").Exits(0);
    }

    // Under G: Umax, Uavg and one stress, which fix Uavg/Uτ and the ratio. At rest, symmetry leaves one shape of three.
    [TestCase("rotation-0.1", Driving.Pressure, "umax uavg utau1 shape_25 shape_50 shape_75")]
    [TestCase("rotation-0.1", Driving.Bulk, "umax utau1 utau2 shape_25 shape_50 shape_75")]
    [TestCase("rotation-0", Driving.Pressure, "umax uavg shape_25")]
    [TestCase("rotation-0", Driving.Bulk, "umax utau1 shape_25")]
    [TestCase("pipe-5200", Driving.Pressure, "umax uavg u_10 u_30 u_100")]
    public void Each_measurement_counts_once_in_a_fit(string id, Driving driving, string expected)
    {
        ReferenceCase c = ReferenceCases.Rotation.Concat(ReferenceCases.Pipe).Single(each => each.Id == id);
        List<Observable> counted = CountedMeasurements.Of(
            Publications.DataOf(c),
            c.ConstraintsUnder(driving),
            c.Measurements,
            Enum.GetValues<MeasurementKind>()
        );
        Assert.That(counted.Select(each => each.Key), Is.EqualTo(expected.Split(' ')));
    }

    [TestCase("--only pipe-180 --fit a-plus", "experiments dns")]
    [TestCase($"--only rotation-0.01 --fit cr2 {Corrected}", "experiments dns pipe")]
    public void A_fit_is_checked_on_the_suites_that_it_did_not_see(string line, string expected)
    {
        Outcome outcome = Run($"calibrate {line} {AsJson}").Exits(0);
        IEnumerable<string> suites = outcome
            .At("heldOut")
            .EnumerateArray()
            .Select(each => each.GetProperty("suite").GetString());
        Assert.That(suites, Is.EqualTo(expected.Split(' ')));
    }
}
