using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>The SHA-256 of a user's code, by which a check knows that it was edited.</summary>
/// <param name="Closure">That of a closure, or of a program's files.</param>
/// <param name="HeatClosure">That of a heat closure.</param>
internal sealed record CodeHashes(string? Closure, string? HeatClosure)
{
    public static CodeHashes None { get; } = new(Closure: null, HeatClosure: null);

    /// <summary>
    /// Source code counts as UTF-8 with line feeds, however a checkout stores it. A hash is null if the set-up names no
    /// file, or one that is not here, as when a program has the closure compiled in.
    /// </summary>
    public static CodeHashes Of(RunSetup setup) =>
        setup.IsOutside
            ? None with
            {
                Closure = OfFiles(setup.Command?.Files()),
            }
            : new CodeHashes(OfCode(setup.Code), OfCode(setup.HeatCode));

    private static string? OfCode(ClosureCode? code) => code is { Exists: true } ? OfFiles(code.Files()) : null;

    private static string? OfFiles(IReadOnlyList<string>? files)
    {
        if (files is not { Count: > 0 })
            return null;

        // Sorted, so that neither the order of the paths nor a file's name counts as an edit.
        string[] hashes = [.. files.Select(OfFile).Order(StringComparer.Ordinal)];
        return hashes is [string only] ? only : Of(Encoding.UTF8.GetBytes(string.Join('\n', hashes)));
    }

    private static string OfFile(string path)
    {
        bool isSource = path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase) || ProgramCommand.IsScript(path);
        return isSource
            ? Of(Encoding.UTF8.GetBytes(InputFile.ReadText(path)))
            : Convert.ToHexStringLower(InputFile.NoteAndHash(path));
    }

    private static string Of(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));
}
