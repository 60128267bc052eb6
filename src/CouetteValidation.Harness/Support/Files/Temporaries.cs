namespace CouetteValidation.Harness;

/// <summary>The hidden files and folders in which an output waits, and which a killed run leaves behind.</summary>
internal static class Temporaries
{
    private const string Prefix = ".couette-";
    private const string Suffix = ".tmp";

    // Of the output's name, which may be as long as a name can be.
    private const int MostLetters = 48;

    // Some network file systems have no locks, so a young one may belong to a run that is writing another output.
    private static readonly TimeSpan StaleAge = TimeSpan.FromMinutes(10);

    /// <summary>A new path beside an output.</summary>
    public static string For(string output) =>
        Path.Join(Path.GetDirectoryName(output), StartOf(output) + Path.GetRandomFileName() + Suffix);

    public static bool IsOne(string path) =>
        Path.GetFileName(path).StartsWith(Prefix, StringComparison.Ordinal)
        && path.EndsWith(Suffix, StringComparison.Ordinal);

    /// <summary>Deletes those of these outputs, and the old ones of any other. Needs the folder's lock.</summary>
    public static void ClearStale(string folder, IEnumerable<string> outputs)
    {
        bool IsStale(FileSystemInfo entry) =>
            DateTime.UtcNow - entry.LastWriteTimeUtc > StaleAge
            || outputs.Any(output => entry.Name.StartsWith(StartOf(output), StringComparison.Ordinal));

        try
        {
            foreach (FileSystemInfo entry in new DirectoryInfo(folder).GetFileSystemInfos($"{Prefix}*{Suffix}"))
            {
                if (IsStale(entry))
                    Delete(entry.FullName);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Another user's leftover is no reason to fail.
        }
    }

    /// <summary>Deletes one if it exists. No link is followed.</summary>
    public static void Delete(string path)
    {
        if (Directory.Exists(path))
            Directory.Delete(path, recursive: true);
        else
            File.Delete(path);
    }

    private static string StartOf(string output) =>
        $"{Prefix}{string.Concat(Path.GetFileName(output).EnumerateRunes().Take(MostLetters))}-";
}
