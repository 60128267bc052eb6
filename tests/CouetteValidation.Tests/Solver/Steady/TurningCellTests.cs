using CouetteValidation.Solver.Exact;
using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Tests.Solver;

/// <summary>Flows whose stress is zero at the very centre of a cell, where a mixing length's νt vanishes.</summary>
internal sealed class TurningCellTests
{
    private const double Nu = 1e-4;

    private static readonly TurbulenceModel MixingLength = TurbulenceModel.BuiltIn("mixing-length");

    // From an independent quadrature.
    [Test]
    public void Umax_has_no_spike_however_the_flow_is_driven_or_turned([Values] bool byBulk, [Values(1, -1)] int sign)
    {
        // Seen from the moving wall, the wall speed changes sign and every velocity falls by it.
        double shift = sign > 0 ? 0 : 4.63;
        Flow flow = byBulk
            ? Flow.BulkDriven(1, 1e-5, sign * 4.63, 49.219 - shift)
            : Flow.PressureDriven(1, 1e-5, sign * 4.63, -5);
        Solution s = SteadySolver.Solve(flow, MixingLengths.Pinned).Solution;
        Assert.That(
            new[] { s.Umax + shift, s.Uavg + shift },
            Is.EqualTo(new[] { 52.095, 49.219 }).Within(0.02).Percent
        );
        Assert.That(s.Dpdx, Is.EqualTo(-5).Within(0.04).Percent);
    }

    [Test]
    public void The_peak_matches_the_quadrature_on_and_beside_each_centre(
        [Values("mixing-length", "nikuradse")] string id,
        [Values(0, 1e-4, -0.003, 0.02, -0.05, 0.3)] double offCentre
    )
    {
        var model = TurbulenceModel.BuiltIn(id);
        var grid = new Grid(401, 0.03);
        var quadrature = new MixingLengthQuadrature(model, 2, Nu);
        foreach (int cell in new[] { 200, 210, 230 })
        {
            Solution s = Solve(model, grid, grid.Centre(cell) + offCentre * grid.Width[cell]);
            ExactFlow exact = quadrature.Solve(quadrature.WallSpeed(s.Tau1, s.Tau2), s.Dpdx);
            Assert.That(new[] { s.Umax, s.Uavg }, Is.EqualTo(new[] { exact.Umax, exact.Uavg }).Within(0.04).Percent);
        }
    }

    /// <summary>Such grids are far from exact, so the judge is the same grid with the zero off centre.</summary>
    [TestCase(21, 0.5, 12)]
    [TestCase(101, 0, 70)]
    [TestCase(101, 0, 99)]
    public void A_coarse_grid_has_no_spike_with_a_closure_of_any_form(int points, double stretching, int cell)
    {
        var grid = new Grid(points, stretching);
        Func<Point, Dual>[] closures =
        [
            p => Square(Length(p)) * p.Strain,
            p => Square(Length(p)) * Abs(p.Shear) + 0 * p.Curvature,
            p => Square(Length(p)) * p.Strain + 1e-4 * p.Distance * p.PeakUTau,
        ];
        foreach (TurbulenceModel model in closures.Select(each => new AlgebraicClosure(each).ToModel()))
        {
            Solution At(double offCentre) => Solve(model, grid, grid.Centre(cell) + offCentre * grid.Width[cell]);
            double Bulge(Solution s) => s.Umax - (s.Profile.U[cell] + s.Profile.U[cell + 1]) / 2;
            Assert.That(Bulge(At(0)), Is.InRange(0, 2 * Bulge(At(0.2))));
        }
    }

    [Test]
    public void Picard_has_no_spike_either()
    {
        // Picard's method settles only at a low Reynolds number. The stress is zero at the centre of the 11th cell.
        Flow flow = Flow.FromStressAndGradient(2, 2e-3, 1, -1 / 1.05);
        var options = new SolverOptions
        {
            Points = 21,
            Stretching = 0,
            Method = SolverMethod.Picard,
        };
        Solution s = SteadySolver.Solve(flow, MixingLength, options).Solution;
        Assert.That(s.Umax, Is.EqualTo(s.Profile.U.Max()).Within(0.5).Percent);
    }

    private static double Length(Point p) => Math.Min(0.4 * p.Distance, 0.06 * p.Gap);

    private static Solution Solve(TurbulenceModel model, Grid grid, double zeroOfStress)
    {
        Flow flow = Flow.FromStressAndGradient(2, Nu, 1, -1 / (2 * zeroOfStress));
        return SteadySolver.Solve(flow, model, new() { Points = grid.Points, Stretching = grid.Stretching }).Solution;
    }
}
