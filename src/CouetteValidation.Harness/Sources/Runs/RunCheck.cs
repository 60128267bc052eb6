namespace CouetteValidation.Harness;

/// <summary>One check of a run.</summary>
/// <param name="Id">
/// "momentum-balance", "symmetry", "first-y-plus", "converged", "sublayer", with an inlet "developed", and with a
/// temperature "heat-balance".
/// </param>
/// <param name="Passed">False if the run fails it.</param>
/// <param name="Message">What was found and, after a failure, what to do.</param>
public sealed record RunCheck(string Id, bool Passed, string Message)
{
    internal Phrase Phrase { get; init; } = Message;
}

/// <summary>A check that could not be made, and so counts neither way.</summary>
/// <param name="Id">As in <see cref="RunCheck"/>.</param>
/// <param name="Reason">Why not.</param>
public sealed record SkippedCheck(string Id, string Reason)
{
    internal Phrase Phrase { get; init; } = Reason;
}
