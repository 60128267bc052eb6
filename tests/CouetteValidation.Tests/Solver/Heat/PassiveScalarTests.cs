using System.Globalization;

namespace CouetteValidation.Tests.Solver.Heat;

internal sealed class PassiveScalarTests
{
    private static IEnumerable<TestCaseData> ExpectedRows() =>
        Repository
            .Table("expected-heat.csv")
            .Select(row =>
                new TestCaseData(row).SetArgDisplayNames(
                    row["closure"],
                    row["heat_closure"],
                    row["case"],
                    row["thermal"]
                )
            );

    [Exact]
    [TestCase(0, -1, ThermalCondition.Flux, 70.0 / 17)]
    [TestCase(0, -1, ThermalCondition.Source, 5)]
    [TestCase(0, 1, ThermalCondition.Difference, 2)]
    [TestCase(3, 0, ThermalCondition.Flux, 2.5)]
    [TestCase(-3, 0, ThermalCondition.Source, 6)]
    [TestCase(3, 0, ThermalCondition.Difference, 1.5)]
    public void Laminar_flow_has_its_exact_Nusselt_number(
        double wallSpeed,
        double dpdx,
        ThermalCondition thermal,
        double nusselt
    )
    {
        foreach (double prandtl in new[] { 0.01, 7 })
        {
            Flow flow = Flow.PressureDriven(2, 0.1, wallSpeed, dpdx).With(new Heating(prandtl, thermal));
            Assert.That(Solve(flow, "laminar").Heat.Nusselt, Is.EqualTo(nusselt).Within(1e-4).Percent);
        }
    }

    [Independent]
    [TestCaseSource(nameof(ExpectedRows))]
    public void The_independent_answers_are_met(Dictionary<string, string> row)
    {
        double Number(string key) => double.Parse(row[key], CultureInfo.InvariantCulture);
        ReferenceCase c = ReferenceCases.Heat.Concat(ReferenceCases.Experiments).Single(each => each.Id == row["case"]);
        var heating = new Heating(Number("prandtl"), Enum.Parse<ThermalCondition>(row["thermal"], ignoreCase: true));
        Solution s = Solve(c.ToFlow().With(heating), row["closure"], row["heat_closure"]);

        using (Assert.EnterMultipleScope())
        {
            double tolerance = Number("tolerance_percent");
            Assert.That(s.Heat.ThetaBulk, Is.EqualTo(Number("theta_bulk")).Within(tolerance).Percent);
            foreach (
                string key in new[] { "nusselt", "theta_10", "theta_30", "theta_100", "theta_mid" }.Where(key =>
                    row[key] != ""
                )
            )
                Assert.That(Observables.Named(key).Of(s), Is.EqualTo(Number(key)).Within(tolerance).Percent, key);
        }
    }

    [Test]
    [Independent]
    public void The_step_at_the_mixing_lengths_cusp_is_resolved_on_the_default_grid()
    {
        // The grid-converged value of expected-heat.csv, which the midpoint rule misses by 1.3 %.
        Flow channel = Flow.PressureDriven(2, 1 / 395.0, 0, -1).With(new Heating(0.71, ThermalCondition.Difference));
        Assert.That(Solve(channel, "mixing-length").Heat.Nusselt, Is.EqualTo(28.237).Within(0.1).Percent);
    }

    [Test]
    [Exact]
    public void With_equal_diffusivities_the_temperature_is_the_velocity([Values] bool isCouette)
    {
        // Reynolds' analogy holds with a uniform source in a channel, and with two temperatures in Couette flow.
        Flow flow = isCouette ? Flow.PressureDriven(2, 1 / 300.0, 40, 0) : Flow.PressureDriven(2, 1 / 300.0, 0, -1);
        flow = flow.With(new Heating(1, isCouette ? ThermalCondition.Difference : ThermalCondition.Source));
        Solution s = SteadySolver
            .Solve(flow, TurbulenceModel.BuiltIn("sst-2003").WithHeat().With("prandtl-t", 1))
            .Solution;
        Assert.That(s.Profile.ThetaPlus, Is.EqualTo(s.Profile.U.Select(u => u / s.UTau1)).Within(1e-7));
        Assert.That(s.Profile.TurbulentPrandtl.Skip(1).SkipLast(1), Is.All.EqualTo(1).Within(1e-12));
    }

    [Test]
    [Exact]
    public void A_mirrored_flow_has_the_mirrored_temperature([Values("mixing-length", "k-omega-2006")] string id)
    {
        // With two wall temperatures only the diffusivity matters, and the other wall's frame turns G round.
        var heating = new Heating(2, ThermalCondition.Difference) { TemperatureRatio = 2 };
        IReadOnlyList<double> T(double dpdx) =>
            Solve(Flow.PressureDriven(2, 1 / 400.0, 9, dpdx).With(heating), id).Profile.Temperature;
        Assert.That(T(1), Is.EqualTo(T(-1).Reverse().Select(t => 3 - t)).Within(1e-8));
    }

