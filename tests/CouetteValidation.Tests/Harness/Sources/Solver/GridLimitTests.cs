namespace CouetteValidation.Tests.Harness;

internal sealed class GridLimitTests
{
    private static readonly TurbulenceModel MixingLength = TurbulenceModel.BuiltIn("mixing-length");

    private static IEnumerable<string> Closures => Repository.Expected().Select(row => row.Closure).Distinct();

    [Test]
    [Independent]
    public void The_independent_answers_are_met([ValueSource(nameof(Closures))] string id)
    {
        var model = TurbulenceModel.BuiltIn(id);
        double percent = model.IsAlgebraic ? 0.01 : 0.05;
        foreach (var (_, name, expected) in Repository.Expected().Where(row => row.Closure == id))
        {
            double[] values = Scored(GridLimit.Of(Repository.Case(name).ToFlow(), model).Values);
            Assert.That(values, Is.EqualTo(expected[..4]).Within(percent).Percent, $"Case {name}");
        }
    }

    [Test]
    [Exact]
    public void The_uncertainty_is_small_and_holds_the_exact_answer_in_95_per_cent()
    {
        List<bool> isHeld = [];
        foreach (Flow flow in Enumerable.Range(0, 20).Select(RandomFlows.At))
        {
            ExactFlow exact = ExactSolutions.Find(flow, MixingLength);
            var limit = GridLimit.Of(flow, MixingLength);
            foreach (
                var (observable, right) in new[] { (Observables.Uavg, exact.Uavg), (Observables.Utau1, exact.UTau1) }
            )
            {
                Assert.That(limit.Values[observable], Is.EqualTo(right).Within(0.01).Percent, flow.ToString());
                Assert.That(limit.Uncertainty[observable], Is.LessThan(1e-4 * right), flow.ToString());
                isHeld.Add(Abs(limit.Values[observable].Value - right) <= limit.Uncertainty[observable]);
            }
        }

        Assert.That(isHeld.Count(held => held), Is.GreaterThanOrEqualTo(0.95 * isHeld.Count));
    }

    [Test]
    public void What_is_imposed_stays_exact_and_what_is_found_keeps_the_momentum_balance()
    {
        var limit = GridLimit.Of(Flow.BulkDriven(0.066, 1.4865e-5, 12.84, 8.0247), MixingLengths.Pinned);
        Assert.That(limit.Values[Observables.Uavg], Is.EqualTo(8.0247));
        Assert.That(limit.Values[Observables.Umax], Is.EqualTo(12.84));
        Assert.That(limit.Uncertainty[Observables.Uavg], Is.Zero);
        Assert.That(limit.Tau2 - limit.Tau1, Is.EqualTo(limit.Dpdx * 0.066).Within(1e-12));
        // This Uavg is the exact one of case 3.
        Assert.That(limit.Dpdx, Is.EqualTo(-1.486).Within(0.001).Percent);
        Assert.That(limit.Values[Observables.Named("stress_ratio")], Is.EqualTo(limit.StressRatio));
    }

    [Test]
    public void A_landmark_is_extrapolated_too()
    {
        // In laminar flow U⁺ = y⁺ − y⁺²/(2 Reτ), and the only error is that of interpolating between nodes.
        const double Exact = 200 / 3.0;
        var flow = Flow.PressureDriven(2, 1 / 150.0, 0, -1);
        var laminar = TurbulenceModel.BuiltIn("laminar");
        Observable landmark = Observables.Named("u_100");
        double errorOfOneGrid = Abs(landmark.Of(SteadySolver.Solve(flow, laminar).Solution).Value - Exact);
        var limit = GridLimit.Of(flow, laminar);
        Assert.That(limit.Values[landmark], Is.EqualTo(Exact).Within(limit.Uncertainty[landmark].Value));
        Assert.That(limit.Values[landmark], Is.EqualTo(Exact).Within(errorOfOneGrid / 10));
        Assert.That(limit.Values[Observables.Named("k_peak")], Is.Null);
    }

    [Test]
    [Exact]
    public void The_uncertainty_of_a_landmark_holds_the_exact_one_wherever_it_lies_between_nodes()
    {
        Observable landmark = Observables.Named("u_30");
        var random = new Random(1);
        bool IsHeld(double reTau)
        {
            var limit = GridLimit.Of(Flow.PressureDriven(2, 1 / reTau, 0, -1), TurbulenceModel.BuiltIn("laminar"));
            return Abs(limit.Values[landmark].Value - (30 - 450 / reTau)) <= limit.Uncertainty[landmark];
        }

        Assert.That(Enumerable.Range(0, 60).Count(_ => IsHeld(50 + 400 * random.NextDouble())), Is.AtLeast(57));
    }

    [Test]
    public void A_closure_without_a_limit_has_no_answer()
    {
        var model = new TurbulenceModel("singular", _ => new Singular());
        SingleFlowResult result = SingleFlow.Solve(
            Flow.PressureDriven(1, 1e-3, 1, 0),
            model,
            new() { Extrapolate = true }
        );
        Assert.That(result.Limit.Failure, Does.Contain("does not settle"));
        Assert.That(result.Limit.Values, Is.EqualTo(Readings.None));
        Assert.That(new object[] { result.Limit.Finest, result.Limit.Tau1, result.Solve.Solution }, Is.All.Null);
    }

    [Test]
    public void A_run_too_large_to_keep_its_solutions_finds_the_finest_grid_again()
    {
        var predictor = new Predictor(MixingLength, new SolverOptions { Extrapolate = true }, Driving.Pressure);
        Prediction prediction = predictor.Predict(Repository.Case("3"), caseCount: 1000, CancellationToken.None);
        Assert.That(prediction.Solve().Points, Is.EqualTo(prediction.Facts.Points).And.GreaterThan(3000));
    }

    [Test]
    public void The_solver_of_one_grid_does_not_pass_over_the_option() =>
        Assert.That(
            () => SteadySolver.Solve(Repository.Case("3").ToFlow(), MixingLength, new() { Extrapolate = true }),
            Throws.TypeOf<InputException>().With.Message.Contain("GridLimit")
        );

    private static double[] Scored(Readings values) => [.. Observables.Scored.Select(each => values[each].Value)];

    /// <summary>
    /// ν + νt goes as d down to a tiny ν, so ∫ dy/(ν + νt) grows with every halving of the first cell.
    /// </summary>
    private sealed class Singular : Closure
    {
        public override Dual EddyViscosity(Point p) => 1e9 * p.Distance;
    }
}
