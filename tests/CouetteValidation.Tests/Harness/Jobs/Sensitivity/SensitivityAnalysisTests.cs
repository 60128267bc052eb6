using CouetteValidation.Reports;

namespace CouetteValidation.Tests.Harness.Jobs.Sensitivity;

internal sealed class SensitivityAnalysisTests : ToolFixture
{
    private const string Quietly = "--no-report --format json";

    private static readonly Observable StressRatio = Observables.Named("stress_ratio");

    [TestCase("spalart-allmaras", "13", Driving.Pressure)]
    [TestCase("k-omega-2006", "3", Driving.Bulk)]
    [TestCase("ebrsm", "mixed-3000", Driving.Pressure)]
    [TestCase("k-epsilon-wall-functions", "couette-500", Driving.Pressure)]
    public void Derivatives_match_central_differences_of_full_solves(string id, string caseId, Driving driving)
    {
        const double Step = 1e-4;
        var model = TurbulenceModel.BuiltIn(id);
        CaseSensitivity found = SensitivityAnalysis.Run(model, Case(caseId), driving: driving).Cases[0];
        Solution origin = SteadySolver.Solve(found.Case.ToFlow(driving), model).Solution;

        foreach (Coefficient coefficient in model.Coefficients.Where(each => each.Value != 0))
        {
            Solution At(double step)
            {
                TurbulenceModel moved = model.With(coefficient.Name, coefficient.Value * Math.Exp(step));
                return SteadySolver.Solve(origin.Flow, moved, new SolverOptions { Start = origin }).Solution;
            }

            Solution above = At(Step);
            Solution below = At(-Step);
            foreach (Observable observable in found.Observables)
            {
                double? expected = Change(observable, below, above, origin) / (2 * Step);
                string what = $"{observable} by {coefficient.Name}";
                Assert.That(found[coefficient.Name, observable], Is.EqualTo(expected).Within(2e-4), what);
            }
        }
    }

    [Test]
    public void Wide_differences_follow_a_mixing_length_where_it_does_not_ripple()
    {
        const double Step = 1e-3;
        CaseSensitivity found = SensitivityAnalysis.Run(MixingLengths.Pinned, Case("1")).Cases[0];
        double FrictionAt(double step) =>
            SteadySolver
                .Solve(found.Case.ToFlow(), MixingLengths.Default.With("a-plus", 26 * Math.Exp(step)))
                .Solution.UTau1;

        double expected = Math.Log(FrictionAt(Step) / FrictionAt(-Step)) / (2 * Step);
        Assert.That(found["a-plus", Observables.Utau1], Is.EqualTo(expected).Within(1).Percent);
    }

    [Test]
    [Exact]
    public void A_constant_eddy_viscosity_has_the_sensitivity_of_laminar_flow()
    {
        static Closure Create(Coefficients c)
        {
            double level = c.Positive("level", 3);
            return new AlgebraicClosure(p => level * p.Nu);
        }

        // In a channel U goes as 1/(1 + level), and in Couette flow τ as 1 + level.
        ReferenceCase[] cases = [new("channel", 2, 0, -1, 0.1, new()), new("couette", 2, 1, 0, 0.1, new())];
        SensitivityResult result = SensitivityAnalysis.Run(new TurbulenceModel("constant", Create), cases);
        Assert.That(result.Cases[0]["level", Observables.Uavg], Is.EqualTo(-0.75).Within(0.5).Percent);
        Assert.That(result.Cases[1]["level", Observables.Utau1], Is.EqualTo(0.375).Within(0.5).Percent);
        Assert.That(result.Cases[1]["level", Observables.Utau2], Is.EqualTo(0.75).Within(0.5).Percent);
    }

    [Test]
    [Exact]
    public void The_equations_own_relations_hold()
    {
        Outcome outcome = Run($"sensitivity --closure spalart-allmaras --only 13 {Quietly}").Exits(0);
        double Of(string coefficient, string key) => outcome.Number($"cases/0/sensitivities/{coefficient}/{key}");
        Outcome flow = Run("solve --closure spalart-allmaras --case 13 --format json");
        double ratio = flow.Number("stressRatio");

        // Times σ, the closure's equation has cb1 and σ only as their product.
        Assert.That(Of("cb1", "uavg"), Is.EqualTo(Of("sigma", "uavg")).Within(1e-5).And.Not.Zero);

        // τ2 − τ1 = G H is imposed, so both stresses change alike.
        double ofStress = 2 * Of("kappa", "utau1");
        Assert.That(Of("kappa", "tau2"), Is.EqualTo(ofStress).Within(1e-5).And.Not.Zero);
        Assert.That(Of("kappa", "stress_ratio"), Is.EqualTo(ofStress * (1 - ratio)).Within(1e-5));
        double bySquareRoot = Math.Sign(ratio) * ofStress * flow.Number("utau1") / (2 * flow.Number("utau2"));
        Assert.That(Of("kappa", "utau2"), Is.EqualTo(bySquareRoot).Within(1e-4));
    }

