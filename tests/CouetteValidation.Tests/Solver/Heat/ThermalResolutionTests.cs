namespace CouetteValidation.Tests.Solver.Heat;

internal sealed class ThermalResolutionTests
{
    private static readonly Flow Channel = Flow.PressureDriven(2, 1 / 180.0, wallSpeed: 0, dpdx: -1);

    private static readonly double[] PrandtlNumbers = [0.71, 10, 1000, 1e5];

    [Test]
    [Category(Recorded.Category)]
    public void The_default_grid_has_its_documented_error(
        [Values("mixing-length", "spalart-allmaras", "sst-2003")] string id
    )
    {
        IEnumerable<string> cells = PrandtlNumbers.Select(prandtl =>
            Invariant($" {100 * GridErrorOfNusselt(id, prandtl):0.0;−0.0;0.0} % |")
        );
        new Quotation("docs/explanations/numerics.md", $@"(?<=\| `{id}` \|)( \S+ % \|)+").Match(string.Concat(cells));
    }

    [TestCase("mixing-length", new[] { true, true, true, false })]
    [TestCase("spalart-allmaras", new[] { true, true, true, true })]
    [TestCase("sst-2003", new[] { true, true, false, false })]
    public void A_high_Prandtl_number_is_not_resolved(string id, bool[] isResolved)
    {
        IEnumerable<Solution> solutions = PrandtlNumbers.Select(prandtl =>
            SteadySolver.Solve(Channel.With(new Heating(prandtl)), TurbulenceModel.BuiltIn(id)).Solution
        );
        Assert.That(solutions.Select(s => s.Heat.IsResolved), Is.EqualTo(isResolved));
    }

    [Test]
    public void A_property_that_changes_too_fast_for_the_grid_is_not_resolved()
    {
        // t⁶ is linear in y, so the conductivity falls some three hundredfold in the last thousandth of the gap.
        var heating = new Heating(1, ThermalCondition.Difference) { ConductivityExponent = 5, TemperatureRatio = 0.1 };
        Solution s = SteadySolver.Solve(Channel.With(heating), TurbulenceModel.BuiltIn("laminar")).Solution;
        Assert.That(s.Heat.IsResolved, Is.False);
    }

    private static double GridErrorOfNusselt(string id, double prandtl)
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
        return usual.Solution.Heat.Nusselt.Value / limit - 1;
    }
}
