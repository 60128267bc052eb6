namespace CouetteValidation.Tests.Solver.Heat;

internal sealed class ThermalResolutionTests
{
    private static readonly Flow Channel = Flow.PressureDriven(2, 1 / 180.0, wallSpeed: 0, dpdx: -1);

    /// <summary>The table in docs/explanations/numerics.md.</summary>
    [TestCase("mixing-length", 0.71, 0.0, true)]
    [TestCase("mixing-length", 10, 0.0, true)]
    [TestCase("mixing-length", 1000, 0.1, true)]
    [TestCase("mixing-length", 1e5, 0.6, false)]
    [TestCase("spalart-allmaras", 0.71, 0.0, true)]
    [TestCase("spalart-allmaras", 10, 0.0, true)]
    [TestCase("spalart-allmaras", 1000, 0.0, true)]
    [TestCase("spalart-allmaras", 1e5, 0.0, true)]
    [TestCase("sst-2003", 0.71, -0.2, true)]
    [TestCase("sst-2003", 10, -0.6, true)]
    [TestCase("sst-2003", 1000, -1.7, false)]
    [TestCase("sst-2003", 1e5, -3.7, false)]
    public void The_default_grid_has_its_documented_error(string id, double prandtl, double percent, bool isResolved)
    {
        Flow flow = Channel.With(new Heating(prandtl));
        var model = TurbulenceModel.BuiltIn(id);
        SolveResult usual = SteadySolver.Solve(flow, model);
        double Nusselt(int factor)
        {
            var finer = new SolverOptions { Points = 1 + factor * (usual.Points - 1), Start = usual.Solution };
            return SteadySolver.Solve(flow, model, finer).Solution.Heat.Nusselt.Value;
        }

        // The error that is left on the finer grids is of first order, or negligible.
        double limit = 2 * Nusselt(8) - Nusselt(4);

        HeatSolution heat = usual.Solution.Heat;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(100 * (heat.Nusselt / limit - 1), Is.EqualTo(percent).Within(0.1));
            Assert.That(heat.IsResolved, Is.EqualTo(isResolved));
        }
    }

    [Test]
    public void A_property_that_changes_too_fast_for_the_grid_is_not_resolved()
    {
        // t⁶ is linear in y, so the conductivity falls some three hundredfold in the last thousandth of the gap.
        var heating = new Heating(1, ThermalCondition.Difference) { ConductivityExponent = 5, TemperatureRatio = 0.1 };
        Solution s = SteadySolver.Solve(Channel.With(heating), TurbulenceModel.BuiltIn("laminar")).Solution;
        Assert.That(s.Heat.IsResolved, Is.False);
    }
}
