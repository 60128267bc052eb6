using CouetteValidation.Reports;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static CouetteValidation.Solver.DualMath;

namespace CouetteValidation.Tests.Harness;

internal sealed class CalibrationTests
{
    private static readonly TurbulenceModel Model = TurbulenceModel.BuiltIn("mixing-length");
    private static readonly SolverOptions Coarse = new() { Points = 61 };

    [Test]
    public void Known_coefficients_are_recovered_from_clean_cases()
    {
        BestFit fit = Run(
            Model,
            Synthetic(Model.With("a-plus", 30).With("centre-length", 0.17), null),
            "a-plus",
            "centre-length"
        );
        Assert.That(
            fit.Coefficients.Select(estimate => estimate.Value),
            Is.EqualTo(new[] { 30, 0.17 }).Within(0.1).Percent
        );
        Assert.That(fit.CrossValidatedScore, Is.LessThan(0.02));
    }

    [Test]
    public void Standard_errors_match_the_scatter_of_repeated_noisy_fits()
    {
        var random = new Random(3);
        FittedCoefficient[] fits =
        [
            .. Enumerable
                .Range(0, 40)
                .Select(_ => Run(Model, Synthetic(Model.With("a-plus", 30), random), "a-plus").Coefficients[0]),
        ];
        double[] z = [.. fits.Select(fit => (fit.Value - 30) / fit.StandardError.Value)];
        // Forty fits fix a mean to 0.16 and a deviation to 11 %.
        Assert.That(z.Mean(), Is.EqualTo(0).Within(0.45));
        Assert.That(z.StandardDeviation(), Is.EqualTo(1).Within(0.3));
    }

    [Test]
    public void The_fit_to_the_18_cases_reaches_about_3_and_helps_the_DNS()
    {
        FitParameter[] all = [.. Model.Coefficients.Select(c => new FitParameter(c.Name))];
        var options = new CalibrationOptions { Solver = new SolverOptions { Points = 161 } };
        BestFit fit = Calibration.Fit(MixingLengths.Pinned, all, ReferenceCases.Experiments, options).Fit;
        Assert.That(fit.After.Score, Is.EqualTo(2.92).Within(0.15));
        Assert.That(fit.CrossValidatedScore, Is.GreaterThan(fit.After.Score).And.LessThan(3.99));
        Assert.That(fit.HeldOut.Single().ScoreAfter, Is.LessThan(fit.HeldOut.Single().ScoreBefore));
        Assert.That(fit.Warnings, Is.Empty);
        Assert.That(fit.Verdict.Outcome, Is.EqualTo(FitOutcome.WorthUsing));
    }

    [Test]
    public void A_coarse_search_of_many_cases_takes_fewer_trials_to_much_the_same_value()
    {
        // Each trial makes one closure, and solves every case with it.
        int trials = 0;
        Closure Counted(Coefficients c)
        {
            Interlocked.Increment(ref trials);
            return Model.With("a-plus", c.Get("a-plus", 26)).Closure;
        }

        var random = new Random(4);
        ReferenceCase Varied(ReferenceCase c) => c with { Nu = c.Nu * (0.9 + 0.2 * random.NextDouble()) };
        ReferenceCase[] cases =
        [
            .. Enumerable.Repeat(ReferenceCases.Experiments, 10).SelectMany(all => all).Select(Varied),
        ];
        var model = new TurbulenceModel("counted", Counted);
        var control = new JobControl();
        var problem = FitProblem.Of(
            Validation.Run(model, cases),
            FreeCoefficient.AllOf(model, [new("a-plus")]),
            null,
            control
        );
        var start = Linearisation.At(problem.Reference, problem.Likelihood, control);
        double Search(int coarseness)
        {
            trials = 0;
            var search = new FitSearch(problem.Likelihood, negligible: 0.04, control) { Coarseness = coarseness };
            return search.From(start).Point.Trial.Values[0];
        }

        double fine = Search(1);
        int fineTrials = trials;

        // The standard error on 18 such cases is 0.8.
        Assert.That(Search(6), Is.EqualTo(fine).Within(0.8));
        Assert.That(trials, Is.LessThan(0.8 * fineTrials));
    }

    [Test]
    public void Bounds_idle_coefficients_and_gains_that_do_not_carry_over_are_reported()
    {
        var model = new TurbulenceModel("picky", c => new Picky(c));
        BestFit fit = Run(model, Synthetic(Model.With("a-plus", 8), null), "a-plus", "idle");
        Assert.That(
            fit.Coefficients.Select(estimate => (estimate.IsAtBound, estimate.IsDetermined)),
            Is.EqualTo(new[] { (true, true), (false, false) })
        );
        Assert.That(
            fit.Warnings,
            Has.Some.Contains("end of its range")
                .And.Some.Contains("cannot determine idle")
                .And.Some.Contains("the score on the dns suite goes from")
        );
    }

