namespace CouetteValidation.Tests.Support;

/// <summary>All the built-in closures on a suite, solved once for the tests that read them.</summary>
internal static class EveryClosure
{
    private static readonly Lazy<Ranking> Experiments = new(() => Rank(Suite.Experiments, ScoreKind.Score));
    private static readonly Lazy<Ranking> Benchmark = new(() => Rank(Suite.Benchmark, ScoreKind.MeanFlow));

    /// <summary>The benchmark is ranked by the mean flow.</summary>
    public static Ranking On(Suite suite) => suite == Suite.Benchmark ? Benchmark.Value : Experiments.Value;

    private static Ranking Rank(Suite suite, ScoreKind by) =>
        Comparison.Rank(
            [.. TurbulenceModel.BuiltInIdsFor([]).Select(id => Contender.Of(TurbulenceModel.BuiltIn(id)))],
            ReferenceCases.Of(suite),
            new ComparisonOptions { RankBy = by }
        );
}
