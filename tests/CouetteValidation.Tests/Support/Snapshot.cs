using System.Runtime.CompilerServices;
using DiffEngine;

namespace CouetteValidation.Tests.Support;

/// <summary>All that knows Verify. It stands in for Verify.NUnit.</summary>
internal static class Snapshot
{
    public const string Ending = ".verified.txt";

    public static string Folder { get; } = Path.Join(Repository.Root, "tests/CouetteValidation.Tests/Snapshots");

    [ModuleInitializer]
    public static void Initialise()
    {
        DiffRunner.Disabled = true;
        VerifierSettings.AssignTargetAssembly(typeof(Snapshot).Assembly);
    }

    /// <summary>Fails with a short diff unless the text is that of NAME.verified.txt, or is being accepted.</summary>
    public static async Task Match(string text, string name)
    {
        if (await Difference(text, name, Folder, Recorded.IsAccepting) is { } difference)
            Recorded.Fail($"Snapshots/{name}{Ending}", difference);
    }

    /// <summary>
    /// Null if there is none. A text that differs is left in NAME.received.txt, unless it is accepted.
    /// </summary>
    public static async Task<string> Difference(string text, string name, string folder, bool accepts)
    {
        string verified = Path.Join(folder, name + Ending);
        string received = Path.Join(folder, $"{name}.received.txt");
        var settings = new VerifySettings();
        settings.DisableRequireUniquePrefix();
        using var verifier = new InnerVerifier(folder, name, settings);
        try
        {
            await verifier.VerifyString(text);
            return null;
        }
        // Verify's exception is not public, and its message holds both texts in full.
        catch (Exception e) when (e.GetType().Name == "VerifyException")
        {
            if (!accepts)
                return LineDiff.Of(File.Exists(verified) ? File.ReadAllText(verified) : "", File.ReadAllText(received));
            File.Move(received, verified, overwrite: true);
            return null;
        }
    }
}
