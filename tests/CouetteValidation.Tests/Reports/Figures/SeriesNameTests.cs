using CouetteValidation.Reports.Assess;
using CouetteValidation.Reports.Calibration;
using CouetteValidation.Reports.Compare;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Listings;
using CouetteValidation.Reports.Numerics;
using CouetteValidation.Reports.Regression;
using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Tests.Reports;

/// <summary>Every series of every job's figures has a name, and a figure that stands alone explains each.</summary>
internal sealed class SeriesNameTests : ToolFixture
{
    private static readonly Provenance Made = new(null, DateTimeOffset.UnixEpoch);
    private static readonly TurbulenceModel Simple = TurbulenceModel.BuiltIn("mixing-length");

    private static ReferenceCase[] Cases =>
        [
            WithProfile(Repository.Case("3")),
            Repository.Case("15"),
            ReferenceCases.Benchmark.Single(c => c.Id == "channel-180"),
        ];

    [TestCase("chien")]
    [TestCase("ebrsm")]
    public void Validate(string closure)
    {
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn(closure), Cases).WithUncertainty();
        AssertNamed(new ValidationDocument(assessment).Blocks(Made));
    }

    [Test]
    public void Compare()
    {
        Contender[] contenders = [Contender.Of(Simple), Contender.Of(TurbulenceModel.BuiltIn("chien"))];
        Ranking ranking = Comparison.Rank(contenders, [.. Cases, .. ReferenceCases.Experiments.TakeLast(3)]);
        AssertNamed(new ComparisonDocument(ranking).Blocks(Made));
    }

    [Test]
    public void Check()
    {
        Baseline baseline = Regression.Record(Contender.Of(TurbulenceModel.BuiltIn("chien")), Cases);
        RegressionResult result = Regression.Check(baseline, Contender.Of(TurbulenceModel.BuiltIn("bsl")), Cases);
        AssertNamed(new CheckDocument(result).Blocks(Made));
    }

    [Test]
    public void Assess()
    {
        string path = Write("run.csv", Run("solve --closure chien --re-tau 395 --format csv").Exits(0).Output);
        var options = new AssessOptions { Input = RunInput.AtReTau(395), Closure = "chien" };
        RunAssessment assessment = OwnRun.Assess(path, options);
        AssertNamed(new RunDocument(assessment).Blocks(Made));
    }

    [Test]
    public void Calibrate()
    {
        CalibrationResult result = Calibration.Fit(Simple, [new FitParameter("kappa")], Cases[..2]);
        AssertNamed(new FitDocument(result.Before, result.Fit, posterior: null).Blocks(Made));
    }

    [Test]
    public void Solve() =>
        AssertNamed(
            new SolveDocument(SingleFlow.Solve(Cases[1].ToFlow(), TurbulenceModel.BuiltIn("ebrsm"))).Blocks(Made)
        );

    [Test]
    public void Transient() =>
        AssertNamed(new TransientDocument(TransientStudy.Run(new TransientStudyOptions())).Blocks(Made));

    [Test]
    public void Verify() => AssertNamed(new VerificationDocument(Verification.Run()).Blocks(Made));

    [Test]
    public void Grid_study()
    {
        var options = new GridStudyOptions
        {
            Points = [41, 81],
            Stretchings = [0.03, 0.1],
            Accuracy = 0.02,
        };
        AssertNamed(new GridStudyDocument(GridStudy.Run(Simple, Cases[..2], options)).Blocks(Made));
    }

    private static ReferenceCase WithProfile(ReferenceCase c)
    {
        Solution solution = SteadySolver.Solve(c.ToFlow(), Simple).Solution;
        return c with { Profile = new MeasuredProfile(Curve.Of(solution), new Curve([c.Gap / 2], [c.WallSpeed])) };
    }

    private static void AssertNamed(IEnumerable<Block> blocks)
    {
        List<Figure> figures = [.. blocks.OfType<FigureGrid>().SelectMany(grid => grid.Figures)];
        Assert.That(figures, Is.Not.Empty);
        foreach (Figure figure in figures)
        {
            List<Trace> drawn = [.. figure.Traces.Where(trace => trace.Points.Count > 0)];
            Assert.That(
                drawn.Select(trace => trace.Name ?? trace.Label ?? trace.ModelName),
                Has.None.Null,
                figure.Title.ToString()
            );

            // Only the pieces of one curve share a name.
            IEnumerable<Phrase> names = drawn
                .DistinctBy(trace => new
                {
                    trace.Ink,
                    trace.Mark,
                    Name = figure.NameOf(trace),
                })
                .Select(figure.NameOf);
            Assert.That(names, Is.Unique, figure.Title.ToString());

            drawn.Remove(Trace.Zero);
            if (drawn.Count < 2 || figure.Y.Categories is not null)
                continue;
            Trace[] entries = [.. figure.WithOwnLegend().Traces.Where(trace => trace.Label is not null)];
            Assert.That(
                drawn.Select(trace => entries.Count(trace.LooksLike)),
                Is.All.EqualTo(1),
                figure.Title.ToString()
            );
        }
    }
}
