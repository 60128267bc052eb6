namespace CouetteValidation.Harness;

internal static class OptionLists
{
    /// <summary>A copy, which the caller cannot change afterwards.</summary>
    public static IReadOnlyList<T> NotEmpty<T>(IEnumerable<T> items, Phrase name)
    {
        IReadOnlyList<T> copy = [.. items];
        if (copy.Count == 0)
            throw new InputException($"{name} is empty: give at least one, or leave it at its default.");
        return copy;
    }
}
