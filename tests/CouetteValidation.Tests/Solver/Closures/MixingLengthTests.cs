using CouetteValidation.Solver.Exact;
using MathNet.Numerics.RootFinding;

namespace CouetteValidation.Tests.Solver;

internal sealed class MixingLengthTests
{
    private static readonly TurbulenceModel Model = TurbulenceModel.BuiltIn("mixing-length");

    [Test]
    [Independent]
    public void The_grid_solver_and_the_quadrature_match_the_reference(
        [Values("mixing-length", "nikuradse")] string closure
    )
    {
        var rows = Repository.Expected().Where(row => row.Closure == closure).ToList();
        Assert.That(rows, Is.Not.Empty);
        foreach (var (_, id, expected) in rows)
            AssertMatch(closure, id, expected);
    }

    [Test]
    public void All_18_converge_in_15_steps_on_any_valid_grid([Values(null, 101, 1001, 10001)] int? points)
    {
        double?[] stretchings = points is { } n
            ?
            [
                null,
                0,
                1e-6,
                1e-4,
                .. new[] { 0.02, 0.1, 0.3, 0.6, 0.99 }.Select(share =>
                    share * Grid.StretchingFor(n, Grid.SmallestCell)
                ),
            ]
            : [null];
        foreach (
            var (c, stretching) in ReferenceCases.Experiments.SelectMany(c =>
                stretchings.Select(stretching => (c, stretching))
            )
        )
        {
            SolveResult result = SteadySolver.Solve(
                c.ToFlow(),
                Model,
                new() { Points = points, Stretching = stretching }
            );
            Assert.That(
                result.Converged && result.Iterations <= 15 && result.Residuals[^1] < 1e-10,
                $"case {c.Id} at {stretching}: {result.Iterations} {result.Failure}"
            );
        }
    }

    [Test]
    public void Six_cases_have_spurious_roots()
    {
        string[] several =
        [
            .. ReferenceCases
                .Experiments.Where(c =>
                    new MixingLengthQuadrature(Model, c.Gap, c.Nu).Roots(c.WallSpeed, c.Dpdx.Value).Count == 3
                )
                .Select(c => c.Id),
        ];
        Assert.That(several, Is.EqualTo(new[] { "2", "3", "4", "5", "6", "18" }));
    }

    [Test]
    public void Random_flows_get_the_root_with_the_largest_stress([Values("mixing-length", "nikuradse")] string closure)
    {
        var model = TurbulenceModel.BuiltIn(closure);
        int several = 0;
        for (int i = 0; i < 60; i++)
        {
            Flow flow = RandomFlows.At(i);
            List<double> roots = new MixingLengthQuadrature(model, flow.Gap, flow.Nu).Roots(
                flow.WallSpeed.Value,
                flow.Dpdx.Value
            );
            several += roots.Count > 1 ? 1 : 0;
            Assert.That(
                SteadySolver.Solve(flow, model).Solution.Tau1,
                Is.EqualTo(roots.Max()).Within(0.1).Percent,
                Invariant($"flow {i}")
            );
        }

        Assert.That(several, Is.GreaterThan(5), "The sample must hold flows with several roots.");
    }

    [Test]
    public void A_bulk_driven_flow_gets_the_root_with_the_largest_stress(
        [Values("2", "5", "6", "7", "9", "17", "18")] string id
    )
    {
        ReferenceCase c = Repository.Case(id);
        var exact = new MixingLengthQuadrature(Model, c.Gap, c.Nu);
        double Tau1(double ratio) =>
            Brent.FindRoot(tau => exact.Bulk(tau, ratio * tau) - c.Measured.Uavg.Value, 1e-4, 10, 1e-9);
        double Miss(double ratio) => exact.WallSpeed(Tau1(ratio), ratio * Tau1(ratio)) - c.WallSpeed;
        double[] ratios =
        [
            .. Enumerable.Range(0, 30).Select(i => Pow(0.75, i)).SelectMany(size => new[] { size, -size }).Order(),
        ];
        double[] miss = Array.ConvertAll(ratios, Miss);
        double largest = Enumerable
            .Range(1, ratios.Length - 1)
            .Where(i => miss[i - 1] * miss[i] < 0)
            .Max(i => Tau1(Brent.FindRoot(Miss, ratios[i - 1], ratios[i], 1e-6)));

        Assert.That(
            SteadySolver.Solve(c.ToFlow(Driving.Bulk), Model).Solution.Tau1,
            Is.EqualTo(largest).Within(0.1).Percent
        );
    }

