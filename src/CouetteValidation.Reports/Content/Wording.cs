namespace CouetteValidation.Reports.Content;

/// <summary>Small pieces of English grammar.</summary>
internal static class Wording
{
    /// <summary>As in "1 case" and "2 cases".</summary>
    public static string Count(long count, string noun)
    {
        string ending = count == 1 ? "" : "s";
        return Invariant($"{count} {noun}{ending}");
    }

    /// <summary>A column's title with its unit, if it has one: by default as in "H, m".</summary>
    public static Phrase WithUnit(Phrase title, string unit, string separator = ", ") =>
        unit.Length == 0 ? title : title + separator + unit;

    /// <summary>The text with a capital first letter.</summary>
    public static string Sentence(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static Phrase Sentence(Phrase text) => Sentence(text.Slice(..1).ToString()) + text.Slice(1..);
}
