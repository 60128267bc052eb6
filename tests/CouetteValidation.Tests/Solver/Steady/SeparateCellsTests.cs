using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Tests.Solver;

/// <summary>The closed form for closures like a mixing length must give the answers of the assembled system.</summary>
internal sealed class SeparateCellsTests
{
    [Test]
    public void A_closure_gives_the_same_answer_by_either_way([Values("3", "7", "13", "18")] string id)
    {
        Flow flow = ReferenceCases.Experiments.Single(c => c.Id == id).ToFlow();
        Solution separate = Solve(flow, p => Length(p));
        // Reading U″ keeps the closure from the closed form, and changes no value.
        Solution assembled = Solve(flow, p => Length(p) + 0 * p.Curvature);
        AssertSame(separate, assembled);
    }

    [Test]
    public void An_input_that_only_a_few_cells_read_is_not_missed()
    {
        Flow flow = ReferenceCases.Experiments.Single(c => c.Id == "13").ToFlow();
        static Dual Extra(Point p) => Abs(p.Distance / p.Gap - 0.2) < 0.002 ? 0.5 * p.EddyViscosity : 0;
        Solution separate = Solve(flow, p => Length(p) + Extra(p));
        Solution assembled = Solve(flow, p => Length(p) + Extra(p) + 0 * p.Shear);
        AssertSame(separate, assembled);
        Assert.That(separate.Uavg, Is.Not.EqualTo(Solve(flow, p => Length(p)).Uavg).Within(1e-3).Percent);
    }

    [Test]
    public void The_slopes_by_both_friction_velocities_make_the_convergence_quadratic()
    {
        Flow flow = ReferenceCases.Experiments.Single(c => c.Id == "13").ToFlow();
        var model = Model(p => 0.4 * p.Distance * p.PeakUTau * Square(1 - Exp(p.DistancePlus / -17)));
        Assert.That(SteadySolver.Solve(flow, model).Iterations, Is.InRange(1, 3));
    }

    private static Dual Length(Point p) =>
        Square(Math.Min(0.4 * p.Distance, 0.06 * p.Gap) * (1 - Exp(p.DistancePlus / -26))) * p.Strain;

    private static TurbulenceModel Model(Func<Point, Dual> eddyViscosity) =>
        new AlgebraicClosure(eddyViscosity).ToModel();

    private static Solution Solve(Flow flow, Func<Point, Dual> eddyViscosity) =>
        SteadySolver.Solve(flow, Model(eddyViscosity), new SolverOptions { Points = 1001 }).Solution;

    private static void AssertSame(Solution a, Solution b)
    {
        Assert.That(a.Uavg, Is.EqualTo(b.Uavg).Within(1e-6).Percent);
        Assert.That(a.Tau2, Is.EqualTo(b.Tau2).Within(1e-8 * a.Tau1));
    }
}
