using System.Globalization;

namespace CouetteValidation.Tests;

/// <summary>The figures that the manual quotes are what its commands give today.</summary>
[Category(Recorded.Category)]
internal sealed class ManualFigureTests : ToolFixture
{
    private const string Rankings = "docs/guides/compare.md";

    [Test]
    public void The_ranking_on_the_experiments_holds()
    {
        Ranking ranking = EveryClosure.On(Suite.Experiments);
        string[] cells =
        [
            .. ranking.Models.Select((model, i) => Invariant($"| {i + 1} | `{model.Name}` | {model.Score:0.00} ")),
        ];
        int height = (cells.Length + 1) / 2;
        IEnumerable<string> rows = cells[..height]
            .Select((left, i) => $"{left}{cells.ElementAtOrDefault(height + i)}|\n");
        new Quotation(Rankings, @"(?m)(^\| \d+ \| `[a-z0-9-]+` \| [\d.]+ \|.*\n)+").Match(string.Concat(rows));

        int candidates = ranking.Groups[0].Candidates.Count;
        new Quotation(Rankings, @"\d+ of the \d+ closures could be the best").Match(
            Invariant($"{candidates} of the {ranking.Models.Count} closures could be the best")
        );
    }

    [Test]
    public void The_ranking_on_the_benchmark_holds()
    {
        Ranking ranking = EveryClosure.On(Suite.Benchmark);
        IEnumerable<RankedModel> scored = ranking.Models.Where(model => model.ScoreOf(ScoreKind.MeanFlow) is not null);
        IEnumerable<string> rows = scored.Select(model =>
            Invariant($"| `{model.Name}` | {model.Place} | {Figure(model, ScoreKind.MeanFlow)} | ")
            + $"{Figure(model, ScoreKind.Energy)} | {Figure(model, ScoreKind.Anisotropy)} |\n"
        );
        new Quotation(Rankings, @"(?m)(^\| `[a-z0-9-]+` \| \d+ \| [\d.]+ \|.*\n)+").Match(string.Concat(rows));

        string[] candidates = [.. ranking.Groups[0].Candidates.Select(id => $"`{id}`")];
        new Quotation(Rankings, "(?<=In the mean flow, ).*(?= could be the best)").Match($"{Phrases.List(candidates)}");
    }

    [Test]
    public void The_scorecard_in_the_README_holds()
    {
        string page = Run("scorecard --no-report --format markdown").Output;
        IEnumerable<string> rows = page.Split('\n').Where(line => line.StartsWith('|'));
        string table = string.Concat(rows.Select(row => row.Replace("  |", " |", StringComparison.Ordinal) + "\n"));
        new Quotation("README.md", @"\| Closure \|.*\n(\|.*\n)*").Match(table);
    }

    [Test]
    public void The_heat_scores_hold()
    {
        string Score(string closure, string heatClosure)
        {
            TurbulenceModel model = TurbulenceModel.BuiltIn(closure).WithHeat(HeatModel.BuiltIn(heatClosure));
            return Invariant($"{Validation.Run(model, ReferenceCases.Heat).ScoreOf(ScoreKind.Heat):0.0}");
        }

        string Row(string id) =>
            $"| `{id}` | {Score(id, "constant-prandtl")} | {Score(id, "kays-crawford")} | {Score(id, "kays")} |\n";

        new Quotation("docs/guides/heat.md", @"\| `sst-1994` \|.*\n(\|.*\n)+").Match(
            Row("sst-1994") + Row("myong-kasagi")
        );
    }

    [Test]
    public void The_coverage_of_the_grid_bands_holds()
    {
        Outcome study = Run("grid-study --suite experiments --points 101 --method newton --no-report --format json");
        double all = 4 * ReferenceCases.Experiments.Count;
        double values = study.Number("coverage/values");

        // A value that does not depend on the grid is exact, and so lies in either band.
        string Row(string band, double held) =>
            Invariant($"| {band} | {held} ({100 * held / values:0} %) | ")
            + Invariant($"{held + all - values} ({100 * (held + all - values) / all:0} %) |\n");

        new Quotation("docs/explanations/numerics.md", @"\| Band \| Of the .*\n(\|.*\n)+").Match(
            Invariant($"| Band | Of the {values} values that depend on the grid | Of all {all} |\n|:--|--:|--:|\n")
                + Row("Plain GCI", study.Number("coverage/gci"))
                + Row("Eça and Hoekstra", study.Number("coverage/cautious"))
        );
    }

    [Test]
    public void The_error_that_Patils_grid_hides_holds()
    {
        // The page compares this solver with Patil's, for the same model.
        double error = Run($"validate --only 1 --no-report --format json {MixingLengths.PinnedOption}")
            .Number("cases/0/quantities/utau1/relativeError");
        new Quotation("docs/guides/patil.md", @"is [-\d.]+ % off once").Match(
            Invariant($"is {100 * error:0.0} % off once")
        );
    }

    [Test]
    public void The_offset_of_the_rotating_channels_simulation_holds()
    {
        ReferenceCase still = ReferenceCases.Rotation.Single(c => c.Rotation == 0);
        Readings benchmark = SimulationFamily.Channels.At(1 / still.Nu).Landmarks;
        double? shortfall = 1 - still.Measurements[RotationLandmarks.Bulk] / benchmark[Observables.Named("u_avg")];
        new Quotation("reference-data/README.md", @"[\d.]+(?= % below the benchmark's channels)").Match(
            Invariant($"{100 * shortfall:0.0}")
        );
    }

    private static string Figure(RankedModel model, ScoreKind kind) =>
        model.ScoreOf(kind)?.ToString("0.00", CultureInfo.InvariantCulture) ?? "-";
}
