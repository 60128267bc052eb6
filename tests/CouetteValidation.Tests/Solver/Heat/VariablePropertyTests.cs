using System.Globalization;

namespace CouetteValidation.Tests.Solver.Heat;

internal sealed class VariablePropertyTests
{
    private static readonly string[] Supported =
    [
        "laminar",
        "mixing-length",
        "nikuradse",
        "spalart-allmaras",
        "k-omega-1988",
        "k-omega-2006",
        "sst-1994",
        "sst-2003",
        "myong-kasagi",
        "abe-kondoh-nagano",
        "bsl",
    ];

    private static readonly Flow Channel = Flow.PressureDriven(2, 1 / 395.0, wallSpeed: 0, dpdx: -1);

    /// <summary>An ideal gas between a cold wall 1 and a hot wall 2.</summary>
    private static readonly Heating HotWall = new(0.7, ThermalCondition.Difference)
    {
        DensityExponent = -1,
        ViscosityExponent = 0.7,
        ConductivityExponent = 0.8,
        TemperatureRatio = 1.5,
    };

    /// <summary>One grid for flows whose default grids would differ.</summary>
    private static readonly SolverOptions FixedGrid = new() { Points = 201, Stretching = 0.06 };

    private static IEnumerable<TestCaseData> ExpectedRows() =>
        Repository
            .Table("expected-variable-properties.csv")
            .Select(row =>
                new TestCaseData(row).SetArgDisplayNames(
                    row["closure"],
                    row["scaling"],
                    row["heat_closure"],
                    row["case"]
                )
            );

    [Independent]
    [TestCaseSource(nameof(ExpectedRows))]
    public void The_independent_answers_are_met(Dictionary<string, string> row)
    {
        double Number(string key) => double.Parse(row[key], CultureInfo.InvariantCulture);
        PropertyScaling scaling = Enum.Parse<PropertyScaling>(row["scaling"].Replace("-", ""), ignoreCase: true);
        TurbulenceModel model = Model(row["closure"], scaling).WithHeat(HeatModel.BuiltIn(row["heat_closure"]));
        SolveResult result = SteadySolver.Solve(Simulated(row["case"]), model);

        Solution s = result.Solution;
        Dictionary<string, double?> found = new()
        {
            ["u_avg"] = s.Uavg,
            ["u_mid"] = s.Profile.U[result.Points / 2],
            ["nusselt"] = s.Heat.Nusselt,
            ["theta_mid"] = s.Heat.ThetaCentre,
            ["theta_bulk"] = s.Heat.ThetaBulk,
            ["temperature_mid"] = s.Heat.TemperatureCentre,
            ["temperature_bulk"] = s.Heat.TemperatureBulk,
        };
        using (Assert.EnterMultipleScope())
        {
            foreach (var (key, value) in found)
                Assert.That(value, Is.EqualTo(Number(key)).Within(Number("tolerance_percent")).Percent, key);
            Assert.That(result.Diagnosis, Is.Null);
            Assert.That(s.Heat.IsResolved);
        }
    }

