using System.Globalization;
using CouetteValidation.Reports;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Tests.Cli;

/// <summary>Heat transfer in the jobs on one flow: solve, sweep and grid-study, and those that refuse it.</summary>
internal sealed class HeatCommandTests : ToolFixture
{
    private const string Quietly = "--no-report --format json";
    private const string Laminar = "--closure laminar --prandtl 3";

    [Exact]
    [TestCase("--re-tau 10", 70.0 / 17)]
    [TestCase("--re-bulk 100 --thermal source", 5)]
    [TestCase("--gap 1 --nu 0.1 --bulk-velocity 2 --thermal difference", 2)]
    [TestCase("--gap 1 --nu 0.1 --wall-speed 2", 2.5)]
    [TestCase("--gap 1 --nu 0.1 --wall-stress 0.2 --dpdx 0 --thermal source", 6)]
    [TestCase("--gap 1 --nu 0.1 --wall-stress 0.2 --wall-speed 2 --thermal difference", 1.5)]
    public void Any_way_of_stating_a_flow_takes_heat(string flow, double nusselt)
    {
        Outcome solve = Run($"solve {flow} {Laminar} --format json").Exits(0);
        Assert.That(solve.Number("heat/nusselt"), Is.EqualTo(nusselt).Within(0.01).Percent);
        Assert.That(solve.IsNull("heat/temperatureBulk"));
    }

    [Test]
    [Exact]
    public void The_profile_ends_with_the_temperatures()
    {
        // Conduction alone gives T/T1 = 1 + φ η (2 − η)/2 and θ⁺ = Pr y⁺ (1 − η/2), with η = 2y/H.
        List<string[]> rows = CsvText.Rows(
            Run($"solve --re-tau 10 {Laminar} --thermal source --heat-source 4 --format csv").Exits(0).Output
        );
        double[] centre = [.. rows[rows.Count / 2][^2..].Select(Parsed)];
        Assert.That(rows[0][^2..], Is.EqualTo(["thetaPlus", "temperature"]));
        Assert.That(centre, Is.EqualTo([15.0, 3.0]).Within(1e-6));
    }

    [Test]
    [Independent]
    public void Extrapolation_removes_the_grid_error_from_the_heat()
    {
        // The default grid leaves this closure's Nu more than 0.5 % low.
        Dictionary<string, string> expected = Expected("sst-1994", "flux-395-pr10");
        Outcome solve = Run(
            "solve --case flux-395-pr10 --closure sst-1994 --heat-closure kays-crawford --extrapolate --format json"
        );
        Assert.That(solve.Number("heat/nusselt"), Is.EqualTo(Parsed(expected["nusselt"])).Within(0.03).Percent);
        Assert.That(solve.Number("heat/thetaBulk"), Is.EqualTo(Parsed(expected["theta_bulk"])).Within(0.03).Percent);
        Assert.That(solve.Number("heat/thetaCentre"), Is.EqualTo(Parsed(expected["theta_mid"])).Within(0.03).Percent);
        Assert.That(solve.Number("heat/gridUncertainty/nusselt"), Is.Positive.And.LessThan(0.02));
        Assert.That(solve.Number("gridUncertainty/nusselt"), Is.EqualTo(solve.Number("heat/gridUncertainty/nusselt")));
    }

    [Test]
    public void A_flow_without_an_answer_or_a_net_flow_has_no_Nusselt_number()
    {
        Outcome failed = Run("solve --case flux-180-pr0.71 --closure v2f --max-iterations 1 --format json").Exits(1);
        Assert.That(failed.IsNull("heat"));
        Outcome still = Run($"solve --gap 1 --nu 1 --wall-speed 1 --bulk-velocity 0 {Laminar} --thermal source");
        Assert.That(still.Exits(0).Text, Does.Contain("no Nusselt number"));
    }

    [Test]
    public void The_band_of_Nu_spans_the_draws_and_widens_by_the_discrepancy_of_heat()
    {
        Flow flow = RunInput.AtReTau(180).ToFlow().With(new Heating(Prandtl: 0.71));
        var model = TurbulenceModel.BuiltIn("mixing-length");
        double NusseltAt(double prandtl) =>
            SingleFlow.Solve(flow, model.WithHeat().With("prandtl-t", prandtl)).Heat.Nusselt.Value;
        PosteriorDraw DrawAt(double prandtl) =>
            new(
                new Dictionary<string, double> { ["prandtl-t"] = prandtl },
                new Dictionary<MeasurementKind, double> { [MeasurementKind.Heat] = 0.05 }
            );

        var bands = PredictionBands.Of(flow, model, [DrawAt(0.8), DrawAt(0.9)]);
        Band band = bands[Observables.Named("nusselt")];
        Assert.That(band.LowOfCoefficients, Is.EqualTo(NusseltAt(0.9)).Within(1e-6));
        Assert.That(band.HighOfCoefficients, Is.EqualTo(NusseltAt(0.8)).Within(1e-6));
        Assert.That(band.High / band.HighOfCoefficients, Is.InRange(1.05, 1.1));
        string text = SolveReport.Of(SingleFlow.Solve(flow, model).With(bands)).ToText(ReportFormat.Json);
        Assert.That(new Outcome(0, text, "").Number("bands/nusselt/low"), Is.EqualTo(band.Low));
    }

