using System.Globalization;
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
        Ranking ranking = EveryClosure.On(Suite.Experiments);
        Assert.That(quoted, Is.EqualTo(ranking.Models.Select(model => Invariant($"{model.Name} {model.Score:0.00}"))));

        int candidates = ranking.Groups[0].Candidates.Count;
        ReadmeSays(Invariant($"{candidates} of the {ranking.Models.Count} closures could be the best"));
    }

    [Test]
    public void The_benchmarks_ranking_in_the_README_holds()
    {
        Ranking ranking = EveryClosure.On(Suite.Benchmark);
        IEnumerable<string> quoted = BenchmarkRow().Matches(Page("README.md")).Select(row => row.Value);
        IEnumerable<RankedModel> scored = ranking.Models.Where(model => model.ScoreOf(ScoreKind.MeanFlow) is not null);
        IEnumerable<string> ranked = scored.Select(model =>
            Invariant($"| `{model.Name}` | {model.Place} | {Figure(model, ScoreKind.MeanFlow)} | ")
            + $"{Figure(model, ScoreKind.Energy)} | {Figure(model, ScoreKind.Anisotropy)} |"
        );

        string[] candidates = [.. ranking.Groups[0].Candidates.Select(id => $"`{id}`")];
        Assert.That(quoted, Is.EqualTo(ranked));
        ReadmeSays($"{Phrases.List(candidates)} could be the best");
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

    // A failure shows the words that are wanted, and not the whole page.
    private static void ReadmeSays(string words) =>
        Assert.That(Page("README.md").Contains(words, StringComparison.Ordinal), $"The README should say: {words}");

    private static string Figure(RankedModel model, ScoreKind kind) =>
        model.ScoreOf(kind)?.ToString("0.00", CultureInfo.InvariantCulture) ?? "-";

    private static string Page(string name) => File.ReadAllText(Path.Join(Repository.Root, name));

    [GeneratedRegex(@"\| (?<place>\d+) \| `(?<id>[a-z0-9-]+)` \| (?<score>[\d.]+) (?=\|)")]
    private static partial Regex RankedClosure();

    [GeneratedRegex(@"\| `[a-z0-9-]+` \| \d+ \| [\d.]+ \| [\d.-]+ \| [\d.-]+ \|")]
    private static partial Regex BenchmarkRow();
}
