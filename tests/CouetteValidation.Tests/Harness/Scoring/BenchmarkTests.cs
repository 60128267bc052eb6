using System.Globalization;

namespace CouetteValidation.Tests.Harness;

internal sealed class BenchmarkTests
{
    private static IEnumerable<string> Closures() => Expected().Keys.Intersect(TurbulenceModel.BuiltInIds);

    /// <summary>
    /// Mean flow, energy, anisotropy, and the profile errors of U and k, from a separate implementation.
    /// </summary>
    public static Dictionary<string, double?[]> Expected() =>
        File.ReadLines(Path.Join(Repository.Root, "reference-data/expected-benchmark.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(
                cells => cells[0],
                cells =>
                    Array.ConvertAll(cells[1..], cell =>
                        cell.Length == 0 ? (double?)null : double.Parse(cell, CultureInfo.InvariantCulture)
                    )
            );

    [Test]
    [Independent]
    public void The_three_scores_are_those_of_a_separate_implementation([ValueSource(nameof(Closures))] string id)
    {
        Assessment assessment = Validation.Run(TurbulenceModel.BuiltIn(id), ReferenceCases.Benchmark);
        double?[] expected = Expected()[id];
        TestContext.Out.WriteLine(
            Invariant(
                $"{id}: {assessment.ScoreOf(ScoreKind.MeanFlow) - expected[0]:0.000} {assessment.ScoreOf(ScoreKind.Energy) - expected[1]:0.000}"
            )
        );
        Assert.That(assessment.ScoreOf(ScoreKind.MeanFlow), Is.EqualTo(expected[0]).Within(0.15));
        Assert.That(
            assessment.ScoreOf(ScoreKind.Energy),
            expected[1] is null ? Is.Null : Is.EqualTo(expected[1]).Within(0.3)
        );
        Assert.That(
            assessment.ScoreOf(ScoreKind.Anisotropy),
            expected[2] is null ? Is.Null : Is.EqualTo(expected[2]).Within(0.3)
        );
    }

    [Test]
    public void The_benchmark_holds_the_released_simulations_and_passes_the_audit()
    {
        Assert.That(ReferenceCases.Benchmark, Has.Count.EqualTo(17).And.SupersetOf(ReferenceCases.Dns));
        Assert.That(CaseSet.BuiltIn(Suite.All), Has.Count.EqualTo(29));
        Assert.That(Audit.Run(ReferenceCases.Benchmark).Warning, Is.Null);
        Assert.That(ReferenceCases.Benchmark.Select(Publications.KindOf), Is.All.EqualTo(SourceKind.Dns));
    }

    [Test]
    public void A_landmark_is_judged_against_the_scatter_of_simulations()
    {
        // Of channel-395: U⁺(30) = 13.494 ± 0.5 %, k⁺(mid) = 0.717 ± 7 %, and uu/2k(30) = 0.708 ± 0.01.
        Dictionary<string, double> computed = new()
        {
            ["u_30"] = 13.58,
            ["k_mid"] = 0.76,
            ["uu_share_30"] = 0.72,
        };
        Prediction prediction = Prediction.Of(
            Readings.From(each => computed.TryGetValue(each.Key, out double value) ? value : null)
        );
        Assessment assessment = Validation.Assess("mine", CaseSet.BuiltIn(Suite.Benchmark).Only("channel-395"), _ =>
            prediction
        );
        QuantityError[] errors = [.. computed.Keys.Select(key => assessment.Cases[0][Observables.Named(key)])];
        Assert.That(errors.Select(error => error.IsWithinScatter), Is.EqualTo(new[] { false, true, false }));
        Assert.That(
            errors.Select(error => error.ScaledError),
            Is.EqualTo(new[] { 0.086 / 13.494, 0.043 / 0.717, 0.012 }).Within(1e-12)
        );
        // It lacks the other landmarks, and a part of a score would flatter it.
        Assert.That(assessment.ScoreOf(ScoreKind.MeanFlow), Is.Null);
    }
}
