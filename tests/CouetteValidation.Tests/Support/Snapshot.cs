using System.Runtime.CompilerServices;
using DiffEngine;

namespace CouetteValidation.Tests.Support;

/// <summary>All that knows Verify. It stands in for Verify.NUnit.</summary>
internal static class Snapshot
{
    public static string Folder { get; } = Path.Join(Repository.Root, "tests/CouetteValidation.Tests/Snapshots");

    [ModuleInitializer]
    public static void Initialise()
    {
        DiffRunner.Disabled = true;
        VerifierSettings.AssignTargetAssembly(typeof(Snapshot).Assembly);
    }

    /// <summary>
    /// Holds the text against NAME.verified.txt, and leaves NAME.received.txt beside it if they differ.
    /// </summary>
    public static async Task Match(string text, string name, string folder = null)
    {
        var settings = new VerifySettings();
        settings.DisableRequireUniquePrefix();
        using var verifier = new InnerVerifier(folder ?? Folder, name, settings);
        await verifier.VerifyString(text);
    }
}
