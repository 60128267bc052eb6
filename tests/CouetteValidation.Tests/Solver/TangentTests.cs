namespace CouetteValidation.Tests.Solver;

internal sealed class TangentTests
{
    // Short enough that no cell passes a limiter's kink, and long beside the solver's tolerance.
    private const double WideStep = 2e-5;
    private const double Agreement = 1e-4;

    private static IEnumerable<string> TransportIds =>
        TurbulenceModel.BuiltInIds.Where(id => TurbulenceModel.BuiltIn(id).Closure.Fields.Count > 0);

    // Each kind of driving, one of them mirrored and reversed, and all clear of a vanishing stress.
    private static Func<double, double, double, Flow>[] Flows =>
        [
            (gap, nu, drive) => Flow.PressureDriven(2 * gap, nu / 400, 6, -drive),
            (gap, nu, drive) => Flow.PressureDriven(2 * gap, nu / 400, -45 * drive, -0.1),
            (gap, nu, drive) => Flow.BulkDriven(2 * gap, nu / 400, 3, 18 * drive),
        ];

    [Test]
    public void Derivatives_by_coefficients_match_central_differences([ValueSource(nameof(TransportIds))] string id)
    {
        var model = TurbulenceModel.BuiltIn(id);
        foreach (var (index, coefficient) in model.Coefficients.Index())
        {
            Flow flow = Flows[index % Flows.Length](1, 1, 1);
            Solution origin = Solve(flow, model, near: null);
            TurbulenceModel Moved(double share) =>
                model.With(
                    coefficient.Name,
                    coefficient.Value + share * (coefficient.Value == 0 ? 1 : coefficient.Value)
                );

            using Tangent tangent = Tangent.At(origin);
            Solution nearby = tangent.Nearby(Moved(Tangent.Step));
            AssertAgree(origin, nearby, share => Solve(flow, Moved(share), origin), coefficient.Name);
        }
    }

    [Test]
    public void Derivatives_by_conditions_match_central_differences([ValueSource(nameof(TransportIds))] string id)
    {
        var model = TurbulenceModel.BuiltIn(id);
        foreach (var flow in Flows)
        {
            Solution origin = Solve(flow(1, 1, 1), model, near: null);
            using Tangent tangent = Tangent.At(origin);
            foreach (
                Func<double, Flow> moved in new Func<double, Flow>[]
                {
                    by => flow(1 + by, 1, 1),
                    by => flow(1, 1 + by, 1),
                    by => flow(1, 1, 1 + by),
                }
            )
                AssertAgree(origin, tangent.Nearby(moved(Tangent.Step)), by => Solve(moved(by), model, origin), id);
        }
    }

    [Test]
    [Exact]
    public void A_channel_keeps_its_friction_law_when_the_gap_and_the_viscosity_grow_alike()
    {
        Flow Scaled(double by) => Flow.PressureDriven(2 * by, by / 400, 0, -1 / by);
        Solution origin = Solve(Scaled(1), TurbulenceModel.BuiltIn("v2f"), near: null);
        using Tangent tangent = Tangent.At(origin);
        Assert.That(
            (tangent.Nearby(Scaled(1 + Tangent.Step)).Uavg / origin.Uavg - 1) / Tangent.Step,
            Is.Zero.Within(1e-5)
        );
    }

    [Test]
    public void There_is_none_for_an_algebraic_closure_or_dead_turbulence()
    {
        Solution algebraic = Solve(Flows[0](1, 1, 1), TurbulenceModel.BuiltIn("mixing-length"), near: null);
        Solution dead = Solve(Flow.PressureDriven(2, 1 / 5.0, 0, -1), TurbulenceModel.BuiltIn("chien"), near: null);
        Assert.That(dead.IsCollapsed);
        Assert.That(new[] { Tangent.At(algebraic), Tangent.At(dead) }, Is.All.Null);
    }

    [Test]
    public void A_step_that_is_not_tiny_or_turns_the_frame_gives_no_solution()
    {
        var model = TurbulenceModel.BuiltIn("k-omega-2006");
        Flow Couette(double dpdx) => Flow.PressureDriven(2, 1 / 400.0, 40, dpdx);
        using Tangent tangent = Tangent.At(Solve(Couette(0), model, near: null));
        Assert.That(tangent.Nearby(model.With("beta", 0.075)), Is.Null);
        Assert.That(tangent.Nearby(Couette(Tangent.Step)), Is.Null);
        Assert.That(tangent.Nearby(Couette(-Tangent.Step)), Is.Not.Null);
        Assert.That(tangent.Nearby(TurbulenceModel.BuiltIn("chien")), Is.Null);
    }

    private static Solution Solve(Flow flow, TurbulenceModel model, Solution near)
    {
        var options = new SolverOptions
        {
            Points = 81,
            Stretching = 0.15,
            Cells = 10,
            Start = near,
        };
        return SteadySolver.Solve(flow, model, options).Solution;
    }

    private static double[] Results(Solution s) =>
        [
            s.Umax,
            s.Uavg,
            s.Tau1,
            s.Tau2,
            s.Profile.U[3],
            s.Statistics.K?[4] ?? 0,
            s.Statistics.Uv[s.Profile.Y.Count / 4],
        ];

    private static void AssertAgree(Solution origin, Solution nearby, Func<double, Solution> solved, string what)
    {
        double[] here = Results(origin);
        double[] near = Results(nearby);
        double[] above = Results(solved(WideStep));
        double[] below = Results(solved(-WideStep));
        for (int i = 0; i < here.Length; i++)
        {
            double central = (above[i] - below[i]) / (2 * WideStep);
            double allowed = Agreement * (Abs(here[i]) + Abs(central));
            Assert.That((near[i] - here[i]) / Tangent.Step, Is.EqualTo(central).Within(allowed), $"{what}, result {i}");
        }
    }
}
