namespace CouetteValidation.Harness;

/// <summary>Fits the messages on one run to a run whose conditions are a case's.</summary>
internal static class CaseAdvice
{
    /// <summary>Without the sentences that advise another condition of a run, which a case does not take.</summary>
    public static Phrase Of(Phrase message) =>
        Joined(" ", Sentences(message).Where(sentence => !sentence.NamesMemberOf(nameof(RunInput))));

    private static IEnumerable<Phrase> Sentences(Phrase message)
    {
        string text = message.ToString();
        int start = 0;
        for (int space = 1; space < text.Length - 1; space++)
        {
            bool opensSentence = char.IsAsciiLetterUpper(text[space + 1]) || char.IsAsciiDigit(text[space + 1]);
            if (text[space - 1] != '.' || text[space] != ' ' || !opensSentence)
                continue;
            yield return message.Slice(start..space);
            start = space + 1;
        }

        yield return message.Slice(start..);
    }
}
