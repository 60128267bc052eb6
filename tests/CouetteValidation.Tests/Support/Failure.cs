using NUnit.Framework.Interfaces;

namespace CouetteValidation.Tests.Support;

internal static class Failure
{
    /// <summary>Ends the test with the message alone, where a stack trace would add nothing to it.</summary>
    public static void Briefly(string message) => throw new BriefException(message);

    private sealed class BriefException(string message) : ResultStateException(message)
    {
        public override ResultState ResultState => ResultState.Failure;

        public override string StackTrace => "";
    }
}
