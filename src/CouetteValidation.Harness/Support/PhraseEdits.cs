namespace CouetteValidation.Harness;

/// <summary>Fits a phrase into another sentence, and keeps its parts.</summary>
internal static class PhraseEdits
{
    /// <summary>For a released list of plain text.</summary>
    public static IReadOnlyList<string> Texts(this IEnumerable<Phrase> phrases) =>
        [.. phrases.Select(phrase => phrase.ToString())];

    public static bool IsEmpty(this Phrase phrase) => phrase.Parts.All(part => part.Text.Length == 0);

    public static bool NamesMemberOf(this Phrase phrase, string type) =>
        phrase.Parts.Any(part => part.Role == PhraseRole.Member && part.Text.Split('.')[0] == type);

    /// <summary>Without the sentences that name a member of a type, for a reader who cannot use it.</summary>
    public static Phrase WithoutAdviceOn(this Phrase message, string type) =>
        Joined(" ", Sentences(message).Where(sentence => !sentence.NamesMemberOf(type)));

    /// <summary>The letters of a range of its text.</summary>
    public static Phrase Slice(this Phrase phrase, Range range)
    {
        var (start, length) = range.GetOffsetAndLength(phrase.ToString().Length);
        List<PhrasePart> inside = [];
        int offset = 0;
        foreach (PhrasePart part in phrase.Parts)
        {
            int from = Clamp(start - offset, 0, part.Text.Length);
            int to = Clamp(start + length - offset, 0, part.Text.Length);
            if (to > from)
                inside.Add(new PhrasePart(part.Text[from..to], part.Role));
            offset += part.Text.Length;
        }

        return new Phrase(inside);
    }

    public static Phrase WithoutFullStop(this Phrase phrase) => phrase.Slice(..phrase.ToString().TrimEnd('.').Length);

    public static IEnumerable<Phrase> Lines(this Phrase phrase)
    {
        string text = phrase.ToString();
        List<Phrase> lines = [];
        foreach (Range line in text.AsSpan().Split('\n'))
            lines.Add(phrase.Slice(line));
        return lines;
    }

    /// <summary>A copy with its words changed, and its members, symbols and numbers left alone.</summary>
    public static Phrase WithWords(this Phrase phrase, Func<string, string> change) =>
        new(phrase.Parts.Select(part => part.Role == PhraseRole.Words ? new(change(part.Text), part.Role) : part));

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
