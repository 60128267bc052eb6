namespace CouetteValidation.Tests.Support;

/// <summary>
/// What only records today's results or wording: the snapshots, our baselines and the figures that the manual quotes.
/// Their tests are in one category, which .ci/accept runs so that each rewrites its record.
/// </summary>
internal static class Recorded
{
    public const string Category = "Recorded";

    public const string HowToAccept = "If this is intended, run: bash .ci/accept";

    /// <summary>Never for a test outside the category, which .ci/accept would not run.</summary>
    public static bool IsAccepting => IsInCategory && Accepts(Environment.GetEnvironmentVariable);

    private static bool IsInCategory => TestContext.CurrentContext.Test.AllCategories().Contains(Category);

    public static bool Accepts(Func<string, string> variable) =>
        variable("COUETTE_ACCEPT") == "1" && string.IsNullOrEmpty(variable("CI"));

    public static void Fail(string what, string difference) =>
        Failure.Briefly($"{what} has changed. {HowToAccept}\n{difference}");
}
