namespace CouetteValidation.Harness;

/// <summary>What a run's own files show on one check, such as whether it has converged.</summary>
/// <param name="Holds">Null if they leave it open.</param>
/// <param name="Message">What was found and, unless it holds, what to do.</param>
internal sealed record RunEvidence(bool? Holds, Phrase Message)
{
    public static RunEvidence NoSignOfConvergence { get; } = Open("The files hold no residuals and no earlier state.");

    public static RunEvidence For(Phrase message) => new(Holds: true, message);

    public static RunEvidence Against(Phrase message) => new(Holds: false, message);

    public static RunEvidence Open(Phrase message) => new(Holds: null, message);
}
