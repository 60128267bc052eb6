using CouetteValidation.Solver.Closures;

namespace CouetteValidation.Tests.Solver;

/// <summary>The Reynolds-stress closures, BSL, and k-ε with wall functions.</summary>
internal sealed class StressClosureTests
{
    private const string WallFunctions = "k-epsilon-wall-functions";

    private static readonly string[] Transported = ["ebrsm", "ssg-lrr-omega", "stress-omega"];
    private static readonly string[] Resolving = [.. Transported, "earsm-hellsten", "bsl"];
    private static readonly string[] All = [.. Resolving, WallFunctions];

    [Test]
    [Independent]
    public void The_independent_answers_are_met([ValueSource(nameof(Resolving))] string id)
    {
        var rows = Repository.Expected("expected-stress.csv").Where(row => row.Closure == id).ToList();
        Assert.That(rows, Has.Count.EqualTo(6));
        foreach (var (_, name, expected) in rows)
        {
            Solution s = Solve(id, Repository.Case(name).ToFlow());
            Assert.That(new[] { s.Umax, s.Uavg, s.UTau1 }, Is.EqualTo(expected[..3]).Within(0.3).Percent, name);
            Assert.That(s.StressRatio, Is.EqualTo(expected[4]).Within(0.005), name);
        }
    }

    [TestCase("retau-395", 10, 39)]
    [TestCase("1", 16, 41)]
    [TestCase("3", 20, 24)]
    [TestCase("8", 41, 9)]
    [TestCase("13", 54, 23)]
    [TestCase("15", 37, 39)]
    [Independent]
    public void Wall_functions_give_OpenFOAMs_answers_on_the_same_cells(string name, int cells, double yStar)
    {
        double[] expected = Repository
            .Expected("expected-stress.csv")
            .Single(row => row.Closure == WallFunctions && row.Case == name)
            .Values;
        Solution s = Solve(WallFunctions, Repository.Case(name).ToFlow(), new() { Cells = cells });
        Assert.That(new[] { s.Umax, s.Uavg, s.UTau1, s.UTau2 }, Is.EqualTo(expected[..4]).Within(0.002).Percent);
        Assert.That(s.WallCellYStar(Wall.Upper), Is.EqualTo(yStar).Within(0.5));
        Assert.That(s.Profile.U.Skip(1).SkipLast(1).Average(), Is.EqualTo(s.Uavg).Within(1e-9).Percent);
    }

    [Test]
    public void No_peak_is_invented_inside_a_walls_cell()
    {
        foreach (ReferenceCase c in ReferenceCases.Experiments.Concat(ReferenceCases.Dns))
        {
            Solution s = Solve(WallFunctions, c.ToFlow());
            Assert.That(s.Umax, Is.EqualTo(s.Profile.U.Max()).Within(2).Percent, c.Id);
        }
    }

    [Test]
    public void By_default_a_wall_functions_first_centre_is_near_y_plus_40()
    {
        IEnumerable<Solution> solved = ReferenceCases.Experiments.Select(c => Solve(WallFunctions, c.ToFlow()));
        Assert.That(solved.Where(s => s.Cells > 4).Select(s => s.FirstYPlus), Is.Not.Empty.And.All.InRange(34, 46));
    }

    [Test]
    [Independent]
    public void The_peaks_and_the_centre_are_those_of_the_independent_solver([ValueSource(nameof(Resolving))] string id)
    {
        double[] expected = Repository.Expected("expected-statistics.csv").Single(row => row.Closure == id).Values;
        Solution s = Solve(id, Repository.Case("retau-395").ToFlow());
        IReadOnlyList<double>[] curves = [s.Statistics.Uu, s.Statistics.Vv, s.Statistics.Ww, s.Statistics.K];
        double[] peaks = [expected[0], expected[2], expected[4], expected[6]];
        Assert.That(curves.Select(curve => curve.Max()), Is.EqualTo(peaks).Within(1).Percent);
        Assert.That(curves.Select(curve => curve[curve.Count / 2]), Is.EqualTo(expected[9..]).Within(1).Percent);
    }

    [TestCase("ebrsm", 0.178, -0.130, -0.152)]
    [TestCase("ssg-lrr-omega", 0.120, -0.1145, -0.153)]
    [TestCase("stress-omega", 0.121, -0.116, -0.152)]
    [TestCase("earsm-hellsten", 0.124, -0.124, -0.148)]
    public void The_log_layer_has_its_anisotropy(string id, double b11, double b22, double b12)
    {
        Solution s = Solve(id, Flow.PressureDriven(2, 1e-6, 0, -1));
        int i = s.Profile.YPlus.ToList().FindIndex(yPlus => yPlus > 3000);
        TurbulenceStatistics t = s.Statistics;
        double[] b = [t.Uu[i] / (2 * t.K[i]) - 1.0 / 3, t.Vv[i] / (2 * t.K[i]) - 1.0 / 3, t.Uv[i] / (2 * t.K[i])];
        Assert.That(b, Is.EqualTo(new[] { b11, b22, b12 }).Within(0.001));
    }

