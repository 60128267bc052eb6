namespace CouetteValidation.Harness;

/// <summary>For the jobs that take neither a pipe nor a rotating channel.</summary>
internal static class PlaneAtRest
{
    /// <exception cref="InputException">The flow is one of those.</exception>
    public static void Require(FlowConditions conditions, string job, string flow, Phrase advice)
    {
        if (conditions.IsPlain)
            return;
        string kind = conditions.IsPipe ? "a pipe" : "a rotating channel";
        throw new InputException($"{job} covers only plane flow without rotation, and {flow} is {kind}. {advice}");
    }
}
