namespace CouetteValidation.Solver;

/// <summary>Makes the parts of a <see cref="Phrase"/>. Every library sees these without the class's name.</summary>
internal static class Phrasing
{
    /// <summary>Keeps the parts of an interpolated string where the compiler would make plain text of it.</summary>
    public static Phrase Phrased(Phrase phrase) => phrase;

    /// <summary>A public member, as in "SolverOptions.Points".</summary>
    public static Phrase Member(string name) => new(new PhrasePart(name, PhraseRole.Member));

    /// <summary>A number that is already written, as in "1e-10".</summary>
    public static Phrase Numeral(string digits) => new(new PhrasePart(digits, PhraseRole.Number));

    public static Phrase Joined(string separator, IEnumerable<Phrase> items)
    {
        List<PhrasePart> parts = [];
        foreach (var (place, item) in items.Index())
        {
            if (place > 0)
                parts.Add(new PhrasePart(separator, PhraseRole.Words));
            parts.AddRange(item.Parts);
        }

        return new Phrase(parts);
    }
}
