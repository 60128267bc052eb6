using MathNet.Numerics.Distributions;

namespace CouetteValidation.Tests.Harness;

/// <summary>Which closures could be the best?</summary>
internal sealed class CandidateTests : ToolFixture
{
    [TestCase(ScoreKind.MeanFlow, "ebrsm myong-kasagi abe-kondoh-nagano k-omega-2006")]
    [TestCase(ScoreKind.Energy, "v2f-davidson abe-kondoh-nagano myong-kasagi ebrsm v2f")]
    [TestCase(ScoreKind.Anisotropy, "ebrsm")]
    [Independent]
    public void The_benchmark_has_the_candidates_of_a_separate_implementation(ScoreKind kind, string expected)
    {
        ClosureAdvice advice = EveryClosure
            .On(Suite.Benchmark)
            .Advice.Single(each => each.By == kind && each.Flow is null);
        Assert.That(advice.Candidates, Is.EqualTo(expected.Split(' ')));
        Assert.That(expected.Split(' ').Where(id => !advice.Text.Contains(id, StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void Ebrsm_beats_the_mixing_length()
    {
        Outcome outcome = Run("compare --suite benchmark --closures mixing-length,ebrsm --no-report --format json");
        Assert.That(outcome.At("advice/0/candidates").EnumerateArray().Single().GetString(), Is.EqualTo("ebrsm"));
        Assert.That(outcome.At("advice/0/text").GetString(), Does.EndWith("mixing-length is significantly worse."));
    }

    /// <summary>The hardest test: the rivals are as good as the best, so every drop is by chance.</summary>
    [TestCase(2, 5, 0.2)]
    [TestCase(3, 17, 0)]
    [TestCase(10, 5, 0)]
    [TestCase(10, 8, 0.2)]
    public void The_best_stays_among_them_at_least_95_times_in_100(int models, int flows, double bias)
    {
        const int Trials = 1000;
        var random = new Random(models + flows);
        ReferenceCase[] cases = [.. ReferenceCases.Experiments.Take(flows)];
        Assessment Noisy(int i) => Off(Invariant($"m{i}"), cases, _ => Normal.Sample(random, bias, 0.03));

        // Each model is under test in one trial, and a rival in a few others.
        Assessment[] all = [.. Enumerable.Range(0, Trials + models).Select(Noisy)];
        int kept = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            Assessment[] drawn = all[trial..(trial + models)];
            if (Contest.Of(drawn, ScoreKind.Score).Candidates().Contains(drawn[0]))
                kept++;
        }

        // Two models reach the bound exactly, and the simulation's own standard error is 0.007.
        double lowest = models == 2 ? 0.95 - 2 * 0.007 : 0.95;
        Assert.That((double)kept / Trials, Is.InRange(lowest, 0.995));
    }

    [Test]
    public void A_model_is_dropped_by_any_that_beats_it_and_not_only_by_the_leader()
    {
        ReferenceCase[] cases = [.. ReferenceCases.Experiments.Take(6)];
        var ranking = new Ranking([
            Off("erratic", cases, c => c.Id == "1" ? 0.15 : 0),
            Off("steady", cases, _ => 0.03),
            Off("behind", cases, _ => 0.035),
        ]);
        Assert.That(ranking.Groups[0].Candidates, Is.EqualTo(new[] { "erratic", "steady" }));
        Assert.That(ranking.Models.Select(model => model.CouldBeBest), Is.EqualTo(new[] { true, true, false }));
    }

    [Test]
    public void Ten_times_a_negligible_score_drops_no_model()
    {
        IReadOnlyList<ReferenceCase> cases = ReferenceCases.Experiments;
        var ranking = new Ranking([Off("a", cases, _ => 1e-5), Off("b", cases, _ => 5e-4)]);
        Assert.That(ranking.Groups[0].Candidates, Has.Count.EqualTo(2));
    }

    [Test]
    public void Too_few_flows_rule_out_no_model()
    {
        ReferenceCase[] cases = [.. ReferenceCases.Experiments.Take(4)];
        RankingGroup group = new Ranking([Off("a", cases, _ => 0.01), Off("b", cases, _ => 0.05)]).Groups[0];
        Assert.That(group.Candidates, Is.EqualTo(new[] { "a", "b" }));
        Assert.That(group.Best, Is.EqualTo(new[] { "a" }));
    }

    /// <summary>A model that gives Uavg alone, with a relative error.</summary>
    internal static Assessment Off(
        string name,
        IReadOnlyList<ReferenceCase> cases,
        Func<ReferenceCase, double> error
    ) => Validation.Assess(name, cases, c => new(new(Uavg: c.Measured.Uavg * (1 + error(c)))));
}