    [Test]
    public void The_answer_jumps_where_the_branch_is_said_to_end([Values("6", "7", "17")] string id)
    {
        ReferenceCase c = Repository.Case(id);
        BranchEnd end = BranchEnd.Find(SteadySolver.Solve(c.ToFlow(), Model).Solution, Model);
        var exact = new MixingLengthQuadrature(Model, c.Gap, c.Nu);
        foreach (int side in new[] { -1, 1 })
        {
            double speed = end.WallSpeed * (1 + side * 5e-4);
            Assert.That(Sign(exact.Solve(speed, c.Dpdx.Value).Tau2), Is.EqualTo(side));
            Assert.That(
                Sign(SteadySolver.Solve((c with { WallSpeed = speed }).ToFlow(), Model).Solution.Tau2),
                Is.EqualTo(side)
            );
        }
    }

    [Test]
    public void Any_Reynolds_number_matches_the_quadrature(
        [Values(1, 10, 1e3, 1e6)] double reTau,
        [Values(-1, -0.3, -1e-6, 0.4, 1)] double ratio
    )
    {
        var exact = new MixingLengthQuadrature(Model, 2, 1 / reTau);
        double speed = ratio == -1 ? 0 : exact.WallSpeed(1, ratio);
        double g = (ratio - 1) / 2;
        ExactFlow expected = exact.Solve(speed, g);
        Solution s = SteadySolver.Solve(Flow.PressureDriven(2, 1 / reTau, speed, g), Model).Solution;

        Assert.That(
            new[] { s.Umax, s.Uavg, s.UTau1 },
            Is.EqualTo(new[] { expected.Umax, expected.Uavg, expected.UTau1 }).Within(0.1).Percent
        );
        Assert.That(s.FirstYPlus, Is.LessThan(1));
    }

    [Test]
    public void Picard_reaches_the_same_answer_in_hundreds_of_sweeps_or_says_that_it_did_not()
    {
        var options = new SolverOptions { Points = 201, Method = SolverMethod.Picard };
        Flow flow = Repository.Case("16").ToFlow();
        SolveResult picard = SteadySolver.Solve(flow, Model, options),
            stuck = SteadySolver.Solve(Repository.Case("17").ToFlow(), Model, options);

        Assert.That(
            picard.Solution.Uavg,
            Is.EqualTo(SteadySolver.Solve(flow, Model, options with { Method = SolverMethod.Newton }).Solution.Uavg)
                .Within(1e-7)
        );
        Assert.That(picard.Iterations, Is.GreaterThan(100));
        Assert.That((stuck.Solution, stuck.TotalIterations), Is.EqualTo(((Solution)null, 10_000)));
    }

    private static void AssertMatch(string closure, string id, double[] expected)
    {
        var (model, c) = (TurbulenceModel.BuiltIn(closure), Repository.Case(id));
        ExactFlow exact = new MixingLengthQuadrature(model, c.Gap, c.Nu).Solve(c.WallSpeed, c.Dpdx.Value);
        Solution grid = SteadySolver.Solve(c.ToFlow(), model).Solution;
        Solution fine = SteadySolver.Solve(c.ToFlow(), model, new() { Points = 20001 }).Solution;

        Assert.That(
            new[] { exact.Umax, exact.Uavg, exact.UTau1, exact.UTau2 },
            Is.EqualTo(expected[..4]).Within(1e-4).Percent,
            $"Case {id}"
        );
        Assert.That(
            new[] { grid.Umax, grid.Uavg, grid.UTau1 },
            Is.EqualTo(expected[..3]).Within(0.1).Percent,
            $"Case {id}"
        );
        Assert.That(grid.StressRatio, Is.EqualTo(expected[4]).Within(0.002), $"Case {id}");
        Assert.That(
            new[] { fine.Umax, fine.Uavg, fine.UTau1 },
            Is.EqualTo(new[] { exact.Umax, exact.Uavg, exact.UTau1 }).Within(1e-4).Percent,
            $"Case {id}"
        );
    }
}
