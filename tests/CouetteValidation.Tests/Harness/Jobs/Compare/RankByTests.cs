namespace CouetteValidation.Tests.Harness;

/// <summary>Rankings by the scores of landmarks, on made-up models whose errors are known.</summary>
internal sealed class RankByTests : ToolFixture
{
    [TestCase(ScoreKind.MeanFlow, "flow", 1)]
    [TestCase(ScoreKind.Energy, "energy", 5)]
    public void Places_wins_leads_and_groups_go_by_the_chosen_score(ScoreKind kind, string best, double score)
    {
        Ranking ranking = Rank(kind, Off("flow", _ => 0.01, energy: 0.2), Off("energy", _ => 0.03, energy: 0.05));
        RankedModel leader = ranking.Models[0];
        Assert.That(leader.Name, Is.EqualTo(best));
        Assert.That(leader.ScoreOf(kind), Is.EqualTo(score).Within(1e-9));
        Assert.That(leader.Score, Is.EqualTo(7).Within(1e-9));
        Assert.That(ranking.Models.Select(model => model.Wins), Is.EqualTo(new[] { 17, 0 }));
        Assert.That(leader.LeadOverNext.IsResolved);
        Assert.That(ranking.Groups.Select(group => group.Best.Single()), Is.All.EqualTo(best));
    }

    [Test]
    public void Every_case_weighs_the_same_in_a_lead()
    {
        // Differences of 1 to 5 have a mean of 3 and a standard error of √0.5, and t(4) is 2.7764.
        List<ReferenceCase> cases = [.. ReferenceCases.Benchmark.Skip(6).Take(5)];
        Ranking ranking = Comparison.Rank(
            [Off("a", _ => 0), Off("b", c => 0.01 * (cases.IndexOf(c) + 1))],
            cases,
            new ComparisonOptions { RankBy = ScoreKind.MeanFlow }
        );
        Assert.That(ranking.Models[0].LeadOverNext.Low, Is.EqualTo(3 - 2.7764 * Sqrt(0.5)).Within(1e-4));
    }

    [Test]
    public void A_model_that_lacks_one_landmark_is_unranked_and_voids_nothing_for_the_rest()
    {
        Contender partial = Off("partial", c => c.Id == "channel-395" ? null : 0);
        Ranking ranking = Rank(ScoreKind.MeanFlow, partial, Off("whole", _ => 0.02));
        Assert.That(ranking.Models.Select(model => model.Place), Is.EqualTo(new int?[] { 1, null }));
        Assert.That(ranking.Models[0].ScoreOf(ScoreKind.MeanFlow), Is.EqualTo(2).Within(1e-9));
        Assert.That(ranking.Models[1].WhyUnranked, Does.Contain("U⁺(30)").And.EndWith("in case channel-395"));
        Assert.That(ranking.Models[1].LandmarkErrors[Observables.Named("u_30")], Is.Null);
    }

    [Test]
    public void The_advice_names_the_best_for_each_purpose_whatever_is_ranked_by()
    {
        Ranking ranking = Rank(
            ScoreKind.Score,
            Off("a", c => c.WallSpeed == 0 ? 0.01 : 0.03, energy: 0.2),
            Off("b", _ => 0.02, energy: 0.1)
        );
        string[] expected =
        [
            "For the mean flow (17 cases): b scores best, 2.00, but a could also be the best.",
            "For the turbulence's energy (17 cases): b scores best, 10.00; a is significantly worse.",
            "For the turbulence's anisotropy (17 cases): the 2 models with a score are equal, at 4.00.",
            "For the mean flow in channels (8 cases): a scores best, 1.00; b is significantly worse.",
            "For the mean flow in Couette flow (3 cases): b scores best, 2.00, "
                + "but there are too few flows to rule out any model.",
            "For the mean flow where both a wall and a pressure gradient drive it (6 cases): b scores best, 2.00; "
                + "a is significantly worse.",
        ];
        Assert.That(ranking.Advice.Select(advice => advice.Text), Is.EqualTo(expected));
    }

    [Test]
    public void Isotropic_closures_are_equal_and_one_without_k_stands_last()
    {
        const string Line =
            "compare --suite all --only 1,channel-180 --closures nikuradse,chien,k-omega-1988 "
            + "--rank-by anisotropy --no-report";
        Outcome outcome = Run(Line + " --format json");
        Assert.That(outcome.Number("ranking/1/place"), Is.EqualTo(1));
        Assert.That(outcome.At("groups/0/best").GetArrayLength(), Is.EqualTo(2));
        Assert.That(outcome.At("groups/0/source").GetString(), Is.EqualTo("dns"));
        Assert.That(outcome.IsNull("ranking/2/scores/anisotropy"));
        Assert.That(outcome.Number("ranking/2/scores/meanFlow"), Is.Positive);
        Assert.That(
            Run(Line + " --format markdown").Output,
            Does.Contain("are equal")
                .And.Contain("with no usable normal stresses: nikuradse")
                .And.Contain("closure to use")
        );
    }

    [Test]
    public void The_experiments_have_no_scores_of_landmarks()
    {
        const string Line = "compare --closures nikuradse --only 1 --no-report --format json";
        Assert.That(Run(Line).IsNull("ranking/0/scores/meanFlow"));
        Run(Line + " --rank-by energy").IsRefused("--suite benchmark");
    }

    private static Ranking Rank(ScoreKind kind, params Contender[] contenders) =>
        Comparison.Rank(contenders, ReferenceCases.Benchmark, new ComparisonOptions { RankBy = kind });

    /// <summary>Every scaled error of one score is the same. Where it is null, the values are left out.</summary>
    private static Contender Off(string name, Func<ReferenceCase, double?> meanFlow, double energy = 0)
    {
        double? Value(ReferenceCase c, Observable observable)
        {
            double? error = observable.CountsIn switch
            {
                ScoreKind.MeanFlow => meanFlow(c),
                ScoreKind.Energy => energy,
                ScoreKind.Anisotropy => 0.04,
                _ => 0.07,
            };
            return c.Measurements[observable] + error * observable.ScaleIn(c.Measurements);
        }

        return Contender.FromCode(name, c => Prediction.Of(Readings.From(each => Value(c, each))));
    }
}
