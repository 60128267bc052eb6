using CouetteValidation.Solver.Steady;
using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Tests.Solver;

internal sealed class ClosureTests
{
    private static IEnumerable<string> Ids => TurbulenceModel.BuiltInIdsFor([]);

    private static IEnumerable<string> TransportIds => Ids.Where(id => !TurbulenceModel.BuiltIn(id).IsAlgebraic);

    /// <summary>The others have their answers in <see cref="StressClosureTests"/>.</summary>
    private static IEnumerable<string> ExpectedIds =>
        TransportIds.Except(Repository.Expected("expected-stress.csv").Select(row => row.Closure));

    /// <summary>A wall function's k follows from its law, however slow the flow.</summary>
    private static IEnumerable<string> ResolvingIds =>
        TransportIds.Where(id => !TurbulenceModel.BuiltIn(id).HasWallFunctions);

    private static IEnumerable<(string Closure, string Case, double[] Values)> LowStress =>
        Repository.Expected("expected-low-stress.csv");

    private static IEnumerable<string> LowStressIds => LowStress.Select(row => row.Closure).Distinct();

    private static IEnumerable<TurbulenceModel> Differentiated =>
        [
            .. Ids.Select(TurbulenceModel.BuiltIn),
            ManufacturedClosure.Model,
            new("wide", _ => new Wide()),
            new("similarity", _ => new Similarity()),
            new("strain-gradient", _ => new ReadsStrainGradient()),
        ];

    private static IEnumerable<string> DifferentiatedIds => Differentiated.Select(model => model.Id);

    [Test]
    [Independent]
    public void The_independent_answers_are_met([ValueSource(nameof(ExpectedIds))] string id)
    {
        var rows = Repository.Expected().Where(row => row.Closure == id).ToList();
        Assert.That(rows, Has.Count.EqualTo(4));
        foreach (var (_, name, expected) in rows)
        {
            // The reference is good to about 0.05 %, which a fine grid must reach.
            foreach (var (points, percent) in new (int?, double)[] { (null, 0.3), (4001, 0.06) })
            {
                Solution s = SteadySolver
                    .Solve(Repository.Case(name).ToFlow(), TurbulenceModel.BuiltIn(id), new() { Points = points })
                    .Solution;
                Assert.That(new[] { s.Umax, s.Uavg, s.UTau1 }, Is.EqualTo(expected[..3]).Within(percent).Percent, name);
                // Over Uτ1, as it is scored.
                Assert.That(s.UTau2, Is.EqualTo(expected[3]).Within(percent / 100 * expected[2]), name);
            }
        }
    }

    [Test]
    [Independent]
    public void The_independent_answers_near_zero_stress_are_met([ValueSource(nameof(LowStressIds))] string id)
    {
        foreach (var (_, name, expected) in LowStress.Where(row => row.Closure == id))
        {
            Solution s = SteadySolver.Solve(Repository.Case(name).ToFlow(), TurbulenceModel.BuiltIn(id)).Solution;
            Assert.That(new[] { s.Umax, s.Uavg, s.UTau1 }, Is.EqualTo(expected[..3]).Within(0.3).Percent, name);
            Assert.That(s.StressRatio, Is.EqualTo(expected[4]).Within(0.005), name);
        }
    }

    [Test]
    public void All_29_cases_converge_quickly_and_close_to_the_grid_limit([ValueSource(nameof(Ids))] string id)
    {
        var model = TurbulenceModel.BuiltIn(id);
        List<int> steps = [];
        foreach (ReferenceCase c in ReferenceCases.Experiments.Concat(ReferenceCases.Dns))
        {
            SolveResult result = SteadySolver.Solve(c.ToFlow(), model);
            Assert.That(result.Converged && !result.Solution.IsCollapsed, $"case {c.Id}: {result.Failure}");
            Solution s = result.Solution;
            var finer = new SolverOptions { Points = 4 * result.Points - 3, Start = s };
            Solution fine = SteadySolver.Solve(c.ToFlow(), model, finer).Solution;
            // At first order, a grid four times finer leaves a quarter of the error.
            Assert.That(
                new[] { s.Umax, s.Uavg, s.UTau1 },
                Is.EqualTo(new[] { fine.Umax, fine.Uavg, fine.UTau1 }).Within(0.75 * 0.3).Percent,
                c.Id
            );
            steps.Add(result.Iterations);
        }

        Assert.That(steps.Order().ElementAt(steps.Count / 2), Is.LessThanOrEqualTo(30));
    }

