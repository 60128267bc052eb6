using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>Opens a user's file as the library's own readers do, with the same limits and messages.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UserFile
{
    /// <summary>The file's content, even while a spreadsheet program holds it open.</summary>
    /// <exception cref="InputException">The file is missing, cannot be read or is too large.</exception>
    public static ReadOnlyMemory<byte> ReadBytes(string path) => InputFile.ReadBytes(path);

    /// <summary>The file's text, from UTF-8, UTF-16, UTF-32 or Windows-1252. Each line ends in a line feed.</summary>
    /// <exception cref="InputException">The file is missing, cannot be read or is too large.</exception>
    public static string ReadText(string path) => InputFile.ReadText(path);

    /// <summary>True if two paths lead to one file, whatever links lie on the way.</summary>
    public static bool AreSame(string first, string second) => RealPath.AreSame(first, second);
}
