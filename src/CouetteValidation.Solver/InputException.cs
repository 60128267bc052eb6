using System.ComponentModel;

namespace CouetteValidation.Solver;

/// <summary>Input that cannot be used. The message says where, why and what to do.</summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the exception.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException) => Phrase = Message;

    /// <summary>Creates the exception from a message in its parts.</summary>
    public InputException(Phrase phrase, Exception? innerException)
        : base(phrase.ToString(), innerException) => Phrase = phrase;

    /// <summary>Creates the exception from a message in its parts.</summary>
    public InputException(Phrase phrase)
        : this(phrase, null) { }

    /// <summary>The message in its parts, so that a program can spell the members that it names.</summary>
    public Phrase Phrase { get; }

    /// <summary>The refusal of a name that is not a valid one. It lists those, and suggests the nearest.</summary>
    /// <param name="kind">What the name should stand for, such as "closure".</param>
    /// <param name="name">The name that was given.</param>
    /// <param name="valid">The names to choose from.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static InputException Unknown(string kind, string name, IEnumerable<string> valid) =>
        Require.Unknown(kind, name, valid);
}
