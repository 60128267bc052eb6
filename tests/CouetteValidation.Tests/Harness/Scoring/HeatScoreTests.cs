using System.Globalization;

namespace CouetteValidation.Tests.Harness;

/// <summary>The heat score against a separate solver's, and the ranking of pairs by it.</summary>
internal sealed class HeatScoreTests
{
    private static readonly Lazy<Ranking> OfEveryPair = new(() =>
    {
        var pairs = ClosurePairs.Of(
            TurbulenceModel.BuiltInIdsFor([]).Select(TurbulenceModel.BuiltIn),
            ReferenceCases.Heat
        );
        List<Contender> contenders = [.. pairs.Models.Select(model => Contender.Of(model))];
        return Comparison.Rank(contenders, ReferenceCases.Heat, new ComparisonOptions { LeftOut = pairs.LeftOut });
    });

    [Test]
    [Independent]
    public void Every_pair_has_the_expected_heat_score()
    {
        Dictionary<string, double> expected = Repository
            .Table("expected-heat-scores.csv")
            .ToDictionary(row => $"{row["closure"]} + {row["heat_closure"]}", row => Parsed(row["heat_score"]));
        List<RankedModel> turbulent =
        [
            .. OfEveryPair.Value.Models.Where(model => !model.Name.StartsWith("laminar", StringComparison.Ordinal)),
        ];
        Assert.That(turbulent.Select(model => model.Name), Is.EquivalentTo(expected.Keys));
        foreach (RankedModel pair in turbulent)
            Assert.That(pair.ScoreOf(ScoreKind.Heat), Is.EqualTo(expected[pair.Name]).Within(0.4), pair.Name);
    }

    [Test]
    [Independent]
    public void The_best_pair_has_no_significant_lead_over_the_second()
    {
        Ranking ranking = OfEveryPair.Value;
        Assert.That(ranking.RankBy, Is.EqualTo(ScoreKind.Heat));
        Assert.That(ranking.Models[0].Name, Is.EqualTo("myong-kasagi + kays-crawford"));
        Assert.That(ranking.Models[1].Name, Is.EqualTo("earsm-hellsten + kays-crawford"));
        Assert.That(ranking.Models[0].LeadOverNext!.IsSignificant, Is.False);
        Assert.That(ranking.Models[1].CouldBeBest, Is.True);
    }

    [Test]
    public void Refused_pairs_are_given_once_for_each_reason()
    {
        IReadOnlyList<RefusedPairs> leftOut = OfEveryPair.Value.LeftOut;
        RefusedPairs Naming(string closure) => leftOut.Single(each => each.Closures.Contains(closure));

        Assert.That(leftOut, Has.Count.EqualTo(3));
        Assert.That(Naming("sst-1994").HeatClosures, Is.EqualTo(["ggdh"]));
        Assert.That(Naming("ebrsm").Closures, Is.EquivalentTo(["ebrsm", "ssg-lrr-omega", "stress-omega"]));
        Assert.That(Naming("ebrsm").Reason, Does.Contain("eddy viscosity"));
        Assert.That(Naming("k-epsilon-wall-functions").Reason, Does.Contain("thermal wall function"));
    }

    [Test]
    [Independent]
    public void Variable_properties_have_the_expected_heat_scores_and_no_other()
    {
        foreach (Dictionary<string, string> row in Repository.Table("expected-variable-properties-scores.csv"))
        {
            PropertyScaling form =
                row["scaling"] == "conventional" ? PropertyScaling.Conventional : PropertyScaling.SemiLocal;
            TurbulenceModel model = TurbulenceModel
                .BuiltIn(row["closure"])
                .WithHeat(HeatModel.BuiltIn(row["heat_closure"]));

            // The table has no value where the separate solver did not converge.
            List<ReferenceCase> cases = [.. ReferenceCases.VariableProperties.Where(c => row[c.Id].Length > 0)];
            Assessment assessment = Validation.Judge(Contender.Of(model.WithScaling(form)), cases);
            string name = string.Join(' ', row.Values.Take(3));
            foreach (CaseResult c in assessment.Cases)
                Assert.That(
                    c.ScoreOf(ScoreKind.Heat),
                    Is.EqualTo(Parsed(row[c.Case.Id])).Within(1),
                    $"{name} {c.Case.Id}"
                );
            if (row["heat_score"].Length > 0)
                Assert.That(assessment.ScoreOf(ScoreKind.Heat), Is.EqualTo(Parsed(row["heat_score"])).Within(1), name);
            Assert.That(assessment.ScoreOf(ScoreKind.MeanFlow), Is.Null);
        }
    }

    private static double Parsed(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
