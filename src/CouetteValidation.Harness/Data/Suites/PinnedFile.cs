using System.Security.Cryptography;

namespace CouetteValidation.Harness;

/// <summary>A published file, known by the hash of its content.</summary>
/// <param name="Name">Its name, without a folder.</param>
/// <param name="Sha256">In lower-case hexadecimal.</param>
/// <param name="Source">The address of the collection that it is in. Files of one source fail together.</param>
/// <param name="Address">Its own address.</param>
/// <param name="Cases">The ids of the cases that need it.</param>
internal sealed record PinnedFile(
    string Name,
    string Sha256,
    string Source,
    string Address,
    IReadOnlyList<string> Cases
)
{
    /// <summary>Null if the content is not this file's.</summary>
    public byte[]? AsPublished(byte[] content)
    {
        if (Matches(content))
            return content;

        // Git on Windows checks text out with CRLF.
        byte[] plain = Array.FindAll(content, b => b != '\r');
        return Matches(plain) ? plain : null;
    }

    private bool Matches(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content)) == Sha256;
}

/// <summary>A folder of a public repository, at one commit. Its top folder has no name.</summary>
internal sealed record GitHubFolder(string Repository, string Commit, string Folder)
{
    public PinnedFile Pin(string path, string sha256, params string[] cases)
    {
        string source = $"https://raw.githubusercontent.com/{Repository}/{Commit}/{Escaped(Folder)}".TrimEnd('/') + "/";
        return new PinnedFile(path.Split('/')[^1], sha256, source, source + Escaped(path), cases);
    }

    private static string Escaped(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
}
