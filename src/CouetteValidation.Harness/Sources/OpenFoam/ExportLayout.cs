using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>What lies where in an export's folder, for writing it and for reading it back.</summary>
internal static class ExportLayout
{
    public const string ScriptName = "Allrun";

    private const string ListName = "couette-cases.txt";
    private const string Prefix = "case-";

    // OpenFOAM adds its own paths to a folder's, and some systems allow 260 letters in all.
    private const int LongestId = 60;
    private const int HashBytes = 4;

    /// <summary>
    /// A name that is harmless in a path and in a shell. An id that had to be changed for it gains a hash, so that two
    /// cases do not share a folder.
    /// </summary>
    public static string FolderOf(string id)
    {
        string plain = string.Concat(id.Take(LongestId).Select(letter => IsPlain(letter) ? letter : '_'));
        // Windows drops a final dot.
        if (plain == id && !id.EndsWith('.'))
            return Prefix + id;
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(id));
        return $"{Prefix}{plain.Replace('.', '_')}-{Convert.ToHexStringLower(hash, 0, HashBytes)}";
    }

    /// <summary>The folders of the export that was last written there. Null if there was none.</summary>
    public static string[]? ReadList(string folder)
    {
        string path = Path.Join(folder, ListName);
        if (!File.Exists(path))
            return null;
        string[] lines = InputFile.ReadText(path).Split('\n', StringSplitOptions.TrimEntries);
        return Array.FindAll(lines, line => line.StartsWith(Prefix, StringComparison.Ordinal) && line.All(IsPlain));
    }

    /// <summary>False for a user's own file or folder that has the name of one of an export's.</summary>
    public static bool IsPartOfExport(string folder, string name)
    {
        string path = Path.Join(folder, name);
        if (name is ListName or ScriptName)
            return File.Exists(path) && (name == ListName || NamesList(path));
        if (!Directory.Exists(path))
            return false;
        bool isListed = ReadList(folder)?.Contains(name) == true;
        return isListed || FoamRun.IsCase(path) || !Directory.EnumerateFileSystemEntries(path).Any();
    }

    public static ExportFile List(IEnumerable<string> folders) =>
        new(ListName, $"# The cases that Allrun runs, and that are read back.\n{string.Join('\n', folders)}\n");

    public static ExportFile Script(IEnumerable<string> libraries)
    {
        using var template = new StreamReader(typeof(ExportLayout).Assembly.GetManifestResourceStream(ScriptName)!);
        string text = template
            .ReadToEnd()
            .Replace("@LIBRARIES@", string.Join(' ', libraries), StringComparison.Ordinal);
        return new ExportFile(ScriptName, text.ReplaceLineEndings("\n")) { IsExecutable = true };
    }

    /// <summary>A pipe has no length, and reading it might never end.</summary>
    private static bool NamesList(string script) =>
        new FileInfo(script).Length > 0 && InputFile.ReadText(script).Contains(ListName, StringComparison.Ordinal);

    private static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.';
}