    /// <summary>COUETTE_RANDOM_FLOWS=2000 gives the figures in the manual.</summary>
    [Test]
    public void Random_flows_converge([ValueSource(nameof(Ids))] string id)
    {
        int count = RandomFlows.Count;
        SolveResult[] results = new JobControl().Map("", [.. Enumerable.Range(0, count)], i =>
            SteadySolver.Solve(RandomFlows.At(i), TurbulenceModel.BuiltIn(id))
        );
        int converged = results.Count(result => result.Converged);
        int Median(Func<SolveResult, int> steps) => results.Select(steps).Order().ElementAt(count / 2);
        TestContext.Out.WriteLine(
            Invariant(
                $"{id}: {converged} of {count} converged, {results.Count(r => r.Solution?.IsCollapsed == true)} laminar; median steps {Median(r => r.Iterations)} final, {Median(r => r.TotalIterations)} in all"
            )
        );

        // The manual claims all of them, but for one in 2,000 with Myong-Kasagi.
        Assert.That(count - converged, Is.LessThanOrEqualTo(id == "myong-kasagi" ? count / 2000 : 0));
        Assert.That(
            results.Select(result => result.Converged ? result.Residuals[^1] < 1e-10 : result.Failure.Length > 0),
            Is.All.True
        );
    }

    [Test]
    public void No_root_lies_above_the_answer_of_a_closure_that_damps_on_the_wall_stress(
        [Values("chien", "myong-kasagi")] string id
    )
    {
        var model = TurbulenceModel.BuiltIn(id);
        // In the first flow, the search alone settles with Chien at a stress ratio of −2e-8.
        Flow[] flows =
        [
            Flow.PressureDriven(2, 1.2695287694263718e-5, 38.6277347250254, -0.4961726889255096),
            .. Enumerable.Range(0, 25).Select(i => RandomFlows.At(2 * i + 1)),
        ];
        foreach (Solution s in flows.Select(flow => SteadySolver.Solve(flow, model).Solution))
        {
            foreach (
                double ratio in new[] { 0.2, 0.12, 0.07, 0.04, 0.01 }.Where(ratio => ratio > s.StressRatio + 0.003)
            )
            {
                Solution above = SteadySolver
                    .Solve(Flow.FromStressAndGradient(2, s.Flow.Nu, -2 * s.Dpdx / (1 - ratio), s.Dpdx), model)
                    .Solution;
                Assert.That(above, Is.Not.Null, Invariant($"The probe at {ratio} failed for {s.Flow}"));
                Assert.That(above.WallSpeed, Is.GreaterThan(s.WallSpeed), s.Flow.ToString());
            }
        }
    }

    [Test]
    public void Every_coefficient_acts([ValueSource(nameof(Ids))] string id)
    {
        // ct4 belongs to the term that ct3 switches on.
        TurbulenceModel model =
            id == "spalart-allmaras" ? TurbulenceModel.BuiltIn(id).With("ct3", 1.2) : TurbulenceModel.BuiltIn(id);
        double[] Answers(TurbulenceModel of) =>
            [
                .. new[] { "13", "16", "17" }.Select(name =>
                    SteadySolver.Solve(Repository.Case(name).ToFlow(), of).Solution.Uavg
                ),
            ];
        double[] published = Answers(model);
        foreach (Coefficient c in model.Coefficients)
        {
            // A limiter acts only once it is low enough to be reached.
            double[] changed = Answers(
                model.With(
                    c.Name,
                    c.Name == "production-limit" ? 1.05
                        : c.Name == "c-lim" ? 1.05
                        : c.Value * 1.04
                )
            );
            Assert.That(changed.Zip(published, (a, b) => Abs(a / b - 1)).Max(), Is.GreaterThan(1e-9), c.Name);
        }

        Assert.That(model.Coefficients, id == "laminar" ? Is.Empty : Is.Not.Empty);
    }

    [Test]
    public void The_Jacobian_matches_finite_differences([ValueSource(nameof(DifferentiatedIds))] string id)
    {
        Flow flow = id == "manufactured" ? ManufacturedClosure.Flow : Flow.PressureDriven(2, 1 / 300.0, 5, -1);
        CompareJacobian(Differentiated.Single(each => each.Id == id), flow, new WallStresses(1.3, -0.7));
    }

    [Test]
    public void The_Jacobian_matches_finite_differences_in_a_pipe([ValueSource(nameof(Ids))] string id)
    {
        // A little stress on the axis lets the derivatives by it be tested too.
        Flow flow = Flow.PressureDriven(2, 1 / 300.0, 0, -2).In(FlowGeometry.Pipe);
        CompareJacobian(TurbulenceModel.BuiltIn(id), flow, new WallStresses(1.3, 0.01));
    }

