using CouetteValidation.Reports;

namespace CouetteValidation.Tests.Reports;

/// <summary>Runs that are too large to keep their solutions, by their points or by their cases.</summary>
internal sealed class LargeRunTests : ToolFixture
{
    private const int FinePoints = 40_001;
    private const int CoarsePoints = 401;
    private const int ManyCases = 520;

    private long evaluations;

    [TestCase("validate", false)]
    [TestCase("validate", true)]
    [TestCase("compare", false)]
    [TestCase("compare", true)]
    [TestCase("check", false)]
    [TestCase("check", true)]
    [TestCase("calibrate", false)]
    public void No_report_evaluates_the_closure(string job, bool hasManyCases)
    {
        var grid = new SolverOptions { Points = hasManyCases ? CoarsePoints : FinePoints };
        ReferenceCase[] cases = Cases(hasManyCases ? ManyCases : 6);
        Func<Report> make = Job(job, cases, grid);
        long byJob = Interlocked.Read(ref evaluations);
        Assert.That(byJob, Is.Positive);

        Report report = make();
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
            report.Write(format, TextWriter.Null);
        report.Save(ReportFiles.Named(Folder, "large"));
        Assert.That(Interlocked.Read(ref evaluations), Is.EqualTo(byJob));
    }

    [Test]
    public void Thinned_curves_are_few_points_of_the_whole_ones_and_follow_them([Values(0, 2e-4)] double stretching)
    {
        var grid = new SolverOptions { Points = FinePoints, Stretching = stretching };
        CaseResult result = Validation.Judge(Contender.Of(Model(1), grid), Cases(6)).Cases[0];
        Curve whole = result.Prediction.Curve();
        Curve thinned = result.Curves.Velocity;

        Assert.That(result.Kept.Whole, Is.Null);
        Assert.That(whole.Y, Has.Count.EqualTo(FinePoints));
        Assert.That(thinned.Y, Has.Count.InRange(1000, 2000));
        Assert.That(thinned.Points().Except(whole.Points()), Is.Empty);
        Assert.That(whole.Points().Skip(1).Max(point => Abs(thinned.At(point.Y) / point.Value - 1)), Is.LessThan(1e-4));
    }

    [Test]
    public void A_run_of_many_cases_keeps_the_curves_of_those_that_are_drawn()
    {
        var grid = new SolverOptions { Points = CoarsePoints };
        Assessment assessment = Validation.Judge(Contender.Of(Model(1), grid), Cases(ManyCases));
        Assert.That(
            assessment.Cases.Where(result => result.Curves.Velocity is not null),
            Is.EquivalentTo(DrawnCases.Worst(assessment, DrawnCases.Most))
        );
    }

    [Test]
    public void A_comparison_and_a_check_of_many_cases_keep_the_curves_that_they_draw()
    {
        var grid = new SolverOptions { Points = CoarsePoints };
        ReferenceCase[] cases = Cases(ManyCases);
        var own = Contender.Of(Model(1), grid);
        var other = Contender.Of(Model(100), grid) with { Name = "other" };

        Ranking ranking = Comparison.Rank([own, other], cases);
        List<int> worst = DrawnCases.WorstFirst(ranking.Models[0].Assessment);
        Assert.That(worst, Is.Not.EquivalentTo(DrawnCases.WorstFirst(ranking.Models[1].Assessment)));
        Assert.That(worst.Select(place => ranking.Models[1].Assessment.Cases[place].Curves.Velocity), Has.None.Null);

        RegressionResult check = Regression.Check(Regression.Record(other, cases), own, cases);
        Assert.That(check.FurthestFirst.Select(place => check.Assessment.Cases[place].Curves.Velocity), Has.None.Null);
    }

    [Test]
    public void The_file_of_curves_has_every_point()
    {
        Assessment assessment = Validation.Judge(Contender.Of(Model(1), new() { Points = FinePoints }), Cases(6));
        const int Quantities = 3; // U, uv and νt.
        Assert.That(ValidationReport.Of(assessment).WriteCurves(In("c.csv")), Is.EqualTo(6 * Quantities * FinePoints));
    }

    private static ReferenceCase[] Cases(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new ReferenceCase(
                    $"c{i}",
                    1,
                    1,
                    -1e-3 * (i + 1) / count,
                    1e-3,
                    new Quantities(Uavg: 0.51, Utau1: 0.05)
                )),
        ];

    private TurbulenceModel Model(double factor) => new("counted", coefficients =>
        {
            double height = factor * coefficients.Positive("height", 4e-3);
            return new AlgebraicClosure(p =>
            {
                Interlocked.Increment(ref evaluations);
                return height * p.Distance * p.Distance;
            });
        });

    /// <summary>Runs the job, and returns what makes its report.</summary>
    private Func<Report> Job(string job, ReferenceCase[] cases, SolverOptions grid)
    {
        var own = Contender.Of(Model(1), grid);
        var other = Contender.Of(Model(2), grid) with { Name = "other" };
        switch (job)
        {
            case "validate":
                Assessment assessment = Validation.Judge(own, cases);
                return () => ValidationReport.Of(assessment);
            case "compare":
                Ranking ranking = Comparison.Rank([own, other], cases);
                return () => ComparisonReport.Of(ranking);
            case "check":
                RegressionResult check = Regression.Check(Regression.Record(other, cases), own, cases);
                return () => CheckReport.Of(check);
            default:
                var options = new CalibrationOptions { Solver = grid };
                CalibrationResult fit = Calibration.Fit(Model(1), [new FitParameter("height")], cases, options);
                return () => CalibrationReport.Of(fit);
        }
    }
}
