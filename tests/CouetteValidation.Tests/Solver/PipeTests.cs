using System.Globalization;
using MathNet.Numerics;

namespace CouetteValidation.Tests.Solver;

internal sealed class PipeTests
{
    private static IEnumerable<string> Ids => TurbulenceModel.BuiltInIdsFor([]);

    [Test]
    [Independent]
    public void The_independent_answers_are_met([ValueSource(nameof(Ids))] string id)
    {
        var rows = Repository.Table("expected-pipe.csv").Where(row => row["closure"] == id).ToList();
        Assert.That(rows, Has.Count.EqualTo(7));
        using var scope = Assert.EnterMultipleScope();
        foreach (Dictionary<string, string> row in rows)
        {
            double Number(string key) => double.Parse(row[key], CultureInfo.InvariantCulture);
            Solution s = Solve(ReferenceCases.Pipe.Single(c => c.Id == row["case"]).ToFlow(), id);
            Assert.That($"{s.Cells}", Is.EqualTo(row["cells"]), row["case"]);
            Assert.That(
                new[] { s.Umax, s.Uavg, s.UTau1, s.UTau2 },
                Is.EqualTo(new[] { "umax_m_s", "uavg_m_s", "utau1_m_s", "utau2_m_s" }.Select(Number))
                    .Within(100 * Number("tolerance"))
                    .Percent,
                row["case"]
            );
            foreach (
                string key in new[] { "k_peak", "k_mid", "uu_share_mid", "vv_share_mid" }.Where(key => row[key] != "")
            )
                Assert.That(
                    Observables.Named(key).Of(s),
                    Is.EqualTo(Number(key)).Within(100 * Number("k_tolerance")).Percent,
                    $"{row["case"]} {key}"
                );
        }
    }

    [Test]
    [Exact]
    public void Laminar_flow_is_exact_on_any_grid([Values(5, 41)] int points, [Values] bool imposesBulk)
    {
        const double Radius = 0.3;
        const double Nu = 0.02;
        const double Dpdx = -1.7;
        const double Umax = -Dpdx * Radius * Radius / (4 * Nu);
        Flow flow = imposesBulk
            ? Flow.BulkDriven(2 * Radius, Nu, 0, Umax / 2)
            : Flow.PressureDriven(2 * Radius, Nu, 0, Dpdx);
        Solution s = Solve(flow.In(FlowGeometry.Pipe), "laminar", new() { Points = points, Stretching = 0.1 });

        Assert.That(s.Profile.Y, Has.Count.EqualTo(points));
        Assert.That(s.Profile.Y[^1], Is.EqualTo(Radius));
        Assert.That(
            s.Profile.U,
            Is.EqualTo(s.Profile.Y.Select(y => Umax * (1 - Pow(1 - y / Radius, 2)))).Within(1e-12)
        );
        Assert.That(s.Profile.Stress, Is.EqualTo(s.Profile.Y.Select(y => -Dpdx * (Radius - y) / 2)).Within(1e-12));
        Assert.That(
            new[] { s.Umax, s.Uavg, s.Dpdx, s.StressRatio, s.FrictionFactor * s.BulkReynolds, s.WallSpeed },
            Is.EqualTo(new[] { Umax, Umax / 2, Dpdx, -1, 64, 0 }).Within(1e-11)
        );
    }

    [Test]
    [Exact]
    public void The_mixing_length_converges_to_its_quadrature()
    {
        // Nikuradse's length, in wall units, against e = r/R.
        const double ReTau = 1000;
        static double Shear(double e)
        {
            double length = (0.14 - 0.08 * e * e - 0.06 * Pow(e, 4)) * (1 - Exp(-(1 - e) * ReTau / 26));
            return 2 * e / (1 / ReTau + Sqrt(1 / (ReTau * ReTau) + 4 * length * length * e));
        }

        Solution s = Solve(AtReTau(ReTau), "nikuradse", new() { Points = 8001 });
        Assert.That(s.Umax, Is.EqualTo(Integrate.DoubleExponential(Shear, 0, 1, 1e-10)).Within(1e-3).Percent);
        Assert.That(
            s.Uavg,
            Is.EqualTo(Integrate.DoubleExponential(e => e * e * Shear(e), 0, 1, 1e-10)).Within(1e-3).Percent
        );
        Assert.That(s.Profile.EddyViscosity[^1], Is.Zero);
    }

    [Test]
    [Exact]
    public void Either_drive_and_either_direction_give_the_same_pipe([ValueSource(nameof(Ids))] string id)
    {
        Solution forward = Solve(AtReTau(550), id);
        SolveResult solved = SteadySolver.Solve(AtReTau(550), TurbulenceModel.BuiltIn(id));
        SolverOptions grid = forward.Cells is { } rings
            ? new() { Cells = rings }
            : new() { Points = solved.Points, Stretching = solved.Stretching };
        Solution back = Solve(Flow.BulkDriven(2, 1 / 550.0, 0, -forward.Uavg).In(FlowGeometry.Pipe), id, grid);

        Assert.That(back.Dpdx, Is.EqualTo(2).Within(1e-7));
        Assert.That(back.Profile.U, Is.EqualTo(forward.Profile.U.Select(u => -u)).Within(1e-6));
        Assert.That(back.Statistics.Uv, Is.EqualTo(forward.Statistics.Uv.Select(uv => -uv)).Within(1e-6));
        Assert.That(forward.Statistics.Uv[^1], Is.Zero);
    }

