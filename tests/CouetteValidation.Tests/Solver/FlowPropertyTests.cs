using CsCheck;

namespace CouetteValidation.Tests.Solver;

internal sealed class FlowPropertyTests
{
    private static readonly Gen<(Flow Flow, TurbulenceModel Model)> Flows = Gen.Select(
        Gen.Double[2, 6],
        Gen.Double[-30, 30],
        Gen.Double[-1, 1],
        Gen.Int[0, 3].Select(i => new[] { "laminar", "mixing-length", "spalart-allmaras", "sst-2003" }[i]),
        (decades, speed, g, id) =>
            (
                Flow.PressureDriven(2, Pow(10, -decades), Round(speed, 6) + 1e-3, Round(g, 6)),
                TurbulenceModel.BuiltIn(id)
            )
    );

    [Test]
    public void Momentum_balances() =>
        ForAll(
            (flow, model, s) =>
            {
                Profile p = s.Profile;
                double peak = Max(Abs(s.Tau1), Abs(s.Tau2));
                Assert.That(s.Tau2 - s.Tau1, Is.EqualTo(flow.Dpdx * flow.Gap).Within(1e-9 * peak));
                // The stress that the profile itself implies, away from the kink at mid-gap.
                foreach (int i in new[] { 1, p.Y.Count / 8, p.Y.Count * 7 / 8, p.Y.Count - 2 })
                    Assert.That(
                        (flow.Nu + p.EddyViscosity[i]) * (p.U[i + 1] - p.U[i - 1]) / (p.Y[i + 1] - p.Y[i - 1]),
                        Is.EqualTo(s.Tau1 + flow.Dpdx * p.Y[i]).Within(0.01 * peak)
                    );
                double area = Enumerable
                    .Range(1, p.Y.Count - 1)
                    .Sum(i => (p.U[i] + p.U[i - 1]) * (p.Y[i] - p.Y[i - 1]) / 2);
                Assert.That(
                    new[] { s.Uavg, s.Umax },
                    Is.EqualTo(new[] { area / flow.Gap, p.U.Max() }).Within(1e-3 * p.U.Max(Abs))
                );
            }
        );

    [Test]
    public void Seen_from_the_moving_wall_the_flow_is_its_mirror_image() =>
        ForAll(
            (flow, model, s) =>
            {
                Solution mirror = SteadySolver
                    .Solve(Flow.PressureDriven(flow.Gap, flow.Nu, -flow.WallSpeed.Value, flow.Dpdx.Value), model)
                    .Solution;
                double scale = s.Profile.U.Max(Abs);
                Assert.That(
                    mirror.Profile.U.Reverse().Select(u => u + s.WallSpeed),
                    Is.EqualTo(s.Profile.U).Within(1e-8 * scale)
                );
                Assert.That(
                    new[] { mirror.UTau2, mirror.UTau1, mirror.Uavg + s.WallSpeed },
                    Is.EqualTo(new[] { s.UTau1, s.UTau2, s.Uavg }).Within(1e-8 * scale)
                );
            }
        );

    [Test]
    public void Units_do_not_matter() =>
        ForAll(
            (flow, model, s) =>
            {
                const double Length = 3.7e4;
                const double Speed = 1.3e-5;
                Solution other = SteadySolver
                    .Solve(
                        Flow.PressureDriven(
                            flow.Gap * Length,
                            flow.Nu * Length * Speed,
                            s.WallSpeed * Speed,
                            s.Dpdx * Speed * Speed / Length
                        ),
                        model
                    )
                    .Solution;
                Assert.That(
                    new[] { other.Umax, other.Uavg, other.UTau1, other.UTau2 }.Select(value => value / Speed),
                    Is.EqualTo(new[] { s.Umax, s.Uavg, s.UTau1, s.UTau2 }).Within(1e-7 * s.Profile.U.Max(Abs))
                );
            }
        );

