namespace CouetteValidation.Tests.Harness;

internal sealed class RunInputTests
{
    [TestCaseSource(typeof(Condition), nameof(Condition.OfFlow))]
    public void Messages_name_the_public_member_that_gives_a_condition(Condition condition)
    {
        RunInput input = new RunInput().With(condition, 3);
        string member = condition.Member;
        Assert.That(input, Has.Property(member).EqualTo(3));
        Assert.That(input.With(condition, null), Is.EqualTo(new RunInput()));
    }
}
