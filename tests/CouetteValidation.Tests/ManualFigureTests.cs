using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace CouetteValidation.Tests;

/// <summary>The figures that the manual quotes are what its commands give today.</summary>
internal sealed partial class ManualFigureTests : ToolFixture
{
    [Test]
    public void The_ranking_in_the_README_holds()
    {
        string[] quoted =
        [
            .. RankedClosure()
                .Matches(Page("README.md"))
                .OrderBy(row => int.Parse(row.Groups["place"].Value, CultureInfo.InvariantCulture))
                .Select(row => $"{row.Groups["id"]} {row.Groups["score"]}"),
        ];
        Ranking ranking = Comparison.Rank(EveryClosure(), ReferenceCases.Experiments);
        Assert.That(quoted, Is.EqualTo(ranking.Models.Select(model => Invariant($"{model.Name} {model.Score:0.00}"))));

        Assessment[] turbulent = Turbulent(ranking);
        int pairs = turbulent.Length * (turbulent.Length - 1) / 2;
        int toldApart = PairsToldApart(turbulent, ScoreKind.Score);
        Assert.That(
            Page("README.md"),
            Does.Contain(Invariant($"Of the {pairs} pairs of turbulent closures they tell {toldApart} apart"))
        );
    }

    [Test]
    public void The_benchmarks_ranking_in_the_README_holds()
    {
        Ranking ranking = Comparison.Rank(
            EveryClosure(),
            ReferenceCases.Benchmark,
            new ComparisonOptions { RankBy = ScoreKind.MeanFlow }
        );
        IEnumerable<string> quoted = BenchmarkRow().Matches(Page("README.md")).Select(row => row.Value);
        IEnumerable<string> ranked = ranking.Models.Select(model =>
            Invariant($"| `{model.Name}` | {model.Place} | {Figure(model, ScoreKind.MeanFlow)} | ")
            + $"{Figure(model, ScoreKind.Energy)} |"
        );

        int toldApart = PairsToldApart(Turbulent(ranking), ScoreKind.MeanFlow, ScoreKind.Energy);
        Assert.That(quoted, Is.EqualTo(ranked));
        Assert.That(Page("README.md"), Does.Contain(Invariant($"energy together tell {toldApart} apart")));
        IEnumerable<string> anisotropies = ranking.Models.Select(model => Figure(model, ScoreKind.Anisotropy));
        Assert.That(Page("README.md"), Does.Contain($"anisotropy score, {anisotropies.Except(["-"]).Single()}"));
    }

    [Test]
    public void The_worked_calibration_holds()
    {
        Outcome fit = Run("calibrate --fit a-plus,kappa,centre-length --no-report --format json");
        JsonElement aPlus = fit.At("coefficients/a-plus");
        string[] figures =
        [
            Invariant(
                $"a-plus {aPlus.GetProperty("value").GetDouble():0.0} ± {aPlus.GetProperty("standardError").GetDouble():0.0}"
            ),
            Invariant($"| {fit.Number("score/before"):0.00} → {fit.Number("score/after"):0.00} |"),
            Invariant($"| Cross-validated | {fit.Number("score/crossValidated"):0.00} |"),
            Invariant($"| {fit.Number("heldOut/0/before"):0.00} → {fit.Number("heldOut/0/after"):0.00} |"),
        ];
        foreach (string figure in figures)
            Assert.That(Page("docs/uncertainty.md"), Does.Contain(figure));
    }

    [Test]
    public void The_coverage_of_the_grid_bands_holds()
    {
        Outcome study = Run("grid-study --suite experiments --points 101 --method newton --no-report --format json");
        Assert.That(
            Page("docs/numerics.md"),
            Does.Contain(Invariant($"Of the {study.Number("coverage/values")} values"))
                .And.Contain(Invariant($"| Plain GCI | {study.Number("coverage/gci")} ("))
                .And.Contain(Invariant($"| Eça and Hoekstra | {study.Number("coverage/cautious")} ("))
        );
    }

    [Test]
    public void The_error_that_Patils_grid_hides_holds()
    {
        double error = Run("validate --only 1 --no-report --format json")
            .Number("cases/0/quantities/utau1/relativeError");
        Assert.That(Page("docs/validation.md"), Does.Contain(Invariant($"is {100 * error:0.0} % off once")));
    }

    private static Contender[] EveryClosure() =>
        [.. TurbulenceModel.BuiltInIds.Select(id => Contender.Of(TurbulenceModel.BuiltIn(id)))];

    private static Assessment[] Turbulent(Ranking ranking) =>
        [.. ranking.Models.Select(model => model.Assessment).Where(each => each.Name != "laminar")];

    private static string Figure(RankedModel model, ScoreKind kind) =>
        model.ScoreOf(kind)?.ToString("0.00", CultureInfo.InvariantCulture) ?? "-";

    /// <summary>By paired t tests of the cases' own scores, with Holm's correction over all pairs and scores.</summary>
    private static int PairsToldApart(Assessment[] models, params ScoreKind[] kinds)
    {
        List<string> pairs = [];
        List<ScoreLead> leads = [];
        foreach (ScoreKind kind in kinds)
        {
            Assessment[] scored = Array.FindAll(models, model => model.ScoreOf(kind) is not null);
            for (int i = 0; i < scored.Length; i++)
            {
                foreach (Assessment other in scored.Skip(i + 1))
                {
                    var differences = scored[i].Cases.Zip(other.Cases, (a, b) => a.ScoreOf(kind) - b.ScoreOf(kind));
                    pairs.Add($"{scored[i].Name} {other.Name}");
                    leads.Add(ScoreLead.Paired([.. differences.Select(each => new PairedCase(each.Value, 1))]));
                }
            }
        }

        bool[] isResolved = Holm.Resolved(leads);
        return pairs.Where((_, index) => isResolved[index]).Distinct().Count();
    }

    private static string Page(string name) => File.ReadAllText(Path.Join(Repository.Root, name));

    [GeneratedRegex(@"\| (?<place>\d+) \| `(?<id>[a-z0-9-]+)` \| (?<score>[\d.]+) (?=\|)")]
    private static partial Regex RankedClosure();

    [GeneratedRegex(@"\| `[a-z0-9-]+` \| \d+ \| [\d.]+ \| [\d.-]+ \|")]
    private static partial Regex BenchmarkRow();
}
