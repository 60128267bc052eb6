namespace CouetteValidation.Tests.Harness;

internal sealed class ConvergenceTests
{
    private static readonly TurbulenceModel MixingLength = TurbulenceModel.BuiltIn("mixing-length");

    [TestCase(1.5, 1.333, 6.063, 5.972, 5.863, 1.53, 6.1685, 2.2, GridVerdict.Monotonic)]
    [TestCase(2, 2.143, 10.7880, 10.7250, 10.6050, 0.75, 10.8801, 1.1, GridVerdict.Monotonic)]
    [TestCase(2, 2.143, 6.0042, 5.9624, 6.0909, 1.51, 6.0269, 0.5, GridVerdict.Oscillatory)]
    public void Celiks_examples_are_reproduced(
        double r21,
        double r32,
        double a,
        double b,
        double c,
        double order,
        double limit,
        double percent,
        GridVerdict verdict
    )
    {
        GridConvergenceIndex gci = new GridSeries([r21 * r32, 1, r21], [c, a, b]).ConvergenceIndex();
        Assert.That(gci.Verdict, Is.EqualTo(verdict));
        Assert.That(gci.Order, Is.EqualTo(order).Within(0.01));
        Assert.That(gci.Extrapolated, Is.EqualTo(limit).Within(3e-4));
        Assert.That(100 * gci.Index, Is.EqualTo(percent).Within(0.05));
    }

    [TestCase(3, 3, 3, GridVerdict.Converged, true)]
    [TestCase(0, 0, 0, GridVerdict.Converged, true)]
    [TestCase(6.06, 6.06, 5.2, GridVerdict.Monotonic, false)]
    [TestCase(6.06, 6.059999, 5.2, GridVerdict.Monotonic, false)]
    [TestCase(6.06, 6.060001, 5.2, GridVerdict.Oscillatory, false)]
    [TestCase(1, 2, 3, GridVerdict.Divergent, false)]
    [TestCase(1, 2, 2, GridVerdict.Divergent, false)]
    [TestCase(1, 2, 1, GridVerdict.Oscillatory, false)]
    [TestCase(1, 3, 2, GridVerdict.Oscillatory, false)]
    public void Awkward_series_get_a_verdict_and_no_NaN(
        double a,
        double b,
        double c,
        GridVerdict verdict,
        bool hasIndex
    )
    {
        GridConvergenceIndex gci = new GridSeries([1, 2, 4], [a, b, c]).ConvergenceIndex();
        Assert.That((gci.Verdict, gci.Index.HasValue), Is.EqualTo((verdict, hasIndex)));
        Assert.That(new[] { gci.Order, gci.Extrapolated, gci.Index }.OfType<double>(), Has.None.NaN);
    }

    // At third order the best fit is the weighted one in h², with an error of 0.03019 on the finest grid,
    // a deviation of 0.01221 and a miss of 0.00679 there. The band is three times the first, plus the others.
    [TestCase(1.0, 1.25)]
    [TestCase(1.8, 1.25)]
    [TestCase(3.0, 10.96)]
    public void The_cautious_band_is_a_safety_factor_times_a_clean_error(double order, double factor)
    {
        double[] sizes = [1, 1.4, 2, 2.8];
        double[] values = Array.ConvertAll(sizes, h => 5 + 0.01 * Pow(h, order));
        Assert.That(EcaHoekstra.Limit(sizes, values, 0) / 0.01, Is.EqualTo(factor).Within(0.01));
    }

    [Test]
    public void A_series_with_no_positive_order_gets_the_best_of_all_the_fixed_orders() =>
        Assert.That(
            EcaHoekstra.Limit([1, 0.5, 1 / 1.4, 1 / 0.7], [5.00952, 5.00723, 5.01068, 5.00786], 0),
            Is.EqualTo(0.058).Within(0.001)
        );

    [Test]
    public void The_cautious_band_holds_the_exact_answer_where_the_plain_one_does_not()
    {
        var options = new GridStudyOptions
        {
            Points = [101],
            Stretchings = [0],
            Method = SolverMethod.Newton,
        };
        GridStudyResult study = GridStudy.Run(MixingLengths.Pinned, ReferenceCases.Experiments, options);
        GridBandCoverage coverage = study.Coverage;
        Assert.That(
            coverage.HeldByCautiousBand,
            Is.GreaterThanOrEqualTo(0.95 * coverage.Values).And.GreaterThan(coverage.HeldByGci)
        );
        foreach (GridStudyCase c in study.Cases)
        {
            double[] expected = Repository
                .Expected()
                .Single(row => row.Closure == "mixing-length" && row.Case == c.Case.Id)
                .Values;
            Solution s = SteadySolver.Solve(c.Case.ToFlow(), study.Model, c.SmallestGrid.ToSolverOptions()).Solution;
            Assert.That(new[] { s.Umax, s.Uavg, s.UTau1 }, Is.EqualTo(expected[..3]).Within(0.1).Percent);
        }
    }

    [Test]
    public void A_series_keeps_its_own_copy_with_the_finest_grid_first()
    {
        double[] values = [21, 6, 9];
        var series = new GridSeries([4, 1, 2], values);
        values[1] = 0;
        Assert.That(series.Sizes, Is.EqualTo(new[] { 1.0, 2, 4 }));
        Assert.That(series.ConvergenceIndex().Extrapolated, Is.EqualTo(5).Within(1e-7), "The values are 5 + h².");
    }

    [Test]
    public void A_study_of_nothing_is_refused()
    {
        Assert.That(() => GridStudy.Run(MixingLength, []), Throws.TypeOf<InputException>());
        Assert.That(() => new GridStudyOptions { Points = [] }, Throws.TypeOf<InputException>());
        Assert.That(() => new GridStudyOptions { Stretchings = [] }, Throws.TypeOf<InputException>());
        Assert.That(() => new GridStudyOptions { Accuracy = double.NaN }, Throws.TypeOf<InputException>());
    }
}
