using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>The SHA-256 of a user's closure, by which a check knows that the file was edited.</summary>
internal static class ClosureHash
{
    /// <summary>
    /// Source code counts as UTF-8 with line feeds, however a checkout stores it. Null if the set-up names no file, or
    /// one that is not here, as when a program has the closure compiled in.
    /// </summary>
    public static string? Of(RunSetup setup)
    {
        if (setup.Results is not null || setup.ClosureFile is not { } path || !File.Exists(path))
            return null;
        byte[] content = path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
            ? Encoding.UTF8.GetBytes(InputFile.ReadText(path))
            : InputFile.ReadBytes(path);
        return Convert.ToHexStringLower(SHA256.HashData(content));
    }
}
