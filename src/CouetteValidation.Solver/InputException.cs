namespace CouetteValidation.Solver;

/// <summary>Input that cannot be used. The message says where, why and what to do.</summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the exception.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException) { }

    /// <summary>The refusal of a name that is not a valid one. It lists those, and suggests the nearest.</summary>
    /// <param name="kind">What the name should stand for, such as "closure".</param>
    /// <param name="name">The name that was given.</param>
    /// <param name="valid">The names to choose from.</param>
    public static InputException Unknown(string kind, string name, IEnumerable<string> valid) =>
        Require.Unknown(kind, name, valid);
}