    [TestCase("--re-tau 180", "prandtl=0.1:10:3:log", "--prandtl ")]
    [TestCase("--case 3 --thermal source --drive bulk", "prandtl=1:2:2", "--prandtl ")]
    [TestCase("--prandtl 2 --thermal difference", "re-bulk=6000:9000:2", "--re-bulk ")]
    [TestCase("--case flux-180-pr0.71 --heat-closure kays", "c-kays=0.5:1:2", "--set c-kays=")]
    [TestCase(
        "--re-tau 180 --prandtl 1 --thermal source --heat-source 9 --scaling conventional",
        "density-exponent=0:-1:3",
        "--density-exponent "
    )]
    public void Each_point_of_a_sweep_has_the_heat_that_solve_gives(string options, string vary, string option)
    {
        Outcome sweep = Run($"sweep {options} --vary {vary} {Quietly}").Exits(0);
        for (int i = 0; i < sweep.At("points").GetArrayLength(); i++)
        {
            Outcome solve = Run($"solve {options} {option}{sweep.At($"points/{i}/value")} --format json").Exits(0);
            foreach (string key in new[] { "nusselt", "thetaBulk", "thetaCentre" })
                Assert.That(sweep.Number($"points/{i}/{key}"), Is.EqualTo(solve.Number($"heat/{key}")).Within(1e-4));
        }
    }

    [Test]
    public void A_sweep_goes_on_past_a_point_where_the_heat_has_nowhere_to_go()
    {
        Outcome sweep = Run($"sweep --gap 1 --nu 1 --wall-speed 1 {Laminar} --vary bulk-velocity=0:0.5:2 {Quietly}");
        Assert.That(sweep.Exits(1).At("points/0/failure").GetString(), Does.Contain("no net flow"));
        Assert.That(sweep.Number("points/1/nusselt"), Is.EqualTo(2.5).Within(1e-4));
    }

    [Test]
    public void A_sweep_shows_only_the_simulations_that_lie_on_it()
    {
        IEnumerable<string> Beside(RunInput flow, string name, double first) =>
            ParameterSweep
                .Run(Contender.Of(TurbulenceModel.BuiltIn("mixing-length")), flow, new(name, first, 2 * first, 2))
                .Simulations.Select(dns => dns.CaseId);

        var air = new RunInput { Heating = new Heating(0.7, ThermalCondition.Difference) };
        Assert.That(
            Beside(air, "re-bulk", 6000),
            Is.EqualTo(["difference-150-pr0.71", "difference-395-pr0.71", "difference-1000-pr0.71"])
        );
        Assert.That(Beside(RunInput.AtReTau(150), "prandtl", 1), Is.EqualTo(["flux-150-pr0.025", "flux-150-pr0.71"]));
        Assert.That(Beside(RunInput.AtReTau(300), "prandtl", 1), Is.Empty);
        Assert.That(Beside(air with { Gap = 1, WallSpeed = 1 }, "nu", 1e-4), Is.Empty);

        var liquid = new Heating(1, ThermalCondition.Source) { ViscosityExponent = -1 };
        Assert.That(
            Beside(RunInput.AtReTau(150) with { Heating = liquid }, "heat-source", 10),
            Is.EqualTo(["liquid-like"])
        );
    }

    [Test]
    [Independent]
    public void A_grid_study_counts_the_error_of_Nu()
    {
        double converged = Parsed(Expected("mixing-length", "flux-395-pr10")["nusselt"]);
        Outcome study = Run(
            "grid-study --only flux-395-pr10 --heat-closure kays-crawford --points 61 --stretching 0 --method newton "
                + Quietly
        );
        double extrapolated = study.Exits(0).Number("cases/0/quantities/nusselt/extrapolated");
        Assert.That(extrapolated, Is.EqualTo(converged).Within(0.03).Percent);
        double error = Abs(study.Number("cases/0/grids/0/nusselt") / converged - 1);
        Assert.That(study.Number("cases/0/grids/0/error"), Is.AtLeast(0.99 * error));
        Assert.That(error, Is.GreaterThan(Abs(study.Number("cases/0/grids/0/uavg") / 16.11 - 1)));
    }

    [Test]
    public void A_grid_that_costs_accuracy_in_Nu_is_warned_of()
    {
        const string Oil = "--closure k-omega-1988 --re-tau 180";
        const string Thin = "this grid is too coarse for the temperature";
        Assert.That(Run($"solve {Oil} --prandtl 10").Error, Is.Empty);
        Assert.That(Run($"solve {Oil} --prandtl 5000").Error, Does.Contain(Thin).And.Contain("--extrapolate"));
        Assert.That(Run($"sweep {Oil} --vary prandtl=1:5000:2 --no-report").Text, Does.Contain($"5000, {Thin}"));
        Assert.That(Run("solve --re-tau 395 --prandtl 10 --points 41 --stretching 0").Error, Does.Contain("% in Nu"));
    }