    [Test]
    public void The_Jacobian_matches_finite_differences_under_rotation(
        [ValueSource(typeof(TurbulenceModel), nameof(TurbulenceModel.BuiltInIds))] string id
    )
    {
        Flow flow = Flow.PressureDriven(2, 1 / 300.0, 0, -1);
        CompareJacobian(TurbulenceModel.BuiltIn(id), flow, new WallStresses(1.3, -0.7), angularVelocity: 1.1);
    }

    private static void CompareJacobian(
        TurbulenceModel model,
        Flow flow,
        WallStresses stresses,
        double angularVelocity = 0
    )
    {
        var closure = new ClosureEvaluator(model, flow);
        Grid grid = model.HasWallFunctions ? new Grid(8, 0) : new Grid(15, 0.8);
        State state = FrictionEstimate.ColdStart(flow, grid.For(flow.Geometry), stresses, closure);
        state.AngularVelocity = angularVelocity;
        var equations = new Discretisation(state, closure);
        var random = new Random(7);
        for (int i = 0; i < state.Values.Length; i++)
            state.Values[i] *= 0.8 + 0.4 * random.NextDouble();
        if (state.HasFields)
            equations.SetWallValues();

        // Equations are numbered like the state's values.
        int StationOf(int index) => index / state.UnknownCount;
        int UnknownOf(int index) => index % state.UnknownCount;
        MatrixRow Row(int equation) => equations.System.Row(StationOf(equation), UnknownOf(equation));

        double[] OfEachEquation(Func<int, double> read)
        {
            equations.Assemble();
            return [.. Enumerable.Range(0, state.Values.Length).Select(read)];
        }

        // The row of a supplied stress is divided by the larger wall stress, as a scale that is not differentiated.
        double scale = state.PeakStress;
        double Rescaling(int equation) =>
            state.SuppliesStress && UnknownOf(equation) == Unknown.Shear ? state.PeakStress / scale : 1;

        double[] Residuals() => OfEachEquation(equation => Row(equation).Residual * Rescaling(equation));

        double Magnitude(int equation) =>
            UnknownOf(equation) == Unknown.EddyViscosity
                ? 1
                : equations.System.Magnitude(StationOf(equation), UnknownOf(equation));

        double Derivative(int equation, int by) =>
            (StationOf(by) - StationOf(equation)) switch
            {
                -1 => Row(equation).Lower(UnknownOf(by)),
                0 => Row(equation).Diagonal(UnknownOf(by)),
                1 => Row(equation).Upper(UnknownOf(by)),
                _ => 0,
            };

        double[] residuals = Residuals();
        void Compare(double value, Action<double> set, Func<int, double> derivative, string what)
        {
            double[] derivatives = OfEachEquation(derivative);
            double step = 1e-5 * Abs(value);
            set(value + step);
            double[] above = Residuals();
            set(value - step);
            double[] below = Residuals();
            set(value);
            for (int equation = 0; equation < residuals.Length; equation++)
            {
                double change = (above[equation] - below[equation]) / 2;
                double size = Abs(residuals[equation]) + Magnitude(equation);
                Assert.That(
                    derivatives[equation] * step,
                    Is.EqualTo(change).Within(1e-5 * Abs(change) + 1e-13 * size),
                    Invariant($"{model.Id}: row {equation} by {what}")
                );
            }
        }

        Compare(state.Tau1, tau => state.Tau1 = tau, equation => Row(equation).ByTau1, "τ1");
        Compare(state.Tau2, tau => state.Tau2 = tau, equation => Row(equation).ByTau2, "τ2");
        foreach (int i in Enumerable.Range(0, state.Values.Length).Where(i => state.Values[i] != 0))
            Compare(
                state.Values[i],
                value => state.Values[i] = value,
                equation => Derivative(equation, by: i),
                Invariant($"unknown {i}")
            );
    }

    [Test]
    public void A_collapse_to_laminar_flow_is_flagged([ValueSource(nameof(ResolvingIds))] string id)
    {
        Solution s = SteadySolver.Solve(Flow.PressureDriven(2, 0.2, 0, -1), TurbulenceModel.BuiltIn(id)).Solution;
        Assert.That(s.IsCollapsed);
        Assert.That(s.Umax, Is.EqualTo(2.5).Within(1e-8));
    }

    [Test]
    public void Six_coupled_fields_solve_as_their_two_do()
    {
        Flow flow = Repository.Case("3").ToFlow();
        Assert.That(
            SteadySolver.Solve(flow, new("wide", _ => new Wide())).Solution.Uavg,
            Is.EqualTo(8.1773).Within(0.3).Percent
        );
    }

