namespace CouetteValidation.Tests.Solver;

internal sealed class TransientTests
{
    private static readonly TransientProblem StartUp = LaminarProblem.StartUp(5000).Setup;

    [TestCase(2, 0, "TransientOptions.Points is 2")]
    [TestCase(41, -1, "TransientOptions.Stretching is -1")]
    [TestCase(1001, 0.1, "Use TransientOptions.Stretching 0.0378 or less, or TransientOptions.Points")]
    public void A_bad_grid_is_refused_by_the_names_of_its_own_options(int points, double stretching, string expected)
    {
        var options = new TransientOptions { Points = points, Stretching = stretching };
        var refusal = Assert.Throws<InputException>(() => TransientSolver.Solve(StartUp, options));
        Assert.That(refusal.Message, Does.Contain(expected).And.Not.Contain("SolverOptions"));
    }

    [Test]
    public void The_whole_ladder_passes_at_second_order()
    {
        IReadOnlyList<VerificationTest> rungs = Verification.Run().Tests;
        Assert.That(rungs.Where(rung => !rung.Passed).Select(rung => rung.Id), Is.Empty);
        Assert.That(
            rungs.Select(rung => rung.Order).OfType<double>().ToList(),
            Has.Count.EqualTo(9).And.All.EqualTo(2).Within(0.1)
        );
    }

    [Test]
    public void First_order_mistakes_fail_the_ladder()
    {
        VerificationTest[] failed =
        [
            .. Verification
                .RunWith(
                    new TransientVerification(
                        (problem, options) => TransientSolver.Solve(problem, options, theta: 1, default)
                    ),
                    new TurbulenceModel("offset", _ => new WallValueFromFirstPoint()),
                    new JobControl()
                )
                .Tests.Where(rung => !rung.Passed),
        ];
        Assert.That(
            failed.Select(rung => rung.Id),
            Is.SupersetOf(new[] { "start-up-time", "decaying-mode-time", "wall-stress-time", "manufactured" })
        );
        Assert.That(
            failed.Where(rung => !rung.Id.EndsWith("space", StringComparison.Ordinal)).Select(rung => rung.Order),
            Is.All.EqualTo(1).Within(0.2)
        );
    }

    [Test]
    public void The_exact_solutions_agree_across_their_change_of_form([Values(0.0, 0.03, 0.5, 0.96)] double y)
    {
        LaminarProblem start = LaminarProblem.StartUp(1),
            stress = LaminarProblem.WallStress(1, 0.5);
        foreach (Func<double, double, double> exact in new[] { start.U, stress.U, stress.Stress })
            Assert.That(exact(y, 2e-3 - 1e-14), Is.EqualTo(exact(y, 2e-3 + 1e-14)).Within(1e-10));
    }

    [Test]
    public void It_lands_on_the_times_asked_for()
    {
        TransientResult result = TransientSolver.Solve(
            StartUp,
            new()
            {
                TimeStep = 3,
                Until = 10.1,
                Times = [7.7, 0.4, 3.4],
            }
        );
        Assert.That(result.Snapshots.Select(snapshot => snapshot.Time), Is.EqualTo(new[] { 0.4, 3.4, 7.7, 10.1 }));
        Assert.That(result.Steps, Is.EqualTo(5));
    }

    [Test]
    public void The_steady_time_is_that_of_the_slowest_mode()
    {
        // The departure starts at 1 − Δy, and ends as (2/π) exp(−π² t/Re).
        Assert.That(
            TransientSolver.Solve(StartUp).SteadyTime,
            Is.EqualTo(5000 * Log(2 / PI / 0.975e-6) / (PI * PI)).Within(0.2).Percent
        );
    }

    [Test]
    [Exact]
    public void A_varying_viscosity_and_a_pressure_gradient_settle_to_their_exact_profile()
    {
        // τ = 1 − 2y over ν = 1 + y.
        var problem = new TransientProblem(y => 1 + y)
        {
            Dpdx = -2,
            Upper = WallCondition.Stress(-1),
            Initial = y => Sin(9 * y),
        };
        TransientResult result = TransientSolver.Solve(
            problem,
            new()
            {
                Points = 80,
                Stretching = 0.02,
                TimeStep = 0.01,
                Rannacher = true,
            }
        );
        Assert.That(result.Snapshots[^1].U, Is.EqualTo(result.Y.Select(y => 3 * Log(1 + y) - 2 * y)).Within(1e-4));
        Assert.That(result.Snapshots[^1].Stress, Is.EqualTo(result.Y.Select(y => 1 - 2 * y)).Within(1e-4));
    }

    [Test]
    public void Two_stress_walls_keep_their_momentum_or_have_no_steady_state()
    {
        var balanced = new TransientProblem(_ => 1)
        {
            Lower = WallCondition.Stress(2),
            Upper = WallCondition.Stress(2),
            Initial = _ => 5,
        };
        TransientResult result = TransientSolver.Solve(balanced);
        Assert.That(result.Snapshots[^1].U, Is.EqualTo(result.Y.Select(y => 4 + 2 * y)).Within(1e-5));
        Assert.That(
            () => TransientSolver.Solve(balanced with { Dpdx = 1 }),
            Throws.TypeOf<InputException>().With.Message.Contains("no steady state")
        );
    }

    [Test]
    public void Ringing_is_foretold_and_a_Rannacher_start_cures_it([Values] bool rannacher)
    {
        TransientResult result = TransientSolver.Solve(
            StartUp,
            new()
            {
                TimeStep = 300,
                Until = 900,
                Rannacher = rannacher,
            }
        );
        Assert.That((result.Rings, result.Snapshots[^1].U.Max() > 1.01), Is.EqualTo((!rannacher, !rannacher)));
        Assert.That(TransientSolver.Solve(StartUp, new() { Until = 10 }).Rings, Is.False);
    }

    [Test]
    public void The_history_does_not_grow_with_the_steps()
    {
        IReadOnlyList<TransientComparison> history = TransientRun
            .Of(
                LaminarProblem.DecayingMode(10),
                new()
                {
                    Points = 11,
                    TimeStep = 1e-5,
                    Until = 1,
                },
                default
            )
            .History;
        Assert.That(history, Has.Count.InRange(48, 98));
        Assert.That(
            history.SkipLast(1).Select(frame => frame.Time / history[1].Time),
            Is.EqualTo(Enumerable.Range(0, history.Count - 1).Select(i => (double)i)).Within(1e-6)
        );
    }

    /// <summary>The manufactured closure with a classic slip: its wall value is taken half a cell inside.</summary>
    private sealed class WallValueFromFirstPoint : Closure
    {
        private readonly ManufacturedClosure right = new();

        public override IReadOnlyList<Field> Fields => right.Fields;

        public override Dual EddyViscosity(Point p) => right.EddyViscosity(p);

        public override void Sources(Point p, Span<Dual> source) => right.Sources(p, source);

        public override void Diffusivities(Point p, Span<Dual> diffusivity) => right.Diffusivities(p, diffusivity);

        public override void WallValues(Point first, Span<Dual> wall) =>
            (wall[0], wall[1]) = (ManufacturedClosure.A(first.Distance), ManufacturedClosure.B(0));

        public override void Start(Guess guess, Span<double> field) => right.Start(guess, field);
    }
}
