namespace CouetteValidation.Cli.Arguments;

/// <summary>The values that a shell may offer for an option. They are listed only when a shell asks.</summary>
/// <param name="Values">Lists them.</param>
/// <param name="IsList">The option takes several, with commas between them.</param>
internal sealed record Suggestions(Func<IEnumerable<string>> Values, bool IsList = false)
{
    public static Suggestions Of<T>()
        where T : struct, Enum => new(Choices.NamesOf<T>);

    public static Suggestions Of(params string[] values) => new(() => values);
}