    [Test]
    public void What_the_conditions_fix_is_zero_and_counts_in_no_mean()
    {
        SensitivityResult result = SensitivityAnalysis.Run(MixingLengths.Pinned, Case("channel-180,couette-93"));
        CaseSensitivity channel = result.Cases.Single(c => c.Case.WallSpeed == 0);
        CaseSensitivity couette = result.Cases.Single(c => c.Case.WallSpeed != 0);

        Assert.That(channel.Fixed, Is.EqualTo([Observables.Utau1, Observables.Utau2, StressRatio]));
        Assert.That(couette.Fixed, Is.EqualTo([Observables.Umax, Observables.Uavg, StressRatio]));
        Assert.That(channel["kappa", Observables.Utau1], Is.Zero);
        Assert.That(channel["kappa", Observables.Named("k_peak")], Is.Null);
        Influence onBulk = result.Influences.Single(each => each is { Coefficient: "kappa", Observable.Key: "uavg" });
        Assert.That(onBulk.Mean, Is.EqualTo(channel["kappa", Observables.Uavg]).And.Negative);
        Assert.That(result.Influences.Select(each => each.MeanMagnitude), Is.Ordered.Descending);
    }

    [Test]
    public void A_coefficient_that_cannot_be_moved_has_no_number()
    {
        static Closure Create(Coefficients c)
        {
            double level = c.Get("off", 0) + c.Get("pinned", 1) + c.Get("capped", 1);
            if (c.Get("pinned", 1) != 1 || c.Get("capped", 1) > 1)
                throw new InputException("That is not allowed.");
            return new AlgebraicClosure(p => level * p.Nu);
        }

        SensitivityResult result = SensitivityAnalysis.Run(new TurbulenceModel("stiff", Create), Case("channel-110"));
        Assert.That(result.Influences.Select(each => each.Coefficient).Distinct(), Is.EqualTo(["capped"]));
        Assert.That(result.Cases[0]["capped", Observables.Uavg], Is.EqualTo(-1.0 / 3).Within(5).Percent);
        Assert.That(
            SensitivityReport.Of(result).ToText(ReportFormat.Markdown),
            Does.Contain("no sensitivity to off, because no relative change")
                .And.Contain("no sensitivity to pinned, because stiff refuses")
                .And.Contain("the difference in capped is one-sided")
        );
    }

    [Test]
    public void At_a_jump_there_is_no_derivative_and_beside_it_the_difference_stays_on_its_branch()
    {
        ReferenceCase near = Case("3")[0] with { Id = "near", WallSpeed = 8.55 };
        double end = SingleFlow.Solve(near.ToFlow(), MixingLengths.Pinned).BranchEnd.WallSpeed;
        ReferenceCase at = near with { Id = "at", WallSpeed = 1.0005 * end };
        SensitivityResult result = SensitivityAnalysis.Run(MixingLengths.Pinned, [at, near]);

        Assert.That(result.Cases[0].WhyNone, Does.Contain("lies at a jump"));
        Assert.That(result.Cases[0]["kappa", Observables.Uavg], Is.Null);
        Assert.That(result.Cases[1]["kappa", Observables.Uavg], Is.Negative);
        Assert.That(result.Diagnostics.Single(each => each.Code == "no-derivative").Cases, Is.EqualTo(["at"]));
        Assert.That(result.Diagnostics.First(each => each.Code == "one-sided-difference").Cases, Is.EqualTo(["near"]));
    }

    [Test]
    public void A_collapsed_flow_has_no_derivative()
    {
        Write("slow.csv", "id,H,Uw,G,nu,Uavg\nslow,2,0,-1,0.1,3.33\n");
        Outcome outcome = Run($"sensitivity --closure chien --cases ~/slow.csv {Quietly}").Exits(0);
        Assert.That(outcome.IsNull("cases/0/sensitivities/c1/uavg"));
        Assert.That(
            outcome.Error,
            Does.Contain("In case slow, there are no sensitivities, because the flow is laminar.")
        );
    }

    [Test]
    public void A_failed_solve_gives_status_1_and_null()
    {
        Outcome outcome = Run($"sensitivity --closure chien --only 1 --max-iterations 1 {Quietly}").Exits(1);
        Assert.That(outcome.IsNull("cases/0/sensitivities/c1/utau1"));
        Assert.That(outcome.At("diagnostics/0/code").GetString(), Is.EqualTo("not-converged"));
    }

    [TestCase("--closure laminar", "has no coefficients")]
    [TestCase("--extrapolate", "on one grid")]
    [TestCase("--case 3", "--only")]
    public void A_mistake_is_refused(string options, string words) => Run($"sensitivity {options}").IsRefused(words);

    private static CaseSet Case(string ids) =>
        CaseSet.BuiltIn(char.IsDigit(ids[0]) ? Suite.Experiments : Suite.Benchmark).Only(ids);

    /// <summary>By the manual's definition.</summary>
    private static double? Change(Observable observable, Solution from, Solution to, Solution origin)
    {
        if (observable == Observables.Utau2)
            return (to.Tau2 - from.Tau2) / origin.Tau1;
        bool isAbsolute = observable == StressRatio || observable.Key.Contains("share", StringComparison.Ordinal);
        return (observable.Of(to) - observable.Of(from)) / (isAbsolute ? 1 : observable.Of(origin));
    }
}
