namespace CouetteValidation.Harness;

/// <summary>How the solvers fared against exact solutions.</summary>
public sealed class VerificationResult
{
    internal VerificationResult(IReadOnlyList<VerificationTest> tests) => Tests = tests;

    /// <summary>Every test. Later releases add to them.</summary>
    public IReadOnlyList<VerificationTest> Tests { get; }

    /// <summary>How many of them pass.</summary>
    public int PassedCount => Tests.Count(test => test.Passed);

    /// <summary>True if all do.</summary>
    public bool Passed => PassedCount == Tests.Count;
}
