using System.Globalization;

namespace CouetteValidation.Tests.Solver;

internal sealed class PhraseTests
{
    private static readonly Phrase Points = new(new PhrasePart("SolverOptions.Points", PhraseRole.Member));

    [Test]
    public void Only_a_member_is_spelled_and_never_words_that_look_like_one()
    {
        string id = "SolverOptions.Points";
        Phrase advice = $"use more {Points}";
        Phrase message = $"In case {id}, {advice}.";
        Assert.That(
            message.Spelled(_ => "--points").ToString(),
            Is.EqualTo("In case SolverOptions.Points, use more --points.")
        );
    }

    [Test]
    [SetCulture("de-DE")]
    public void Numbers_are_the_same_in_every_culture()
    {
        Phrase text = $"{1234.5:N1} and {12345:N0}";
        Assert.That(CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator, Is.EqualTo(","));
        Assert.That(text.ToString(), Is.EqualTo("1,234.5 and 12,345"));
    }

    [Test]
    public void A_phrase_that_has_been_read_cannot_change()
    {
        Phrase text = $"{1} case";
        _ = text.ToString();
        Assert.That(() => text.AppendLiteral("s"), Throws.InvalidOperationException);
    }

    [Test]
    public void A_refusal_has_its_message_as_text_and_in_parts()
    {
        var refusal = Assert.Throws<InputException>(() =>
            SteadySolver.Solve(
                Flow.PressureDriven(2, 1e-3, 0, -1),
                TurbulenceModel.BuiltIn("laminar"),
                new SolverOptions { Points = 2 }
            )
        );
        Assert.That(refusal.Message, Does.Contain("SolverOptions.Points"));
        Assert.That(refusal.Phrase.Spelled(_ => "N").ToString(), Does.Not.Contain("SolverOptions"));
    }
}
