using System.Globalization;

namespace CouetteValidation.Tests.Harness;

/// <summary>One closure of each kind that a scorecard treats differently.</summary>
internal sealed class ScorecardTests
{
    private const string Corrected = "spalart-allmaras-rc";
    private const string WallFunctions = "k-epsilon-wall-functions";

    private static readonly string[] Ids =
    [
        "mixing-length",
        "spalart-allmaras",
        "k-omega-2006",
        "stress-omega",
        WallFunctions,
        Corrected,
    ];

    private static readonly Lazy<Scorecard> Card = new(() =>
        Scorecard.Run(Contenders(Ids), new ScorecardOptions { HeatClosure = HeatModel.BuiltIn("kays-crawford") })
    );

    [Independent]
    [TestCase("expected-benchmark.csv", "mean_flow", Suite.Benchmark, ScoreKind.MeanFlow, 0.15, 4)]
    [TestCase("expected-benchmark.csv", "energy", Suite.Benchmark, ScoreKind.Energy, 0.3, 4)]
    [TestCase("expected-benchmark.csv", "anisotropy", Suite.Benchmark, ScoreKind.Anisotropy, 0.3, 4)]
    [TestCase("expected-pipe-scores.csv", "mean_flow", Suite.Pipe, ScoreKind.MeanFlow, 0.15, 5)]
    [TestCase("expected-pipe-scores.csv", "energy", Suite.Pipe, ScoreKind.Energy, 0.3, 5)]
    [TestCase("expected-pipe-scores.csv", "anisotropy", Suite.Pipe, ScoreKind.Anisotropy, 0.3, 5)]
    [TestCase("expected-rotation-scores.csv", "mean_flow", Suite.Rotation, ScoreKind.MeanFlow, 0.15, 5)]
    [TestCase("expected-heat-scores.csv", "heat_score", Suite.Heat, ScoreKind.Heat, 0.4, 4)]
    [TestCase("expected-variable-properties-scores.csv", "heat_score", Suite.VariableProperties, ScoreKind.Heat, 1, 3)]
    public void A_column_has_the_expected_scores(
        string file,
        string heading,
        Suite suite,
        ScoreKind score,
        double tolerance,
        int rows
    )
    {
        static bool IsOnCard(Dictionary<string, string> row) =>
            Ids.Contains(row["closure"])
            && row.GetValueOrDefault("scaling") != "conventional"
            && (!row.TryGetValue("heat_closure", out string heat) || heat == Row(row["closure"]).HeatClosure);

        List<Dictionary<string, string>> expected = [.. Repository.Table(file).Where(IsOnCard)];
        Assert.That(expected, Has.Count.EqualTo(rows));
        foreach (Dictionary<string, string> row in expected)
        {
            double? value = Cell(row["closure"], suite, score).Value;
            if (row[heading].Length == 0)
                Assert.That(value, Is.Null, row["closure"]);
            else
                Assert.That(
                    value,
                    Is.EqualTo(double.Parse(row[heading], CultureInfo.InvariantCulture)).Within(tolerance),
                    row["closure"]
                );
        }
    }

    [TestCase(Suite.Pipe)]
    [TestCase(Suite.Rotation)]
    public void Its_scores_and_candidates_are_those_of_the_default_comparison(Suite suite)
    {
        var cases = CaseSet.BuiltIn(suite);
        string[] compared = [.. Ids.Intersect(TurbulenceModel.BuiltInIdsFor(cases.Select(c => c.ToFlow())))];
        Ranking ranking = Comparison.Rank(Contenders(compared), cases);
        foreach (ScorecardColumn column in Card.Value.Columns.Where(column => column.Suite == suite))
        {
            ClosureAdvice advice = ranking.Advice.Single(each => each.By == column.Score && each.Flow is null);
            Assert.That(column.Candidates.Intersect(compared), Is.EqualTo(advice.Candidates));
            foreach (RankedModel model in ranking.Models)
                Assert.That(Cell(model.Name, suite, column.Score).Value, Is.EqualTo(model.ScoreOf(column.Score)));
        }
    }

    [TestCase(Suite.Benchmark, ScoreKind.MeanFlow)]
    [TestCase(Suite.Pipe, ScoreKind.MeanFlow)]
    [TestCase(Suite.Heat, ScoreKind.Heat)]
    public void At_rest_a_corrected_closure_has_its_parents_cell_which_is_its_own_score(Suite suite, ScoreKind score)
    {
        TurbulenceModel model = TurbulenceModel.BuiltIn(Corrected).WithHeat(HeatModel.BuiltIn("kays-crawford"));
        double? alone = Validation.Run(model, CaseSet.BuiltIn(suite)).ScoreOf(score);
        ScorecardCell cell = Cell(Corrected, suite, score);
        Assert.That(cell.Value, Is.EqualTo(alone).Within(1e-6));
        Assert.That(cell.CouldBeBest, Is.EqualTo(Cell("spalart-allmaras", suite, score).CouldBeBest));
    }

    [TestCase("mixing-length", Suite.Pipe, ScoreKind.Anisotropy, "has no k")]
    [TestCase(WallFunctions, Suite.Benchmark, ScoreKind.MeanFlow, "first cell")]
    [TestCase(WallFunctions, Suite.Heat, ScoreKind.Heat, "thermal wall function")]
    [TestCase("stress-omega", Suite.VariableProperties, ScoreKind.Heat, "form for variable properties")]
    [TestCase(Corrected, Suite.VariableProperties, ScoreKind.Heat, "form for variable properties")]
    public void An_empty_cell_gives_its_reason(string id, Suite suite, ScoreKind score, string reason)
    {
        ScorecardCell cell = Cell(id, suite, score);
        Assert.That(cell.Value, Is.Null);
        Assert.That(cell.CouldBeBest, Is.False);
        Assert.That(cell.WhyEmpty, Does.Contain(reason));
    }

    [Test]
    public void A_stress_closure_keeps_ggdh()
    {
        Assert.That(Row("stress-omega").HeatClosure, Is.EqualTo("ggdh"));
        Assert.That(Row("k-omega-2006").HeatClosure, Is.EqualTo("kays-crawford"));
    }

    [Test]
    public void The_blind_closures_share_one_warning()
    {
        string[] blind = ["mixing-length", "spalart-allmaras", "k-omega-2006", WallFunctions];
        Assert.That(Card.Value.Rows.Where(row => row.IsBlindToRotation).Select(row => row.Name), Is.EqualTo(blind));
        Diagnostic warning = Card.Value.Diagnostics.Single(each => each.Code == "blind-to-rotation");
        Assert.That(warning.ToString(), Does.EndWith($"{string.Join(", ", blind[..^1])} and {blind[^1]}."));
    }

    private static Contender[] Contenders(string[] ids) =>
        [.. ids.Select(id => Contender.Of(TurbulenceModel.BuiltIn(id)))];

    private static ScorecardRow Row(string id) => Card.Value.Rows.Single(row => row.Name == id);

    private static ScorecardCell Cell(string id, Suite suite, ScoreKind score) =>
        Row(id).Cells[Card.Value.Columns.ToList().FindIndex(column => column.Suite == suite && column.Score == score)];
}
