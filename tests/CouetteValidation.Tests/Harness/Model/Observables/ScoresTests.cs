namespace CouetteValidation.Tests.Harness;

internal sealed class ScoresTests
{
    [Test]
    public void Each_kind_of_score_is_listed_once_and_in_order() =>
        Assert.That(Scores.All, Is.EqualTo(Enum.GetValues<ScoreKind>()));

    [Test]
    public void Each_score_counts_something([Values] ScoreKind kind) =>
        Assert.That(Observables.CountedBy(kind), Is.Not.Empty);
}
