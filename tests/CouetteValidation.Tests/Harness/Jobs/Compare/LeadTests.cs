using MathNet.Numerics.Distributions;

namespace CouetteValidation.Tests.Harness;

/// <summary>Is a lead real? The verdicts are as sure as they say.</summary>
internal sealed class LeadTests : ToolFixture
{
    [Test]
    public void Five_cases_give_the_t_interval_and_no_clear_lead()
    {
        Outcome outcome = Run(
            "compare --closures none --only 1-5 --no-report --format json",
            "--results",
            Repository.Fault("results/a.csv"),
            "--results",
            Repository.Fault("results/b.csv")
        );
        Assert.That(outcome.Number("ranking/0/toNext/low"), Is.EqualTo(-0.19).Within(0.005));
        Assert.That(outcome.Number("ranking/0/toNext/high"), Is.EqualTo(2.27).Within(0.005));
        Assert.That(outcome.At("ranking/0/toNext/differs").GetBoolean(), Is.False);
    }

    [Test]
    public void Two_equal_models_differ_significantly_one_time_in_twenty(
        [Values(5, 18)] int cases,
        [Values] bool areEven
    )
    {
        const int Trials = 10_000;
        var random = new Random(cases);
        CaseSum Draw(int count) => new(Normal.Sample(random, 0, 3 * Sqrt(count)), count);
        int alarms = Enumerable
            .Range(0, Trials)
            .Count(_ =>
                ScoreLead.Paired([.. Enumerable.Range(0, cases).Select(i => Draw(areEven ? 4 : 2 + i % 3))], 0).PValue
                < 0.05
            );

        // The simulation's own standard error is 0.002.
        Assert.That((double)alarms / Trials, Is.EqualTo(0.05).Within(0.008));
    }

    [Test]
    public void Laminar_flow_is_never_among_the_best()
    {
        Outcome outcome = Run(
            "compare --suite all --closures laminar,mixing-length,nikuradse,spalart-allmaras --no-report --format json"
        );
        Assert.That(
            outcome.At("groups").EnumerateArray().Select(group => group.GetProperty("best").ToString()),
            Has.None.Contain("laminar")
        );
    }

    [TestCase(0.0009, false)]
    [TestCase(0.0011, true)]
    public void A_lead_within_the_grid_error_is_never_clear(double lead, bool isClear)
    {
        Assessment Off(string name, double by) =>
            Validation.Assess(name, ReferenceCases.Experiments, c => new(new(Uavg: c.Measured.Uavg * (1.02 + by))));
        var ranking = new Ranking([Off("a", 0), Off("b", lead)]);
        Assert.That(ranking.Models[0].LeadOverNext.IsResolved, Is.EqualTo(isClear));
        Assert.That(ranking.Groups[0].Best, Has.Count.EqualTo(isClear ? 1 : 2));
    }

    [Test]
    public void Two_wall_values_of_omega_differ_by_grid_error_alone(
        [Values("6", "2000")] string factor,
        [Values("", "--points 101")] string grid
    )
    {
        string copy = File.ReadAllText(Repository.Fault("closures/Copy1988.cs"));
        Write("Copy1988.cs", copy.Replace("= 6 * first.Nu", $"= {factor} * first.Nu", StringComparison.Ordinal));
        Outcome outcome = Run(
            $"compare --suite benchmark --rank-by mean-flow {grid} --no-report --format json",
            "--closures",
            $"k-omega-1988,{In("Copy1988.cs")}"
        );

        // The t test alone would call it a lead.
        Assert.That(outcome.Number("ranking/0/toNext/difference"), Is.GreaterThan(0.1));
        Assert.That(outcome.Number("ranking/0/toNext/low"), Is.Positive);
        Assert.That(outcome.At("ranking/0/toNext/differs").GetBoolean(), Is.False);
        Assert.That(outcome.At("advice/0/candidates").GetArrayLength(), Is.EqualTo(2));
    }

    [TestCase(0.004, true)]
    [TestCase(0.011, false)]
    public void The_stated_numerical_limits_of_outside_results_are_their_grid_error(double limit, bool isLead)
    {
        Contender Off(string name, double by, double share) =>
            Contender.FromCode(name, c => new Prediction(new Quantities(Uavg: c.Measured.Uavg * (1 + by)))
            {
                GivenLimits = Readings.None.With(Observables.Uavg, share * c.Measured.Uavg),
            });
        Ranking ranking = Comparison.Rank([Off("a", 0.02, limit), Off("b", 0.03, 0)], ReferenceCases.Experiments);
        Assert.That(ranking.Models[0].LeadOverNext.IsResolved, Is.EqualTo(isLead));
    }

    [Test]
    public void No_verdict_pools_experiments_and_DNS()
    {
        Outcome outcome = Run("compare --suite all --closures laminar,mixing-length --no-report --format json");
        Assert.That(outcome.At("ranking/0/id").GetString(), Is.EqualTo("mixing-length"));
        Assert.That(outcome.IsNull("ranking/0/toNext"));
        var overall = outcome
            .At("groups")
            .EnumerateArray()
            .Where(group => group.GetProperty("regime").GetString() is null);
        Assert.That(
            overall.Select(group => (group.GetProperty("source").GetString(), group.GetProperty("cases").GetInt32())),
            Is.EqualTo(new[] { ("experiments", 18), ("dns", 11) })
        );
        Assert.That(outcome.At("groups/0/ranking/0/toNext/differs").GetBoolean());
    }

    [Test]
    public void Wrong_signs_are_counted_beside_the_score()
    {
        // The mixing length has the wrong sign in cases 7-9 and 17.
        const string Line = "compare --closures mixing-length --no-report";
        Assert.That(Run(Line + " --format json").Number("ranking/0/wrongSigns"), Is.EqualTo(4));
        string score = Invariant($"{MixingLengths.DefaultScore}")[..4].Replace(".", @"\.", StringComparison.Ordinal);
        Assert.That(
            Run(Line + " --format csv").Output,
            Does.Contain(",wrong_signs").And.Match($@"mixing-length,{score}.*,4\b")
        );
    }

    [Test]
    public void A_sign_that_results_do_not_state_follows_from_the_momentum_balance()
    {
        // In case 8, G H = −0.2346: these stresses add up to it, where the measured ones differ by it.
        Write("mine.csv", "id,utau1,utau2\n8,0.48072,0.05942\n");
        Outcome outcome = Run("compare --closures none --results ~/mine.csv --only 8 --no-report --format json");
        Assert.That(outcome.Number("ranking/0/wrongSigns"), Is.EqualTo(1));
    }
}
