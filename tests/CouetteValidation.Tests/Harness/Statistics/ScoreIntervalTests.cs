using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CouetteValidation.Tests.Harness;

internal sealed class ScoreIntervalTests
{
    [TestCase(5)]
    [TestCase(18)]
    public void It_holds_the_true_score_about_95_times_in_100(int cases)
    {
        const int Trials = 4000;
        // A case's errors share a normal bias, and have a scatter of their own. Each then has the deviation √2.
        double truth = Sqrt(2) * Sqrt(2 / PI);
        var random = new Random(5);
        CaseSum Case()
        {
            double bias = Normal.Sample(random, 0, 1);
            int count = random.Next(2, 5);
            return new CaseSum(Enumerable.Range(0, count).Sum(_ => Abs(Normal.Sample(random, bias, 1))), count);
        }

        int held = Enumerable
            .Range(0, Trials)
            .Select(_ => ScoreInterval.Of([.. Enumerable.Range(0, cases).Select(_ => Case())]))
            .Count(interval => interval.Low <= truth && truth <= interval.High);
        Assert.That((double)held / Trials, Is.InRange(0.925, 0.965));
    }

    /// <summary>The manual's table: the lowest and the median over the turbulent closures, in 100 draws.</summary>
    [TestCase(Suite.Experiments, ScoreKind.Score, "Score, experiments")]
    [TestCase(Suite.Benchmark, ScoreKind.Score, "Score, benchmark")]
    [TestCase(Suite.Benchmark, ScoreKind.MeanFlow, "Mean flow, benchmark")]
    [TestCase(Suite.Benchmark, ScoreKind.Energy, "Energy, benchmark")]
    [TestCase(Suite.Benchmark, ScoreKind.Anisotropy, "Anisotropy, benchmark")]
    [Category(Recorded.Category)]
    public void On_five_real_cases_it_holds_as_often_as_the_manual_says(Suite suite, ScoreKind kind, string row)
    {
        double[] held =
        [
            .. Turbulent(suite).Where(each => each.ScoreOf(kind) is not null).Select(each => Held(each, kind)),
        ];
        new Quotation("docs/explanations/scores.md", $@"(?<=\| {row} \| )\d+ \| \d+").Match(
            Invariant($"{held.Median():0} | {held.Min():0}")
        );
    }

    [Test]
    public void It_is_the_same_in_a_validation_and_a_comparison_and_needs_five_cases()
    {
        Contender[] two =
        [
            .. new[] { "mixing-length", "nikuradse" }.Select(id => Contender.Of(TurbulenceModel.BuiltIn(id))),
        ];
        RankedModel model = Comparison.Rank(two, ReferenceCases.Experiments).Models[0];
        ScoreInterval interval = model.Assessment.IntervalOf(ScoreKind.Score);

        Assert.That(Sqrt(interval.Low * interval.High), Is.EqualTo(model.Score).Within(1e-9));
        Assert.That(model.IntervalOf(ScoreKind.Score).High, Is.EqualTo(interval.High).Within(1e-9));
        Assert.That(model.IntervalOf(ScoreKind.Energy), Is.Null);
        Assert.That(
            Validation.Judge(two[0], [.. ReferenceCases.Experiments.Take(4)]).IntervalOf(ScoreKind.Score),
            Is.Null
        );
    }

    private static IEnumerable<Assessment> Turbulent(Suite suite) =>
        EveryClosure.On(suite).Models.Where(model => model.Name != "laminar").Select(model => model.Assessment);

    private static double Held(Assessment model, ScoreKind kind)
    {
        const int Trials = 2000;
        var random = new Random(1);
        CaseSum[] parts = [.. model.Cases.Select(c => new CaseSum(c.ScoreOf(kind).Value, 1))];
        double truth = parts.Average(part => part.Sum);
        int held = Enumerable
            .Range(0, Trials)
            .Select(_ => ScoreInterval.Of(random.GetItems(parts, 5)))
            .Count(interval => interval.Low <= truth && truth <= interval.High);
        return 100.0 * held / Trials;
    }
}
