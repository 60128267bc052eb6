using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>The SHA-256 of a user's closure or program, by which a check knows that its code was edited.</summary>
internal static class ClosureHash
{
    /// <summary>
    /// Source code counts as UTF-8 with line feeds, however a checkout stores it. Null if the set-up names no file, or
    /// one that is not here, as when a program has the closure compiled in.
    /// </summary>
    public static string? Of(RunSetup setup)
    {
        if (FilesOf(setup) is not { Count: > 0 } files)
            return null;

        // Sorted, so that neither the order of the paths nor a file's name counts as an edit.
        string[] hashes = [.. files.Select(OfFile).Order(StringComparer.Ordinal)];
        return hashes is [string only] ? only : Of(Encoding.UTF8.GetBytes(string.Join('\n', hashes)));
    }

    private static IReadOnlyList<string>? FilesOf(RunSetup setup) =>
        setup is { IsOutside: false, Code: { Exists: true } code } ? code.Files() : setup.Command?.Files();

    private static string OfFile(string path)
    {
        bool isSource = path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase) || ProgramCommand.IsScript(path);
        return isSource
            ? Of(Encoding.UTF8.GetBytes(InputFile.ReadText(path)))
            : Convert.ToHexStringLower(InputFile.NoteAndHash(path));
    }

    private static string Of(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));
}
