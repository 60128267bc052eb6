namespace CouetteValidation.Harness;

/// <summary>A guarded model fails its check. Any test framework shows the message as the test's failure.</summary>
public sealed class BaselineException : Exception
{
    internal BaselineException(string message)
        : base(message) { }
}