    [Test]
    public void Every_way_of_driving_a_flow_finds_the_same_one(
        [Values("laminar", "mixing-length", "k-omega-2006")] string id,
        [Values(-12.0, 0, 25)] double speed,
        [Values(-0.5, 0.5)] double g
    )
    {
        var model = TurbulenceModel.BuiltIn(id);
        var grid = new SolverOptions { Points = 301, Stretching = 0.04 };
        Solution s = SteadySolver.Solve(Flow.PressureDriven(2, 2e-3, speed * 2, g), model, grid).Solution;
        Flow[] others =
        [
            Flow.BulkDriven(2, 2e-3, s.WallSpeed, s.Uavg),
            Flow.FromStressAndGradient(2, 2e-3, s.Tau1, g),
            Flow.FromStressAndGradient(2, 2e-3, s.Tau2, g, Wall.Upper),
            Flow.FromStressAndSpeed(2, 2e-3, s.Tau1, s.WallSpeed),
            Flow.FromStressAndSpeed(2, 2e-3, s.Tau2, s.WallSpeed, Wall.Upper),
        ];
        foreach (Solution other in others.Select(flow => SteadySolver.Solve(flow, model, grid).Solution))
            Assert.That(
                new[] { other.WallSpeed, other.Dpdx, other.Uavg, other.Umax, other.Tau1, other.Tau2 },
                Is.EqualTo(new[] { s.WallSpeed, g, s.Uavg, s.Umax, s.Tau1, s.Tau2 }).Within(1e-6),
                other.Flow.ToString()
            );
    }

    [Test]
    [Exact]
    public void Laminar_flow_is_exact_on_five_points()
    {
        // u = 7y − 4y², which peaks between nodes at y = 7/8.
        Solution s = SteadySolver
            .Solve(
                Flow.PressureDriven(1, 0.5, 3, -4),
                TurbulenceModel.BuiltIn("laminar"),
                new() { Points = 5, Stretching = 0.3 }
            )
            .Solution;
        Assert.That(
            new[] { s.Umax, s.Uavg, s.Tau1, s.Tau2 },
            Is.EqualTo(new[] { 49.0 / 16, 3.5 - 4.0 / 3, 3.5, -0.5 }).Within(1e-12)
        );
    }

    [Test]
    public void A_flow_without_driving_is_at_rest(
        [ValueSource(typeof(TurbulenceModel), nameof(TurbulenceModel.BuiltInIds))] string id
    )
    {
        Solution s = SteadySolver.Solve(Flow.PressureDriven(1, 1e-5, 0, 0), TurbulenceModel.BuiltIn(id)).Solution;
        Assert.That((double[])[s.Umax, s.Uavg, s.UTau1, s.UTau2, .. s.Profile.U], Is.All.Zero);
        Assert.That(s.StressRatio, Is.Null);
    }

    [Test]
    public void Each_cell_is_the_stated_factor_wider_than_its_neighbour([Values(10, 11)] int points)
    {
        var grid = new Grid(points, 0.2);
        Assert.That(grid.Width.Sum(), Is.EqualTo(1).Within(1e-15));
        Assert.That(
            Enumerable.Range(1, 4).Select(i => grid.Width[i] / grid.Width[i - 1]),
            Is.All.EqualTo(Exp(0.2)).Within(1e-14)
        );
        Assert.That(
            Enumerable.Range(0, points - 1).Select(i => grid.Node(i + 1) - grid.Node(i)),
            Is.EqualTo(grid.Width.Reverse()).Within(1e-15)
        );
    }

    // CsCheck's own seed fixes only the first sample, so the generator is given the stream.
    private static void ForAll(Action<Flow, TurbulenceModel, Solution> property)
    {
        var stream = new PCG(1, 1980);
        for (int i = 0; i < 80; i++)
        {
            var (flow, model) = Flows.Generate(stream, null, out _);
            SolveResult result = SteadySolver.Solve(flow, model);
            Assert.That(result.Converged, $"{model.Id} {flow}");
            property(flow, model, result.Solution);
        }
    }
}
