namespace CouetteValidation.Reports.Typography;

/// <summary>Shortens names for drawing, each to a form that fits no other name of the set.</summary>
internal sealed class ShortNames(IEnumerable<Phrase> names)
{
    private readonly Lazy<string[]> all = new(() =>
        [.. names.Select(name => Lettering.Drawable(name.ToString())).Distinct()]
    );

    public Phrase Of(Phrase name, int length)
    {
        string whole = Lettering.Drawable(name.ToString());
        if (whole.Length <= length)
            return name;

        string[] others = Array.FindAll(all.Value, other => other != whole);
        if (Cuts(whole, length).FirstOrDefault(cut => !others.Any(cut.Fits)) is { } telling)
            return telling.ToString();

        // The names differ in more places than there is room to show.
        string number = Invariant($" #{Array.IndexOf(all.Value, whole) + 1}");
        return Clipped(whole, length - number.Length) + number;
    }

    /// <summary>Most readable first: both ends, and then the start with a piece of the middle.</summary>
    private static IEnumerable<Cut> Cuts(string name, int length)
    {
        int room = length - 1;
        foreach (int start in Enumerable.Range(0, room + 1).OrderBy(start => Abs(start - room / 2)))
            yield return new Cut(name[..start], "", name[^(room - start)..]);

        int head = length / 4;
        int middle = length - head - 2;
        for (int from = head + 1; from + middle < name.Length; from++)
            yield return new Cut(name[..head], name.Substring(from, middle), "");
    }

    private sealed record Cut(string Start, string Middle, string End)
    {
        public bool Fits(string name) =>
            name.StartsWith(Start, StringComparison.Ordinal)
            && name.Contains(Middle, StringComparison.Ordinal)
            && name.EndsWith(End, StringComparison.Ordinal);

        public override string ToString() => Middle.Length == 0 ? $"{Start}…{End}" : $"{Start}…{Middle}…{End}";
    }
}
