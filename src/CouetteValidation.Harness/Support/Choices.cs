using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>How the members of an enum are spelled in files and on a command line.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Choices
{
    /// <summary>The usual spelling: <c>HalfGap</c> becomes <c>half-gap</c>.</summary>
    public static string NameOf(Enum choice) => Names.Of(choice);

    /// <summary>The usual spelling of each member, in order.</summary>
    public static IReadOnlyList<string> NamesOf<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), choice => NameOf(choice));

    /// <summary>Reads a member's name, whatever its case and punctuation.</summary>
    /// <param name="text">The name.</param>
    /// <param name="kind">What a refusal calls the choice, such as "suite".</param>
    /// <exception cref="InputException">No member has that name.</exception>
    public static T Parse<T>(string text, string kind)
        where T : struct, Enum => Names.Parse<T>(text, kind);
}
