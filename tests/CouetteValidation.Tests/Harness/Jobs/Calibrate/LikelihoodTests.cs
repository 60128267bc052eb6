using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace CouetteValidation.Tests.Harness;

/// <summary>What counts in a calibration, and how much.</summary>
internal sealed class LikelihoodTests : ToolFixture
{
    private static readonly TurbulenceModel Model = TurbulenceModel.BuiltIn("mixing-length");
    private static readonly SolverOptions Coarse = new() { Points = 81 };
    private static readonly MeasurementKind[] AllKinds = Enum.GetValues<MeasurementKind>();

    [TestCase("1", Driving.Pressure, "utau1")]
    [TestCase("3", Driving.Pressure, "uavg utau1")]
    [TestCase("13", Driving.Pressure, "umax uavg utau1")]
    [TestCase("13", Driving.Bulk, "umax utau1 utau2")]
    [TestCase("15", Driving.Pressure, "umax uavg")]
    [TestCase("15", Driving.Bulk, "umax utau1")]
    [TestCase("channel-550", Driving.Pressure, "umax uavg u_10 u_30 u_100 k_peak k_100 k_mid")]
    [TestCase("couette-220", Driving.Pressure, "utau1 u_10 u_30 u_100 k_peak k_100 k_mid")]
    [TestCase("mixed-1800", Driving.Pressure, "umax uavg utau1 u_10 u_30 u_100 u_mid k_peak k_100 k_mid")]
    public void Each_measurement_counts_once(string id, Driving driving, string expected) =>
        Assert.That(Counted(id, "chien", driving, AllKinds), Is.EqualTo(expected));

    [TestCase("channel-550", MeasurementKind.MeanFlow, "u_avg u_10 u_30 u_100 u_mid")]
    [TestCase("couette-220", MeasurementKind.MeanFlow, "u_avg u_10 u_30 u_100")]
    [TestCase("mixed-1800", MeasurementKind.MeanFlow, "u_avg u_10 u_30 u_100 u_mid stress_ratio")]
    [TestCase("channel-550", MeasurementKind.Anisotropy, "uu_share_30 uu_share_mid vv_share_30 vv_share_mid")]
    public void One_kind_can_be_chosen(string id, MeasurementKind kind, string expected) =>
        Assert.That(Counted(id, "earsm-hellsten", Driving.Pressure, [kind]), Is.EqualTo(expected));

    [Test]
    public void The_deviance_is_that_of_a_multivariate_normal()
    {
        NoisyValue[] values =
        [
            new(null, MeasurementKind.Velocity, 0.3, [0.5, -0.2], 10),
            new(null, MeasurementKind.Velocity, 0.1, [0.4, 0.7], 8),
            new(null, MeasurementKind.Friction, 0.2, [-0.1, 0.3], 2),
        ];
        double[] errors = [0.7, -0.4, 0.25];
        Matrix<double> inputs = Matrix<double>.Build.DenseOfRowArrays(values.Select(value => value.ByInput));
        double[] own = [0.09 + 0.04, 0.01 + 0.0256, 0.04 + 0.01];
        Matrix<double> covariance = inputs * inputs.Transpose() + Matrix<double>.Build.DenseOfDiagonalArray(own);
        Vector<double> e = Vector<double>.Build.Dense(errors);
        Discrepancies model = Discrepancies
            .None.With(MeasurementKind.Velocity, 0.02)
            .With(MeasurementKind.Friction, 0.05);

        Assert.That(
            new CaseNoise(values, profile: null, profilePoints: 0).Deviance(errors, model),
            Is.EqualTo(e * covariance.Solve(e) + Log(covariance.Determinant())).Within(1e-12)
        );
    }

    /// <summary>
    /// The truth is drawn from the prior, and both wall stresses carry the same error, as on one measured line.
    /// </summary>
    [TestCase(0)]
    [TestCase(0.04)]
    public void Standard_errors_hold_with_both_wall_stresses_a_prior_and_a_discrepancy(double discrepancy)
    {
        const int Trials = 150;
        const double PriorDeviation = 1;
        var random = new Random(8);
        double Gauss() => Normal.Sample(random, 0, 1);
        ReferenceCase Measure(ReferenceCase c, TurbulenceModel truth)
        {
            Solution s = SteadySolver.Solve(c.ToFlow(), truth, Coarse).Solution;
            double Noisy(double value) => value * (1 + 0.01 * Gauss() + discrepancy * Gauss());
            double stressError = s.Tau1 * (0.02 * Gauss() + 2 * discrepancy * Gauss());
            var limits = new Quantities(0.02 * s.Umax, 0.02 * s.Uavg, 0.02 * s.UTau1, 0.02 * s.UTau2);
            return c with
            {
                Dpdx = c.Dpdx * (1 + 0.02 * Gauss()),
                Measured = new(
                    Noisy(s.Umax),
                    Noisy(s.Uavg),
                    Sqrt(s.Tau1 + stressError),
                    Sqrt(Abs(s.Tau2 + stressError))
                ),
                Limits = new CaseLimits
                {
                    Measured = limits.Over(Readings.None),
                    WallSpeed = 0,
                    Dpdx = 0.04 * Abs(c.Dpdx.Value),
                    Nu = 0,
                },
            };
        }

        List<double> z = [];
        List<double> found = [];
        for (int trial = 0; trial < Trials; trial++)
        {
            double truth = MixingLengths.DefaultAPlus + PriorDeviation * Gauss();
            string[] ids = ["2", "12", "13", "14", "15", "16", "12", "13", "14"];
            ReferenceCase[] cases = [.. ids.Select(id => Measure(Repository.Case(id), Model.With("a-plus", truth)))];
            FitProblem problem = Problem(
                cases,
                new FitParameter("a-plus") { Prior = FitPrior.AroundPublished(PriorDeviation) }
            );
            var control = new JobControl { Threads = 1 };
            var start = Linearisation.At(problem.Reference, problem.Likelihood, control);
            FitPoint best = new FitSearch(problem.Likelihood, 1e-3, control).From(start).Point;
            FittedCoefficient fitted = FitEstimates.Of(problem.Likelihood, best, control)[0];
            z.Add((fitted.Value - truth) / fitted.StandardError.Value);
            found.Add(best.Discrepancies[MeasurementKind.Velocity]);
        }

        // So many trials fix a mean to 0.08 and a deviation to 6 %.
        Assert.That(z.Mean(), Is.EqualTo(0).Within(0.27));
        Assert.That(z.StandardDeviation(), Is.EqualTo(1).Within(0.2));
        Assert.That(found.Median(), Is.EqualTo(discrepancy).Within(0.006));
    }

