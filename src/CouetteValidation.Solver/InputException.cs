namespace CouetteValidation.Solver;

/// <summary>Input that cannot be used. The message says where, why and what to do.</summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the exception.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
