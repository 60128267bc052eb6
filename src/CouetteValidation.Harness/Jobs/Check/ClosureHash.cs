using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>The SHA-256 of a user's closure, by which a check knows that its code was edited.</summary>
internal static class ClosureHash
{
    /// <summary>
    /// Source code counts as UTF-8 with line feeds, however a checkout stores it. Null if the set-up names no file, or
    /// one that is not here, as when a program has the closure compiled in.
    /// </summary>
    public static string? Of(RunSetup setup)
    {
        if (setup.Results is not null || setup.Code is not { Exists: true } code)
            return null;

        // Sorted, so that neither the order of the paths nor a file's name counts as an edit.
        string[] hashes = [.. code.Files().Select(OfFile).Order(StringComparer.Ordinal)];
        return hashes is [string only] ? only : Of(Encoding.UTF8.GetBytes(string.Join('\n', hashes)));
    }

    private static string OfFile(string path)
    {
        byte[] content = path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
            ? Encoding.UTF8.GetBytes(InputFile.ReadText(path))
            : InputFile.ReadBytes(path);
        return Of(content);
    }

    private static string Of(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));
}