    [Test]
    [Exact]
    public void A_laminar_liquid_with_a_source_has_its_exact_flow()
    {
        var heating = new Heating(1, ThermalCondition.Source) { ViscosityExponent = -1, HeatSource = 4 };
        Solution s = Solve(Flow.PressureDriven(2, 0.1, 0, -1).With(heating), Model("laminar"));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(s.Heat.TemperatureCentre, Is.EqualTo(3).Within(1e-9));
            Assert.That(s.Uavg, Is.EqualTo(6).Within(0.005).Percent);
        }
    }

    [Test]
    [Exact]
    public void Laminar_Couette_flow_between_two_temperatures_is_exact([Values(-3, 0, 3)] double wallSpeed)
    {
        // With b = c = 1, t² is linear in y and U is linear in t.
        Heating heating = HotWall with { ViscosityExponent = 1, ConductivityExponent = 1, TemperatureRatio = 3 };
        Solution s = Solve(Flow.PressureDriven(2, 0.1, wallSpeed, 0).With(heating), Model("laminar"));

        double stress = 0.1 * wallSpeed;
        double uTau2 = Sqrt(3 * Abs(stress));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(s.Heat.TemperatureCentre, Is.EqualTo(Sqrt(5)).Within(0.005).Percent);
            Assert.That(s.Tau2, Is.EqualTo(stress).Within(0.005).Percent);
            Assert.That(s.UTau2, Is.EqualTo(uTau2).Within(0.005).Percent);
            Assert.That(s.Profile.YPlus[^2], Is.EqualTo((2 - s.Profile.Y[^2]) * uTau2 / 0.9).Within(0.005).Percent);
        }
    }

    [Test]
    [Exact]
    public void At_a_constant_semi_local_Reynolds_number_the_scaled_flow_is_the_unheated_one(
        [Values("mixing-length", "spalart-allmaras", "sst-2003", "abe-kondoh-nagano")] string id
    )
    {
        Flow flow = Simulated("constant-retau-star");
        Solution heated = Solve(flow, Model(id), FixedGrid);
        Solution plain = Solve(flow.With(heating: null), Model(id), FixedGrid);

        int centre = FixedGrid.Points.Value / 2;
        Profile p = heated.Profile;
        double RootOfDensity(int node) => 1 / Sqrt(p.Temperature[node]);
        double transformed = Enumerable
            .Range(0, centre)
            .Sum(node => (p.U[node + 1] - p.U[node]) * (RootOfDensity(node) + RootOfDensity(node + 1)) / 2);
        Assert.That(transformed, Is.EqualTo(plain.Umax).Within(0.02).Percent);

        // The physical variables are the unheated ones over a power of √r.
        const int Node = 80;
        void AssertScaled(IReadOnlyList<double> values, IReadOnlyList<double> unheated, int power) =>
            Assert.That(
                values?[Node] * Pow(RootOfDensity(Node), power),
                Is.EqualTo(unheated?[Node]).Within(0.1).Percent
            );
        AssertScaled(p.EddyViscosity, plain.Profile.EddyViscosity, 1);
        AssertScaled(heated.Statistics.Uv, plain.Statistics.Uv, 2);
        AssertScaled(heated.Statistics.K, plain.Statistics.K, 2);
        AssertScaled(heated.Statistics.Dissipation, plain.Statistics.Dissipation, 3);
        Dictionary<string, int> powers = new()
        {
            ["nuTilde"] = 1,
            ["omega"] = 1,
            ["k"] = 2,
            ["epsilon"] = 3,
        };
        foreach (var (own, unheated) in p.Fields.Zip(plain.Profile.Fields))
            AssertScaled(own.Values, unheated.Values, powers[own.Field.Name]);
    }

    [Test]
    [Exact]
    public void The_flow_is_the_same_from_the_other_wall(
        [Values("mixing-length", "sst-2003", "myong-kasagi")] string id,
        [Values] PropertyScaling scaling,
        [Values(-0.3, 1)] double dpdx
    )
    {
        Flow flow = Flow.PressureDriven(2, 0.002, wallSpeed: 20, dpdx * 3).With(HotWall);
        Heating turned = HotWall with { Prandtl = 0.7 * Pow(1.5, 0.7 - 0.8), TemperatureRatio = 1 / 1.5 };
        Flow mirrored = Flow.PressureDriven(2, 0.002 * Pow(1.5, 1.7), wallSpeed: -20, dpdx * 3 * 1.5).With(turned);

        Solution s = Solve(flow, Model(id, scaling), FixedGrid);
        Solution other = Solve(mirrored, Model(id, scaling), FixedGrid);

        const int Node = 40;
        using (Assert.EnterMultipleScope())
        {
            AssertSame(other.Uavg + 20, s.Uavg);
            AssertSame(other.UTau1, s.UTau2);
            AssertSame(other.UTau2, s.UTau1);
            AssertSame(other.FirstYPlus, s.FirstYPlus);
            AssertSame(other.Heat.TemperatureCentre * 1.5, s.Heat.TemperatureCentre);
            AssertSame(other.Profile.YPlus[Node], s.Profile.YPlus[^(Node + 1)]);
            AssertSame(other.Profile.UPlus[Node], s.Profile.UPlus[^(Node + 1)]);
            AssertSame(other.Profile.EddyViscosity[Node], s.Profile.EddyViscosity[^(Node + 1)]);
        }
    }

    [Test]
    [Exact]
    public void Tiny_exponents_give_the_passive_scalar([ValueSource(nameof(Supported))] string id)
    {
        var passive = new Heating(2, ThermalCondition.Source) { HeatSource = 10 };
        Heating faint = passive with { DensityExponent = -1e-9, ViscosityExponent = 1e-9, ConductivityExponent = 1e-9 };
        Flow flow = Flow.PressureDriven(2, 0.002, wallSpeed: 5, dpdx: -1);

        Solution s = Solve(flow.With(faint), Model(id, PropertyScaling.Conventional), FixedGrid);
        Solution expected = Solve(flow.With(passive), Model(id), FixedGrid);

        AssertSame(s.Uavg, expected.Uavg);
        AssertSame(s.Heat.Nusselt, expected.Heat.Nusselt);
    }

    [Test]
    public void Every_kind_of_driving_gives_the_same_flow([Values(-1.5, 0.02, 1.5)] double dpdx)
    {
        TurbulenceModel model = Model("spalart-allmaras");
        Solution s = Solve(Flow.PressureDriven(2, 0.002, wallSpeed: 30, dpdx).With(HotWall), model, FixedGrid);
        Flow[] others =
        [
            Flow.BulkDriven(2, 0.002, wallSpeed: 30, s.Uavg),
            Flow.FromStressAndSpeed(2, 0.002, s.Tau1, wallSpeed: 30),
            Flow.FromStressAndSpeed(2, 0.002, s.Tau2, wallSpeed: 30, Wall.Upper),
            Flow.FromStressAndGradient(2, 0.002, s.Tau2, dpdx, Wall.Upper),
        ];

        foreach (Flow flow in others)
        {
            Solution other = Solve(flow.With(HotWall), model, FixedGrid);
            AssertSame(other.Tau1, s.Tau1);
            AssertSame(other.Heat.Nusselt, s.Heat.Nusselt);
        }
    }

    [Test]
    public void A_neighbour_shortens_the_solve_and_leaves_the_answer()
    {
        Flow flow = Simulated("gas-like");
        TurbulenceModel model = Model("k-omega-2006");
        TurbulenceModel changed = model.With("beta", 0.0715);

        SolveResult cold = SteadySolver.Solve(flow, changed);
        SolveResult warm = SteadySolver.Solve(flow, changed, new SolverOptions { Start = Solve(flow, model) });

        using (Assert.EnterMultipleScope())
        {
            Assert.That(warm.TotalIterations, Is.LessThan(cold.TotalIterations / 2));
            Assert.That(warm.Solution.Uavg, Is.EqualTo(cold.Solution.Uavg).Within(1e-7).Percent);
            Assert.That(warm.Stretching, Is.EqualTo(SteadySolver.Solve(flow, model).Stretching));
        }
    }

    [Test]
    public void The_default_grid_resolves_a_wall_2_of_lower_viscosity()
    {
        var liquid = new Heating(5, ThermalCondition.Difference) { ViscosityExponent = -6, TemperatureRatio = 1.6 };
        Assert.That(Solve(Channel.With(liquid), Model("spalart-allmaras")).FirstYPlus, Is.InRange(0.03, 0.05));
    }

    [Test]
    public void The_Couette_type_branch_ends_where_the_answer_jumps([Values(-1, 1)] int sign)
    {
        TurbulenceModel model = Model("mixing-length");
        Solution At(double wallSpeed) => Solve(Flow.PressureDriven(2, 0.001, wallSpeed, sign).With(HotWall), model);
        Wall high = sign < 0 ? Wall.Lower : Wall.Upper;
        Solution near = Solve(Flow.FromStressAndGradient(2, 0.001, 2.1, sign, high).With(HotWall), model);

        double end = BranchEnd.Find(near, model).WallSpeed;

        using (Assert.EnterMultipleScope())
        {
            Assert.That(At(1.002 * end).StressRatio, Is.Positive);
            Assert.That(At(0.998 * end).StressRatio, Is.Negative);
        }
    }

    [Test]
    public void Only_the_listed_closures_are_taken()
    {
        foreach (string id in TurbulenceModel.BuiltInIds.Except(Supported))
            Assert.That(
                () => Model(id).For(HotWall),
                Throws.TypeOf<InputException>().With.Message.StartWith($"{id} cannot")
            );

        var namesake = new TurbulenceModel("laminar", _ => new OwnClosure());
        Assert.That(() => namesake.For(HotWall), Throws.TypeOf<InputException>().With.Message.Contain("sst-2003"));
    }

    [Test]
    public void Whatever_assumes_constant_properties_declines()
    {
        Flow flow = Channel.With(HotWall);
        TurbulenceModel model = Model("spalart-allmaras");
        Solution s = Solve(flow, model);
        using Tangent unheated = Tangent.At(Solve(Channel, model));
        var picard = new SolverOptions { Method = SolverMethod.Picard };

        using (Assert.EnterMultipleScope())
        {
            Assert.That(Tangent.At(s), Is.Null);
            Assert.That(unheated.Nearby(flow), Is.Null);
            Assert.That(ExactSolutions.Find(flow, Model("mixing-length")), Is.Null);
            Assert.That(() => TransportBudgets.Of(s, model), Throws.TypeOf<InputException>());
            Assert.That(() => SteadySolver.Solve(flow, model, picard), Throws.TypeOf<InputException>());
        }
    }

    [Test]
    [Exact]
    public void A_sink_that_would_reach_absolute_zero_says_how_strong_it_may_be()
    {
        // With c = 0, laminar flow has t = 1 + φ/2 at the centre.
        var sink = new Heating(1, ThermalCondition.Source) { ViscosityExponent = 0.7, HeatSource = -3 };
        SolveResult result = SteadySolver.Solve(Channel.With(sink), Model("laminar"));

        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Converged, Is.False);
            Assert.That(result.Diagnosis.Cause, Is.EqualTo(SolveCause.Temperature));
            Assert.That(result.Diagnosis.Message, Does.Match(@"source of [-−]1\.99.*absolute zero"));
        }
    }

    [TestCase("abe-kondoh-nagano", false)]
    [TestCase("myong-kasagi", true)]
    public void A_lost_wall_dissipation_is_named(string id, bool converges)
    {
        SolveResult result = SteadySolver.Solve(
            Simulated("gas-like"),
            Model(id),
            new SolverOptions { Points = converges ? 145 : 101 }
        );

        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Converged, Is.EqualTo(converges));
            Assert.That(result.Diagnosis?.Message, Does.Contain("dissipation on a wall has fallen"));
        }
    }

    [Test]
    public void A_solve_that_is_cut_short_has_no_answer()
    {
        Flow flow = Channel.With(HotWall);
        int needed = SteadySolver.Solve(flow, Model("spalart-allmaras")).TotalIterations;

        SolveResult result = SteadySolver.Solve(flow, Model("spalart-allmaras"), new() { MaxIterations = needed - 1 });

        using (Assert.EnterMultipleScope())
        {
            Assert.That(result.Converged, Is.False);
            Assert.That(result.Diagnosis.Cause, Is.EqualTo(SolveCause.IterationLimit));
        }
    }

    [Test]
    public void The_history_follows_the_temperature_and_leaves_the_answer()
    {
        Flow flow = Channel.With(HotWall);
        SolveResult result = SteadySolver.Solve(flow, Model("bsl"), new SolverOptions { KeepsHistory = true });

        double[] residuals = [.. result.History.Select(step => step.Residuals["temperature"])];
        using (Assert.EnterMultipleScope())
        {
            Assert.That(residuals[0], Is.GreaterThan(1e-3));
            Assert.That(residuals[^1], Is.LessThan(1e-10));
            Assert.That(result.Solution.Uavg, Is.EqualTo(Solve(flow, Model("bsl")).Uavg));
        }
    }

    /// <summary>COUETTE_RANDOM_FLOWS=2000 gives the figure in the manual.</summary>
    [Test]
    public void Random_flows_converge_or_say_why_not()
    {
        int count = RandomFlows.Count;
        var random = new Random(25);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();

        List<string> failures = [];
        for (int i = 0; i < count; i++)
        {
            // Gases and liquids in turn, with temperatures up to about three times wall 1's.
            double prandtl = 0.005 * Pow(200_000, random.NextDouble());
            Heating fluid =
                random.Next(2) == 0
                    ? new Heating(prandtl)
                    {
                        DensityExponent = -1,
                        ViscosityExponent = 0.7,
                        ConductivityExponent = 0.7,
                    }
                    : new Heating(prandtl) { ViscosityExponent = Between(-2, 0) };
            Heating heating =
                random.Next(2) == 0
                    ? fluid with
                    {
                        Thermal = ThermalCondition.Source,
                        HeatSource = Between(0.1, 4) * (1 + 10 * Sqrt(prandtl)),
                    }
                    : fluid with
                    {
                        Thermal = ThermalCondition.Difference,
                        TemperatureRatio = Pow(3, Between(-1, 1)),
                    };
            Flow flow = Flow.PressureDriven(2, 1 / (150 * Pow(40, random.NextDouble())), Between(-20, 20), -1)
                .With(heating);
            string id = Supported[1 + i % (Supported.Length - 1)];
            SolveResult result = SteadySolver.Solve(flow, Model(id, (PropertyScaling)random.Next(2)));

            if (result.Converged)
                Assert.That(result.Solution.Profile.Temperature, Is.All.InRange(1e-3, 1e3), $"{id} in {flow}");
            else
                failures.Add($"{id}: {result.Diagnosis.Message}");
        }

        TestContext.Out.WriteLine($"{count - failures.Count} of {count} converged.\n{string.Join('\n', failures)}");
        Assert.That(failures, Has.Count.LessThanOrEqualTo(count / 20));
        if (RandomFlows.AreThoseOfManual)
            Assert.That(count - failures.Count, Is.EqualTo(1961), "The manual gives this count.");
    }

    private static void AssertSame(double? value, double? expected) =>
        Assert.That(value, Is.Not.Null.And.EqualTo(expected).Within(1e-5).Percent);

    private static Flow Simulated(string id) => ReferenceCases.VariableProperties.Single(c => c.Id == id).ToFlow();

    private static TurbulenceModel Model(string id, PropertyScaling scaling = PropertyScaling.SemiLocal) =>
        TurbulenceModel.BuiltIn(id).WithScaling(scaling);

    private static Solution Solve(Flow flow, TurbulenceModel model, SolverOptions options = null)
    {
        SolveResult result = SteadySolver.Solve(flow, model, options);
        Assert.That(result.Converged, $"{result.Failure} {result.Diagnosis}");
        return result.Solution;
    }

    private sealed class OwnClosure : Closure
    {
        public override Dual EddyViscosity(Point p) => 0;
    }
}