    [Test]
    public void A_trial_that_fails_is_stepped_back_from()
    {
        BestFit fit = Run(
            new TurbulenceModel("picky", c => new Picky(c)),
            Synthetic(Model.With("a-plus", 45), null),
            "a-plus"
        );
        Assert.That(fit.FailedTrials, Is.Positive);
        Assert.That(fit.Coefficients[0].Value, Is.InRange(29, 30));
    }

    [Test]
    public void A_calibration_that_does_not_converge_has_no_estimate_and_no_report()
    {
        var options = new CalibrationOptions { Solver = new SolverOptions { MaxIterations = 1 } };
        CalibrationResult result = Calibration.Fit(Model, [new("a-plus")], [Repository.Case("2")], options);
        Assert.That(result.Converged, Is.False);
        Assert.That(result.Fit, Is.Null);
        Assert.That(result.Failure, Does.Contain("case 2 did not converge"));
        Assert.That(() => CalibrationReport.Of(result), Throws.ArgumentException);
    }

    [Test]
    public void No_coefficient_or_one_given_twice_is_refused()
    {
        Assert.That(
            () => Calibration.Fit(Model, [], ReferenceCases.Experiments),
            Throws.TypeOf<InputException>().With.Message.Contains("nothing to fit")
        );
        Assert.That(
            () => Calibration.Fit(Model, [new("kappa"), new("KAPPA")], ReferenceCases.Experiments),
            Throws.TypeOf<InputException>().With.Message.Contains("kappa appears twice")
        );
    }

    [Test]
    public void A_fit_states_the_ranges_and_priors_that_it_used()
    {
        FitParameter[] parameters =
        [
            new("A-PLUS") { Prior = FitPrior.AroundPublished(2) },
            new("centre-length") { Range = new FitRange(0.1, 0.3), Prior = FitPrior.None },
        ];
        var options = new CalibrationOptions { Solver = Coarse };
        double published = MixingLengths.DefaultAPlus;
        BestFit fit = Calibration
            .Fit(Model.With("a-plus", published + 2), parameters, Synthetic(Model, null), options)
            .Fit;
        FittedCoefficient aPlus = fit.Coefficients[0];
        FittedCoefficient length = fit.Coefficients[1];
        Assert.That(aPlus.Range, Is.EqualTo(new FitRange(published / 2, 2 * published)));
        Assert.That(aPlus.Prior, Is.EqualTo(FitPrior.Normal(published, 2)));
        Assert.That(length.Range, Is.EqualTo(new FitRange(0.1, 0.3)));
        Assert.That(length.Prior, Is.EqualTo(FitPrior.None));
        Assert.That(aPlus.Correlations["centre-length"], Is.EqualTo(length.Correlations["a-plus"]).Within(1e-9));
        Assert.That(fit.Model.Coefficient("a-plus").Value, Is.EqualTo(aPlus.Value));
    }

    private static BestFit Run(TurbulenceModel model, ReferenceCase[] cases, params string[] names)
    {
        FitParameter[] parameters = [.. names.Select(name => new FitParameter(name) { Prior = FitPrior.None })];
        CalibrationResult result = Calibration.Fit(
            model,
            parameters,
            cases,
            new CalibrationOptions { Solver = Coarse }
        );
        Assert.That(result.Failure, Is.Null);
        return result.Fit;
    }

    /// <summary>
    /// What a model gives in some of the built-in flows, with noise of the stated 2 % limit in the data and 4 % in G.
    /// </summary>
    private static ReferenceCase[] Synthetic(TurbulenceModel truth, Random noise) =>
        [
            .. new[] { "2", "12", "14", "15", "16" }
                .Select(Repository.Case)
                .Select(c =>
                {
                    double Noisy(double value, double limit) =>
                        noise is null ? value : value * (1 + limit / 2 * Normal.Sample(noise, 0, 1));
                    Solution s = SteadySolver.Solve(c.ToFlow(), truth, Coarse).Solution;
                    return c with
                    {
                        Dpdx = Noisy(c.Dpdx.Value, 0.04),
                        Measured = new(Noisy(s.Umax, 0.02), Noisy(s.Uavg, 0.02), Noisy(s.UTau1, 0.02)),
                        Limits = new CaseLimits
                        {
                            Measured = new Quantities(0.02 * s.Umax, 0.02 * s.Uavg, 0.02 * s.UTau1).Over(Readings.None),
                            WallSpeed = 0,
                            Dpdx = 0.04 * Abs(c.Dpdx.Value),
                            Nu = 0,
                        },
                    };
                }),
        ];

    /// <summary>The mixing length, with a coefficient that does nothing and no answer above A⁺ = 30.</summary>
    private sealed class Picky(Coefficients c) : Closure
    {
        private readonly double aPlus = c.Get("a-plus", 26) + 0 * c.Get("idle", 1);

        public override Dual EddyViscosity(Point p)
        {
            double e = 1 - 2 * p.Distance / p.Gap;
            double l0 = p.Gap / 2 * (0.21 - 0.43 * Pow(e, 4) + 0.22 * Pow(e, 6));
            return aPlus > 30 ? double.NaN : Square(l0 * (1 - Exp(-p.DistancePlus / aPlus))) * p.Strain;
        }
    }
}