    [Test]
    public void Segregated_sweeps_agree_with_Newton([Values("spalart-allmaras", "sst-2003")] string id)
    {
        double By(SolverMethod method) =>
            SteadySolver
                .Solve(
                    Repository.Case("13").ToFlow(),
                    TurbulenceModel.BuiltIn(id),
                    new() { Points = 101, Method = method }
                )
                .Solution.Uavg;
        Assert.That(By(SolverMethod.Picard), Is.EqualTo(By(SolverMethod.Newton)).Within(1e-4).Percent);
    }

    [Test]
    public void An_iteration_allocates_nothing()
    {
        long Allocated(int steps)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Flow flow = Repository.Case("13").ToFlow();
            var closure = new ClosureEvaluator(TurbulenceModel.BuiltIn("sst-2003"), flow);
            State state = FrictionEstimate.ColdStart(flow, new Grid(101, 0.1), new WallStresses(0.9, -0.3), closure);
            var newton = new Newton(state, DrivingConditions.Of(flow), closure, new IterationCounter(100, default));
            var settings = new PseudoTimeSettings(FirstStep: 1, Growth: 2, TargetChange: 0.5, MostSteps: steps);
            newton.Run(settings, search: null, tolerance: 0);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(2);
        Assert.That(Allocated(40), Is.EqualTo(Allocated(2)));
    }

    [Test]
    [Exact]
    public void The_gradient_of_the_strain_changes_sign_at_the_centre_of_a_laminar_channel()
    {
        // S = |G| |h − y|/ν
        var model = new TurbulenceModel("shown", _ => new ShowsStrainGradient());
        Solution s = SteadySolver.Solve(Flow.PressureDriven(2, 0.1, 0, -3), model, new() { Points = 21 }).Solution;
        Assert.That(s.Statistics.K.Skip(1).Take(8), Is.All.EqualTo(-30).Within(1e-8));
        Assert.That(s.Statistics.K.Skip(12).Take(8), Is.All.EqualTo(30).Within(1e-8));
    }

    /// <summary>Three copies of Wilcox's 1988 pair, which need more derivatives than one pass holds.</summary>
    private sealed class Wide : Closure
    {
        public override IReadOnlyList<Field> Fields =>
            [.. Enumerable.Range(0, 6).Select(i => new Field(Invariant($"q{i}"), "1"))];

        public override Dual EddyViscosity(Point p) => (p[0] / p[1] + p[2] / p[3] + p[4] / p[5]) / 3;

        public override void Sources(Point p, Span<Dual> source)
        {
            for (int k = 0; k < 6; k += 2)
                (source[k], source[k + 1]) = (
                    p[k] / p[k + 1] * Square(p.Strain)
                        - 0.09 * p[k] * p[k + 1]
                        + 1e-9 * p.Nu * Square(p.Gradient(k)) / p[k]
                        + 1e-9 * p.Nu * p.Gradient(k) * p.StrainGradient / p[k + 1],
                    5.0 / 9 * Square(p.Strain) - 0.075 * Square(p[k + 1])
                );
        }

        public override void Diffusivities(Point p, Span<Dual> diffusivity) =>
            diffusivity.Fill(p.Nu + 0.5 * p.EddyViscosity);

        public override void WallValues(Point first, Span<Dual> wall) =>
            wall[1] = wall[3] = wall[5] = 800 * first.Nu / Square(first.Distance);

        public override void Start(Guess guess, Span<double> field)
        {
            for (int k = 0; k < 6; k += 2)
                (field[k], field[k + 1]) = (guess.K, guess.Omega);
        }
    }

    private sealed class ReadsStrainGradient : Closure
    {
        public override Dual EddyViscosity(Point p) => p.Nu * (2 + Tanh(p.StrainGradient * p.Distance / p.Strain));
    }

    /// <summary>Laminar, and reports dS/dy as its k.</summary>
    private sealed class ShowsStrainGradient : Closure
    {
        public override Dual EddyViscosity(Point p) => 0;

        public override PointStatistics? Statistics(Point p) => new(p.StrainGradient);
    }

    /// <summary>An algebraic closure that reads U″.</summary>
    private sealed class Similarity : Closure
    {
        public override Dual EddyViscosity(Point p) =>
            0.16
            * Cube(p.Strain)
            / (Square(p.Curvature) + Square(p.Strain / p.Distance))
            * Tanh(Log(1 + p.DistancePlus / 26));
    }
}