    [Test]
    public void A_fold_never_sees_its_own_case_nor_a_copy_of_it()
    {
        double[] FoldValues(double factor)
        {
            ReferenceCase[] cases = [.. new[] { "13", "3", "15", "18", "13" }.Select(Repository.Case)];
            foreach (int i in new[] { 0, 4 })
                cases[i] = cases[i] with
                {
                    Measured = cases[i].Measured with { Uavg = factor * cases[i].Measured.Uavg },
                };
            FoldedFits fits = FoldedFits.Run(Problem(cases, new FitParameter("a-plus")), new JobControl());
            return [.. fits.Folds.Select(fold => fold.Minimum.Point.Trial.Values[0])];
        }

        double[] plain = FoldValues(1);
        double[] spoiled = FoldValues(0.97);
        Assert.That(plain, Has.Length.EqualTo(4));
        Assert.That(spoiled[0], Is.EqualTo(plain[0]));
        Assert.That(spoiled[1..], Is.Not.EqualTo(plain[1..]).Within(1e-3));
    }

    [Test]
    public void A_coefficient_without_effect_keeps_its_priors_width()
    {
        Outcome fit = Calibrate("--closure spalart-allmaras --fit ct4 --suite dns");
        Assert.That(fit.Number("reducedChiSquare"), Is.GreaterThan(50));
        Assert.That(fit.Number("coefficients/ct4/standardError"), Is.EqualTo(0.05).Within(1e-6));
        Assert.That(fit.At("coefficients/ct4/determined").GetBoolean(), Is.False);
    }

    [Test]
    public void The_weights_do_not_depend_on_the_start()
    {
        Outcome low = Calibrate("--fit a-plus --only 1,3,13,15,18 --set a-plus=18");
        Outcome high = Calibrate("--fit a-plus --only 1,3,13,15,18 --set a-plus=40");
        foreach (string path in new[] { "reducedChiSquare", "coefficients/a-plus/value", "discrepancy/velocity" })
            Assert.That(high.Number(path), Is.EqualTo(low.Number(path)).Within(0.1).Percent, path);
    }

    [Test]
    public void Simulations_do_not_overwhelm_the_priors()
    {
        Outcome fit = Calibrate("--closure k-omega-2006 --fit gamma,beta,sigma-omega --suite dns");
        foreach (string name in new[] { "gamma", "beta", "sigma-omega" })
        {
            double published = fit.Number($"coefficients/{name}/published");
            Assert.That(fit.Number($"coefficients/{name}/value"), Is.EqualTo(published).Within(25).Percent, name);
        }

        Assert.That(fit.Number("scores/meanFlow/crossValidated"), Is.LessThan(fit.Number("scores/meanFlow/before")));
    }

    [Test]
    public void A_case_under_another_id_is_not_called_unseen()
    {
        Outcome fit = Calibrate($"--fit a-plus --points 41 --cases {Repository.Fault("cases/renamed.csv")}");
        Assert.That(
            fit.At("heldOut").EnumerateArray().Select(suite => suite.GetProperty("suite").GetString()),
            Is.EqualTo(new[] { "dns" })
        );
    }

    [TestCase("--use energy", "--use has energy")]
    [TestCase("--use frction", "friction")]
    [TestCase("--only 15 --use friction", "--use has friction")]
    public void A_kind_that_is_not_there_is_refused(string options, string words) =>
        Run($"calibrate --fit a-plus --no-report {options}").IsRefused(words);

    private static string Counted(string id, string closure, Driving driving, MeasurementKind[] kinds)
    {
        ReferenceCase c = Repository.Case(id);
        Solution solution = SteadySolver.Solve(c.ToFlow(driving), TurbulenceModel.BuiltIn(closure)).Solution;
        return string.Join(
            ' ',
            CountedMeasurements
                .Of(Publications.DataOf(c), c.ConstraintsUnder(driving), Readings.Of(solution), kinds)
                .Select(q => q.Key)
        );
    }

    private static FitProblem Problem(ReferenceCase[] cases, FitParameter parameter)
    {
        var control = new JobControl { Threads = 1 };
        Assessment before = Judging.Run([Contender.Of(Model, Coarse)], cases, control)[0];
        return FitProblem.Of(before, FreeCoefficient.AllOf(Model, [parameter]), kinds: null, control);
    }

    private Outcome Calibrate(string options) => Run($"calibrate --no-report --format json {options}").Exits(0);
}
