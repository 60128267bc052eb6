namespace CouetteValidation.Harness;

/// <summary>Finds programs as a shell does. The runtime would also run a file in the working folder.</summary>
internal static class SearchPath
{
    private const UnixFileMode MayRun =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>The programs of this name in the folders of the PATH, in their order.</summary>
    public static IEnumerable<string> Find(string name)
    {
        string path = Environment.GetEnvironmentVariable("PATH") ?? "";
        string[] folders = path.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.Select(folder => ProgramAt(Path.Join(folder, name))).OfType<string>();
    }

    /// <summary>The file that this path would run. Null if there is none, or it may not be run.</summary>
    public static string? ProgramAt(string path)
    {
        if (OperatingSystem.IsWindows())
            return Array.Find([path + ".exe", path], file => Path.HasExtension(file) && File.Exists(file));

        // A link that leads nowhere counts as a file too.
        string file = File.Exists(path) ? RealPath.Of(path) : path;
        return File.Exists(file) && (File.GetUnixFileMode(file) & MayRun) != 0 ? path : null;
    }
}