    [Test]
    [Exact]
    public void On_the_axis_the_two_stresses_across_the_flow_are_equal(
        [Values("stress-omega", "ssg-lrr-omega", "ebrsm")] string id
    )
    {
        Solution s = Solve(AtReTau(360), id, new() { Points = 801 });
        Assert.That(s.Statistics.Vv[^1], Is.EqualTo(s.Statistics.Ww[^1]).Within(0.1).Percent);
    }

    [Test]
    public void Random_flows_converge_in_a_pipe([ValueSource(nameof(Ids))] string id)
    {
        // 100 for each of the twenty closures.
        var random = new Random(id.Sum(letter => letter));
        for (int count = 0; count < 100; count++)
        {
            Flow flow = RandomDucts.Pipe(random);
            SolveResult result = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id));
            Assert.That(result.Failure, Is.Null, $"{flow}");
            Assert.That(result.Solution.IsCollapsed || result.Solution.NeedsFloor, Is.False, $"{flow}");
        }
    }

    [Test]
    [Independent]
    public void The_manuals_stress_closure_is_the_built_in_one_in_a_pipe_and_under_rotation([Values] bool isPipe)
    {
        Flow flow = isPipe ? AtReTau(360) : RunInput.AtReTau(360).ToFlow().Rotating(-0.2);
        var grid = new SolverOptions { Points = 201, Stretching = 0.05 };
        SolveResult own = SteadySolver.Solve(flow, new TurbulenceModel("mine", c => new MyStressOmega(c)), grid);
        Assert.That(own.Solution.Profile.U, Is.EqualTo(Solve(flow, "stress-omega", grid).Profile.U).Within(1e-6));
        Assert.That(own.Diagnosis, Is.Null);
    }

    [Test]
    public void A_stress_closure_without_the_terms_of_a_pipe_is_doubted_there()
    {
        var model = new TurbulenceModel("plane", _ => new RelaxedStress());
        Assert.That(SteadySolver.Solve(AtReTau(180), model).Diagnosis.Cause, Is.EqualTo(SolveCause.Curvature));
        Assert.That(SteadySolver.Solve(AtReTau(180).In(FlowGeometry.Plane), model).Diagnosis, Is.Null);
    }

    [Test]
    public void A_stretching_alone_gives_a_grid_that_can_be_asked_for_again([Range(20, 25)] int thousandths)
    {
        var options = new SolverOptions { Stretching = thousandths / 1000.0 };
        Assert.That(
            SteadySolver.Solve(AtReTau(5000), TurbulenceModel.BuiltIn("laminar"), options).Points % 2,
            Is.EqualTo(1)
        );
    }

    [Test]
    public void A_channel_is_no_start_for_a_pipe()
    {
        Solution channel = Solve(AtReTau(550).In(FlowGeometry.Plane), "sst-2003");
        double cold = Solve(AtReTau(550), "sst-2003").Uavg;
        Assert.That(Solve(AtReTau(550), "sst-2003", new() { Start = channel }).Uavg, Is.EqualTo(cold));
    }

    [Test]
    public void What_is_not_modelled_in_a_pipe_is_refused()
    {
        static void Refuses(Func<object> act, string why) =>
            Assert.That(() => act(), Throws.TypeOf<InputException>().With.Message.Contains(why));

        Refuses(() => Flow.PressureDriven(2, 1, 3, -1).In(FlowGeometry.Pipe), "moving wall");
        Refuses(() => Flow.FromStressAndGradient(2, 1, 1, -1).In(FlowGeometry.Pipe), "wall stress");
        Refuses(() => AtReTau(200).With(new Heating(0.71)), "heat transfer");
        Refuses(() => Flow.PressureDriven(2, 1, 0, -1).With(new Heating(0.71)).In(FlowGeometry.Pipe), "heat transfer");
        Refuses(() => AtReTau(200).Rotating(0.1), "rotating pipe");
        Refuses(() => Solve(AtReTau(200), "laminar", new() { Method = SolverMethod.Picard }), "a pipe");
        Refuses(() => Solve(AtReTau(200), "laminar", new() { Points = 1_000_003 }), "to the axis");
    }

    private static Flow AtReTau(double reTau) =>
        (RunInput.AtReTau(reTau) with { Geometry = FlowGeometry.Pipe }).ToFlow();

    private static Solution Solve(Flow flow, string id, SolverOptions options = null)
    {
        SolveResult result = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id), options);
        Assert.That(result.Failure, Is.Null, $"{flow}");
        return result.Solution;
    }

    /// <summary>uv relaxes to the stress of a constant eddy viscosity.</summary>
    private sealed class RelaxedStress : StressClosure
    {
        public override IReadOnlyList<Field> Fields => [new("uv", "m²/s²") { FlipsUnderMirroring = true }];

        public override Dual ShearStress(Point p) => p[0];

        public override void Sources(Point p, Span<Dual> source) => source[0] = -5 * p.Nu * p.Shear - p[0];

        public override void Diffusivities(Point p, Span<Dual> diffusivity) => diffusivity[0] = p.Nu;

        public override void Start(Guess guess, Span<double> field) => field[0] = guess.ShearStress;
    }
}
