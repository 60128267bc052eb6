using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CouetteValidation.Tests.Harness;

internal sealed class UncertaintyTests
{
    [TestCase("mixing-length", "3", 0.015)]
    [TestCase("mixing-length", "13", 0.015)]
    [TestCase("spalart-allmaras", "9", 0.015)]
    [TestCase("mixing-length", "16", 0.03)]
    public void Linear_propagation_matches_a_Monte_Carlo_run(string closure, string id, double nuLimit)
    {
        var (model, c, random) = (TurbulenceModel.BuiltIn(closure), Repository.Case(id), new Random(20));
        double Drawn(double value, double limit) => value * (1 + limit / 2 * Normal.Sample(random, 0, 1));
        Solution[] samples =
        [
            .. Enumerable
                .Range(0, 600)
                .Select(_ =>
                    SteadySolver
                        .Solve(
                            Flow.PressureDriven(
                                c.Gap,
                                Drawn(c.Nu, nuLimit),
                                Drawn(c.WallSpeed, 0.01),
                                Drawn(c.Dpdx.Value, 0.1)
                            ),
                            model
                        )
                        .Solution
                ),
        ];
        CaseUncertainty linear = Of(Validation.Run(model, [c]));

        // 600 samples fix a standard deviation to 3 %.
        Assert.That(
            new[] { Observables.Uavg, Observables.Utau1, Observables.Utau2 }.Select(q => linear[q].Input),
            Is.EqualTo(
                    new Func<Solution, double>[] { s => s.Uavg, s => s.UTau1, s => s.Tau2 }.Select(value =>
                        samples.Select(value).StandardDeviation()
                    )
                )
                .Within(10)
                .Percent
        );
    }

    [Test]
    public void The_channel_budget_is_what_the_momentum_balance_gives()
    {
        // Uτ = √(|G| H/2), so 5 % in G is 2.5 % in Uτ, and the grid has no say.
        CaseUncertainty u = Of(Validation.Run(TurbulenceModel.BuiltIn("mixing-length"), [Repository.Case("15")]));
        UncertaintyBudget high = u[Observables.Utau1];
        Assert.That(
            new[] { high.Numerical, high.Input, high.Data, u[Observables.Utau2].Data },
            Is.EqualTo(new[] { 0, 0.025 * 0.6585, 0.025 * 0.659, 0.05 * 0.659 * 0.659 }).Within(1e-5)
        );
        Assert.That(
            (high.Verdict, u[Observables.Uavg].Verdict, high.IsDataAssumed),
            Is.EqualTo((ErrorVerdict.WithinUncertainty, ErrorVerdict.Resolved, true))
        );
    }

    [Test]
    public void Stated_limits_are_not_called_assumed()
    {
        UncertaintyBudget bulk = Of(Validation.Run(TurbulenceModel.BuiltIn("mixing-length"), [Repository.Case("16")]))[
            Observables.Uavg
        ];
        Assert.That((bulk.IsDataAssumed, bulk.IsInputAssumed), Is.EqualTo((false, true)));
        Assert.That(bulk.Data, Is.EqualTo(2.5 * 0.013 / 2).Within(1e-12));
    }

    [Test]
    public void A_large_outside_error_is_undetermined_until_its_numerical_limit_is_given()
    {
        ErrorVerdict With(Quantities limits) =>
            Of(
                Validation.Assess("mine", [Repository.Case("15")], _ =>
                    new(new(Uavg: 10)) { GivenLimits = limits.Over(Readings.None) }
                )
            )[Observables.Uavg].Verdict;
        Assert.That(
            new[] { With(new()), With(new(Uavg: 0.1)), With(new(Uavg: 5)) },
            Is.EqualTo(new[] { ErrorVerdict.Undetermined, ErrorVerdict.Resolved, ErrorVerdict.WithinUncertainty })
        );
    }

    private static CaseUncertainty Of(Assessment assessment) => assessment.WithUncertainty().Cases[0].Uncertainty;
}