    [Test]
    [Exact]
    public void The_viscous_stress_that_is_drawn_has_the_local_viscosity()
    {
        var liquid = new Heating(1, ThermalCondition.Source) { ViscosityExponent = -1, HeatSource = 60 };
        Flow flow = RunInput.AtReTau(150).ToFlow().With(liquid);
        Solution solution = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn("mixing-length")).Solution;
        Profile profile = solution.Profile;
        int node = profile.Y.Count / 8;
        double shear = (profile.U[node + 1] - profile.U[node - 1]) / (profile.Y[node + 1] - profile.Y[node - 1]);

        Figure figure = ProfileFigures.Stress(FlowCurves.Of(solution), isSupplied: false);
        double drawn = figure.Traces[^1].Points.MinBy(point => Abs(point.X - profile.Y[node] / flow.Gap)).Y;
        Assert.That(drawn, Is.EqualTo(flow.Nu / profile.Temperature[node] * shear).Within(1).Percent);
    }

    [Test]
    public void A_grid_study_diagnoses_a_solve_that_failed()
    {
        const string Study =
            "grid-study --only 3 --closure spalart-allmaras --points 41 --stretching 0.2 --method newton "
            + "--max-iterations 1 --no-report";
        Assert.That(Run(Study).Text, Does.Contain("did not converge").And.Contain("Raise --max-iterations"));
        Assert.That(Run($"{Study} --format json").At("cases/0/grids/0/diagnosis/cause").GetString(), Is.Not.Empty);
    }

    [TestCase("solve --re-tau 180 --thermal source", "Give --prandtl")]
    [TestCase("solve --re-tau 180 --prandtl 0", "from 0.001 to 100,000")]
    [TestCase("solve --re-tau 180 --pr 1", "as --prandtl")]
    [TestCase("solve --re-tau 180 --prt 1", "--set prandtl-t")]
    [TestCase("solve --case flux-395-pr1 --prandtl 2", "has its own heat transfer")]
    [TestCase("sweep --re-tau 180 --prandtl 1 --vary thermal=0:2:3", "one for each value of --thermal")]
    [TestCase("sweep --re-tau 180 --vary prandtl-t=0.7:1:3", "Give --prandtl")]
    [TestCase("sweep --re-tau 180 --prandtl 1 --vary c-kays=0.7:1:3", "--heat-closure")]
    [TestCase("sweep --re-tau 180 --vary prandtl=1:1e6:3", "At prandtl = ")]
    [TestCase("sweep --case flux-395-pr1 --vary prandtl=1:2:3 --thermal source", "has its own heat transfer")]
    [TestCase("sweep --re-tau 180 --vary prandtl=1:2:3 --closure k-epsilon-wall-functions", "thermal wall function")]
    [TestCase("sweep --case gas-like --vary prandtl=1:2:3 --closure v2f", "variable properties")]
    [TestCase("sweep --case gas-like --vary prandtl=1:2:3 --method picard", "--method picard")]
    [TestCase("grid-study --only gas-like --points 41 --stretching 0.3 --method picard", "--method picard")]
    [TestCase("budget --closure sst-2003 --case flux-395-pr1", "does not cover heat transfer")]
    [TestCase("budget --closure sst-2003 --case gas-like", "needs constant properties")]
    [TestCase("budget --closure sst-2003 --re-tau 180 --prandtl 1", "covers no heat transfer")]
    [TestCase("a-priori --case flux-395-pr1", "does not cover heat transfer")]
    [TestCase("a-priori --case channel-395 --heat-closure kays", "covers no heat transfer")]
    [TestCase("export openfoam ~/runs --model kOmegaSST --suite heat", "does not cover heat transfer")]
    [TestCase("export openfoam ~/runs --model kOmegaSST --prandtl 1", "solves no temperature")]
    [TestCase("transient --prandtl 1", "covers no heat transfer")]
    public void A_mistake_gets_one_message_and_writes_nothing(string line, string words)
    {
        Run($"{line} --out ~/out").IsRefused(words);
        Assert.That(Directory.GetFileSystemEntries(Folder), Is.Empty);
    }

    [Test]
    public void The_library_refuses_a_heated_flow_where_it_would_pass_over_the_heat()
    {
        Flow flow = RunInput.AtReTau(395).ToFlow().With(new Heating(Prandtl: 1));
        var model = TurbulenceModel.BuiltIn("sst-2003");
        Assert.That(() => Budget.Of(flow, model), Throws.TypeOf<InputException>().With.Message.Contain("heat"));
        Assert.That(() => APriori.SimulationOf(flow), Throws.TypeOf<InputException>().With.Message.Contain("heat"));
    }

    private static double Parsed(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Dictionary<string, string> Expected(string closure, string id) =>
        Repository.Table("expected-heat.csv").Single(row => row["closure"] == closure && row["case"] == id);
}