    [TestCase(0, 0.088889, 0)]
    [TestCase(1, 0.093337, 0.014889)]
    [TestCase(10, 0.029583, 0.349839)]
    public void The_algebraic_stress_has_its_published_values(double s, double cMu, double anisotropy)
    {
        Assert.That(EarsmHellsten.CMu(s, s).Value, Is.EqualTo(cMu).Within(1e-6));
        Assert.That(EarsmHellsten.Anisotropy(s, s).Value, Is.EqualTo(anisotropy).Within(1e-6));
    }

    [Test]
    public void The_pressure_strain_term_has_no_trace_and_is_the_same_in_a_mirror()
    {
        var random = new Random(11);
        double Any() => 2 * random.NextDouble() - 1;
        for (int trial = 0; trial < 200; trial++)
        {
            var model = new PressureStrain(Any(), Any(), Any(), Any(), Any(), Any(), Any());
            var stress = new PlaneTensor(1.1 + Any(), 1.1 + Any(), 1.1 + Any(), Any());
            double eps = 1.1 + Any();
            double shear = 10 * Any();
            PlaneTensor h = model.Of(stress, eps, shear);
            PlaneTensor image = model.Of(stress with { Uv = -stress.Uv }, eps, -shear);

            Assert.That(h.HalfTrace.Value, Is.EqualTo(0).Within(1e-12));
            Assert.That(
                new[] { image.Uu.Value, image.Vv.Value, image.Ww.Value, -image.Uv.Value },
                Is.EqualTo(new[] { h.Uu.Value, h.Vv.Value, h.Ww.Value, h.Uv.Value }).Within(1e-12)
            );
        }
    }

    [Test]
    public void The_stresses_are_realisable_and_balance_momentum([ValueSource(nameof(Resolving))] string id)
    {
        foreach (string name in new[] { "1", "8", "13", "15", "17" })
        {
            Solution s = Solve(id, Repository.Case(name).ToFlow());
            Profile p = s.Profile;
            TurbulenceStatistics t = s.Statistics;
            int[] inner = [.. Enumerable.Range(1, p.Y.Count - 2)];
            Assert.That(inner.Min(i => Min(t.Uu[i], Min(t.Vv[i], t.Ww[i]))), Is.Positive, name);
            Assert.That(inner.Max(i => t.Uv[i] * t.Uv[i] / (t.Uu[i] * t.Vv[i])), Is.LessThan(1), name);

            double Total(int i) => s.Flow.Nu * (p.U[i + 1] - p.U[i - 1]) / (p.Y[i + 1] - p.Y[i - 1]) - t.Uv[i];
            Assert.That(inner.Max(i => Abs(Total(i) - p.Stress[i])), Is.LessThan(0.005 * s.Tau1), name);
        }
    }

    /// <summary>
    /// The solver turns every flow into one frame, so only a channel shows that both its halves agree.
    /// </summary>
    [Test]
    public void A_channel_is_its_own_mirror_image([ValueSource(nameof(All))] string id)
    {
        Solution s = Solve(id, Repository.Case("retau-395").ToFlow(), new() { Cells = 11 });
        Assert.That(s.Profile.U.Reverse(), Is.EqualTo(s.Profile.U).Within(1e-7));
        Assert.That(s.Statistics.Vv.Reverse(), Is.EqualTo(s.Statistics.Vv).Within(1e-7));
        Assert.That(s.Statistics.Uv.Reverse().Select(uv => -uv), Is.EqualTo(s.Statistics.Uv).Within(1e-7));
    }

    [Test]
    public void Uv_changes_sign_with_the_shear_and_nothing_else_does(
        [ValueSource(nameof(Transported))] string id,
        [Values(1, -1)] int wallSign,
        [Values(1, -1)] int gradientSign
    )
    {
        Solution s = Solve(id, Flow.PressureDriven(2, 2e-3, 20, -0.7));
        Solution turned = Solve(id, Flow.PressureDriven(2, 2e-3, 20 * wallSign, -0.7 * gradientSign));
        IEnumerable<double> Seen(IEnumerable<double> values) => wallSign == gradientSign ? values : values.Reverse();

        Assert.That(Seen(turned.Statistics.Uu), Is.EqualTo(s.Statistics.Uu).Within(1e-8));
        Assert.That(Seen(turned.Statistics.Uv).Select(uv => wallSign * uv), Is.EqualTo(s.Statistics.Uv).Within(1e-8));
        Assert.That(
            turned.Profile.Fields.Single(each => each.Field.Name == "uv").Values,
            Is.EqualTo(turned.Statistics.Uv).Within(1e-8)
        );
    }

