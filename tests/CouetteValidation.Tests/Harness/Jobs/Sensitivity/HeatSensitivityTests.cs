namespace CouetteValidation.Tests.Harness;

internal sealed class HeatSensitivityTests
{
    private static readonly SolverOptions Coarse = new() { Points = 61, Stretching = 0.05 };

    private static readonly TurbulenceModel Model = TurbulenceModel
        .BuiltIn("spalart-allmaras")
        .WithHeat(HeatModel.BuiltIn("kays"));

    private static readonly ReferenceCase Passive = ReferenceCases.Experiments[2] with { Heating = new Heating(0.7) };

    private static readonly ReferenceCase HotWall = CaseSet.BuiltIn(Suite.Heat).Only("flux-180-pr0.71")[0] with
    {
        Heating = new Heating(0.7, ThermalCondition.Difference)
        {
            DensityExponent = -1,
            ViscosityExponent = 0.7,
            TemperatureRatio = 2,
        },
    };

    [Test]
    public void They_match_central_differences_of_separate_solves([Values] bool hasVariableProperties)
    {
        const double Step = 0.005;
        ReferenceCase c = hasVariableProperties ? HotWall : Passive;
        CaseSensitivity found = SensitivityAnalysis.Run(Model, [c], Coarse).Cases[0];
        foreach (string name in new[] { "kappa", "prandtl-t", "c-kays" })
        {
            Solution SolvedAt(double step)
            {
                TurbulenceModel moved = Model.With(name, Model.Coefficient(name).Value * Exp(step));
                return SteadySolver.Solve(c.ToFlow(Driving.Pressure), moved, Coarse).Solution;
            }

            Solution above = SolvedAt(Step);
            Solution below = SolvedAt(-Step);
            foreach (
                Observable each in new[] { "nusselt", "theta_30", "theta_mid", "uavg", "utau1" }.Select(
                    Observables.Named
                )
            )
            {
                double expected = Log(each.Of(above).Value / each.Of(below).Value) / (2 * Step);
                Assert.That(found[name, each], Is.EqualTo(expected).Within(1e-4), $"{each} by {name}");
            }

            double ofUtau2 = (above.UTau2 - below.UTau2) / (above.UTau1 + below.UTau1) / Step;
            Assert.That(found.OfUtau2(name), Is.EqualTo(ofUtau2).Within(1e-4), $"Uτ2 by {name}");
        }
    }

    [Test]
    [Exact]
    public void The_coefficients_of_a_passive_scalar_move_no_velocity([Values("mixing-length", "sst-2003")] string id)
    {
        CaseSensitivity found = SensitivityAnalysis.Run(TurbulenceModel.BuiltIn(id), [Passive], Coarse).Cases[0];
        Assert.That(Observables.Scored.Select(each => found["prandtl-t", each]), Is.All.Zero);
        Assert.That(found["prandtl-t", Observables.Named("nusselt")], Is.InRange(-1, -0.1));
    }
}
