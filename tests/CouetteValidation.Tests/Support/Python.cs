namespace CouetteValidation.Tests.Support;

/// <summary>The example of another program, which needs more than the SDK.</summary>
internal static class Python
{
    public static string Example => Path.Join(Repository.Root, "docs/examples/mixing_length.py");

    /// <summary>Skips the test without an interpreter, or fails it where one is required.</summary>
    public static void Require()
    {
        if (SearchPath.Find("python3").Any())
            return;
        if (Environment.GetEnvironmentVariable("COUETTE_REQUIRE_PYTHON") is not null)
            Assert.Fail("COUETTE_REQUIRE_PYTHON is set, and python3 is not on the PATH.");
        Assert.Ignore("python3 is not on the PATH.");
    }
}