    [Test]
    public void Units_do_not_matter([ValueSource(nameof(All))] string id)
    {
        const double Length = 3.7e4;
        const double Speed = 1.3e-5;
        Solution s = Solve(id, Flow.PressureDriven(2, 1e-3, 25, -0.6));
        Solution other = Solve(
            id,
            Flow.PressureDriven(2 * Length, 1e-3 * Length * Speed, 25 * Speed, -0.6 * Speed * Speed / Length)
        );
        Assert.That(
            new[] { other.Umax, other.Uavg, other.UTau1, other.UTau2 }.Select(value => value / Speed),
            Is.EqualTo(new[] { s.Umax, s.Uavg, s.UTau1, s.UTau2 }).Within(1e-6)
        );
        Assert.That(other.Statistics.K.Select(k => k / (Speed * Speed)), Is.EqualTo(s.Statistics.K).Within(1e-6));
    }

    /// <summary>A stress that is imposed on the low-stress wall makes that the solver's wall 1.</summary>
    [Test]
    public void Every_way_of_driving_a_flow_finds_the_same_one([Values("ebrsm", WallFunctions)] string id)
    {
        var grid = new SolverOptions
        {
            Points = 201,
            Stretching = 0.06,
            Cells = 13,
        };
        Solution s = Solve(id, Flow.PressureDriven(2, 2e-3, 15, -0.7), grid);
        Flow[] others =
        [
            Flow.BulkDriven(2, 2e-3, 15, s.Uavg),
            Flow.FromStressAndGradient(2, 2e-3, s.Tau2, -0.7, Wall.Upper),
            Flow.FromStressAndSpeed(2, 2e-3, s.Tau2, 15, Wall.Upper),
        ];
        foreach (Solution other in others.Select(flow => Solve(id, flow, grid)))
            Assert.That(
                new[] { other.WallSpeed, other.Dpdx, other.Uavg, other.Umax, other.Tau1 },
                Is.EqualTo(new[] { 15, -0.7, s.Uavg, s.Umax, s.Tau1 }).Within(1e-6),
                other.Flow.ToString()
            );
    }

    [Test]
    public void The_answer_does_not_jump_through_zero_stress([ValueSource(nameof(Transported))] string id)
    {
        ReferenceCase c = Repository.Case("8");
        double[] stresses =
        [
            .. Enumerable
                .Range(-4, 9)
                .Select(step =>
                    Solve(id, Flow.PressureDriven(c.Gap, c.Nu, c.WallSpeed, c.Dpdx.Value * (1 + 0.05 * step)))
                )
                .Select(s => s.StressRatio.Value),
        ];
        Assert.That(stresses[0] * stresses[^1], Is.Negative);
        Assert.That(stresses.Zip(stresses[1..], (a, b) => a - b), Is.All.InRange(0.001, 0.04));
    }

    [TestCase("ebrsm", 50, false)]
    [TestCase("ebrsm", 30, true)]
    [TestCase("stress-omega", 30, false)]
    [TestCase("stress-omega", 20, true)]
    [TestCase("ssg-lrr-omega", 30, false)]
    [TestCase("ssg-lrr-omega", 20, true)]
    [Independent]
    public void Turbulence_dies_where_the_independent_solvers_does(string id, double reynolds, bool dies)
    {
        Solution s = Solve(id, Flow.PressureDriven(2, 1 / reynolds, 0, -1));
        Assert.That(s.IsCollapsed, Is.EqualTo(dies));
        Assert.That(s.Uavg, dies ? Is.EqualTo(reynolds / 3).Within(1e-7) : Is.LessThan(0.99 * reynolds / 3));
    }

    [Test]
    public void A_solution_with_other_unknowns_is_no_start([Values("v2f", WallFunctions)] string other)
    {
        Flow flow = Repository.Case("13").ToFlow();
        Solution start = Solve(other, flow, new() { Cells = 7 });
        foreach (string id in new[] { "sst-2003", "stress-omega", WallFunctions })
            Assert.That(Solve(id, flow, new() { Start = start }).Uavg, Is.EqualTo(Solve(id, flow).Uavg));
    }

    [Test]
    public void The_lagged_iteration_says_that_it_cannot_solve_them([Values("ebrsm", WallFunctions)] string id)
    {
        var picard = new SolverOptions { Method = SolverMethod.Picard };
        SolveResult result = SteadySolver.Solve(Repository.Case("13").ToFlow(), TurbulenceModel.BuiltIn(id), picard);
        Assert.That(result.Failure, Does.Contain("Use Newton's method"));
    }

    private static Solution Solve(string id, Flow flow, SolverOptions options = null)
    {
        SolveResult result = SteadySolver.Solve(flow, TurbulenceModel.BuiltIn(id), options);
        Assert.That(result.Failure, Is.Null);
        return result.Solution;
    }
}
