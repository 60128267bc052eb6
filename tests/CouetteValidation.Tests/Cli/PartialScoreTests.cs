namespace CouetteValidation.Tests.Cli;

/// <summary>One failed case does not hide a closure's results on the others.</summary>
internal sealed class PartialScoreTests : ToolFixture
{
    private static readonly string FailsOnce = Repository.Fault("closures/FailsOnce.cs");

    [Test]
    public void A_validation_gives_the_scores_of_the_other_cases_and_still_fails()
    {
        Outcome outcome = Run("validate --suite benchmark --out ~/ --name v --format json --closure", FailsOnce);
        Assert.That(outcome.Exits(1).IsNull("summary/score"));
        Assert.That(outcome.IsNull("summary/scores/meanFlow"));
        Assert.That(outcome.Number("summary/partial/cases"), Is.EqualTo(16));
        Assert.That(outcome.Number("summary/partial/score"), Is.EqualTo(1.90).Within(0.005));

        const string Words = "On the other 16 cases only: score 1.90, mean flow";
        Assert.That(PdfProse(In("v.pdf")), Does.Contain(Words));
        Assert.That(Run("validate --suite benchmark --no-report --closure", FailsOnce).Text, Does.Contain(Words));
    }

    [Test]
    public void A_comparison_leaves_it_unranked_and_shows_the_leader_on_the_same_cases()
    {
        const string Line = "compare --suite benchmark --closures k-omega-1988";
        Outcome outcome = Run($"{Line} --out ~/ --name c --format json --closure", FailsOnce).Exits(0);
        Assert.That(outcome.IsNull("ranking/0/partial"));
        Assert.That(outcome.IsNull("ranking/1/score"));
        Assert.That(outcome.IsNull("ranking/1/place"));
        Assert.That(outcome.Number("ranking/1/partial/score"), Is.EqualTo(1.90).Within(0.005));
        Assert.That(outcome.At("groups/0/candidates").GetArrayLength(), Is.EqualTo(1));

        // It is k-omega-1988 wherever it does not fail.
        Assert.That(PdfProse(In("c.pdf")), Does.Contain(" 16 1.90").And.Contain("k-omega-1988, same cases 16 1.90"));
        Assert.That(
            File.ReadAllText(In("c.csv")),
            Does.Contain(",partial_cases,partial_score").And.Match(",16,1.(90|89)")
        );
    }

    [Test]
    public void They_are_the_scores_of_a_run_without_the_failed_cases([Values] ScoreKind kind)
    {
        var model = TurbulenceModel.BuiltIn("chien");
        IReadOnlyList<ReferenceCase> suite = kind == ScoreKind.Heat ? ReferenceCases.Heat : ReferenceCases.Benchmark;
        Assessment whole = Validation.Run(model, [.. suite.Take(3)]);
        Prediction Predict(ReferenceCase c) =>
            whole.Cases.SingleOrDefault(each => each.Case == c)?.Prediction ?? Prediction.Failed("crashed");

        Assessment failing = Validation.Assess("mine", suite, Predict);
        Assert.That(failing.Partial.ScoreOf(kind), Is.Not.Null.And.EqualTo(whole.ScoreOf(kind)));
        Assert.That(whole.Partial, Is.Null);
        Assert.That(Validation.Assess("none", [Repository.Case("3")], Predict).Partial, Is.Null);
    }
}