    [Test]
    [Exact]
    public void A_laminar_channel_with_a_source_peaks_at_one_plus_half_of_it()
    {
        Flow Heated(double source) =>
            Flow.PressureDriven(2, 0.1, 0, -1).With(new Heating(3, ThermalCondition.Source) { HeatSource = source });
        HeatSolution heat = Solve(Heated(4), "laminar").Heat;
        Assert.That(new[] { heat.TemperatureCentre, heat.TemperatureBulk }, Is.EqualTo(new[] { 3, 2.6 }).Within(1e-6));
        Assert.That(
            () => Solve(Heated(-2.1), "laminar"),
            Throws.TypeOf<InputException>().With.Message.Contains("absolute zero")
        );
    }

    [Test]
    public void Without_a_net_flow_there_is_no_bulk_temperature_and_no_uniform_flux()
    {
        Flow flow = Flow.BulkDriven(2, 1 / 400.0, 20, 0);
        HeatSolution heat = Solve(flow.With(new Heating(1, ThermalCondition.Difference)), "sst-2003").Heat;
        Assert.That(new[] { heat.Nusselt, heat.ThetaBulk }, Is.All.Null);
        Assert.That(heat.ThetaCentre, Is.Positive);
        Assert.That(() => Solve(flow.With(new Heating(1)), "sst-2003"), Throws.TypeOf<InputException>());
    }

    [Test]
    public void Only_the_pairs_that_have_their_inputs_are_accepted(
        [ValueSource(typeof(TurbulenceModel), nameof(TurbulenceModel.BuiltInIds))] string id
    )
    {
        string[] expected = id switch
        {
            "k-epsilon-wall-functions" => [],
            "ebrsm" or "ssg-lrr-omega" or "stress-omega" => ["ggdh"],
            "earsm-hellsten" => ["constant-prandtl", "kays-crawford", "kays", "ggdh"],
            _ => ["constant-prandtl", "kays-crawford", "kays"],
        };
        foreach (string heat in HeatModel.BuiltInIds)
        {
            TurbulenceModel Pair() => TurbulenceModel.BuiltIn(id).WithHeat(HeatModel.BuiltIn(heat));
            Assert.That(
                Pair,
                expected.Contains(heat) ? Throws.Nothing : Throws.TypeOf<InputException>().With.Message.Contains(id)
            );
        }
    }

    [Test]
    public void A_heat_closure_that_gives_no_diffusivity_fails_the_solve([Values(-1, double.NaN)] double value)
    {
        TurbulenceModel model = TurbulenceModel
            .BuiltIn("mixing-length")
            .WithHeat(new HeatModel("mine", _ => new Fixed(value)));
        SolveResult result = SteadySolver.Solve(Flow.PressureDriven(2, 0.002, 0, -1).With(new Heating(1)), model);
        Assert.That(
            result.Failure,
            Does.StartWith("the heat closure mine gave").And.Contain("eddy diffusivity at y =")
        );
    }

    [Test]
    public void Random_flows_converge_with_a_passive_scalar()
    {
        // The flows of the transport closures take most of the time, so each is a twentieth of the whole.
        string[] closures =
        [
            .. Enumerable.Repeat("mixing-length", 10),
            .. Enumerable.Repeat("nikuradse", 6),
            "laminar",
            "spalart-allmaras",
            "sst-2003",
            "ebrsm",
        ];
        var random = new Random(25);
        for (int i = 0; i < 2000; i++)
        {
            double LogUniform(double low, double high) => low * Pow(high / low, random.NextDouble());
            var heating = new Heating(LogUniform(0.005, 1000), (ThermalCondition)(i % 3));
            Flow flow = Flow.PressureDriven(
                2,
                1 / LogUniform(150, 10_000),
                80 * random.NextDouble() - 40,
                2 * random.NextDouble() - 1
            );
            string id = closures[i % closures.Length];
            Solution s = Solve(flow.With(heating), id, id == "ebrsm" ? "ggdh" : HeatModel.BuiltInIds[random.Next(3)]);
            double[] values = [s.Heat.Nusselt.Value, s.Heat.ThetaBulk.Value, .. s.Profile.ThetaPlus];
            Assert.That(values.All(double.IsFinite), $"{id} in {flow}");
        }
    }

    private static Solution Solve(Flow flow, string id, string heat = "constant-prandtl") =>
        SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id).WithHeat(HeatModel.BuiltIn(heat))).Solution;

    private sealed class Fixed(double value) : HeatClosure
    {
        public override double EddyDiffusivity(HeatPoint p) => value;
    }
}
