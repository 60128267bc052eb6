namespace CouetteValidation.Harness.Files;

/// <summary>
/// Writes files whole or not at all. Each goes to a temporary name beside it, and is renamed once all are safe on disk.
/// If one cannot be renamed, as when Excel has it open, those before it are put back.
/// </summary>
internal static class OutputFile
{
    // As many as Linux follows before it calls them a loop.
    private const int MostLinks = 40;

    /// <summary>The usual file systems of Windows and macOS ignore case.</summary>
    private static StringComparison PathComparison =>
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
            ? StringComparison.OrdinalIgnoreCase
            : StringComparison.Ordinal;

    public static void Write(string path, byte[] content) => WriteAll([(path, content)]);

    public static void WriteAll(IReadOnlyList<(string Path, byte[] Content)> files)
    {
        List<Replacement> replacements = [];
        string current = "";
        try
        {
            foreach (var (path, content) in files)
            {
                current = path;
                replacements.Add(new Replacement(TargetOf(path)));
                replacements[^1].Stage(content);
            }

            for (int i = 0; i < files.Count; i++)
            {
                current = files[i].Path;
                replacements[i].Commit(keepsEarlier: i < files.Count - 1);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            replacements.ForEach(replacement => replacement.Undo());
            string remedy = File.Exists(current)
                ? "Close it if another program has it open, or choose a place that you can write to."
                : "Choose a place that you can write to.";
            throw new InputException($"Cannot write '{current}': {e.Message} {remedy}", e);
        }

        replacements.ForEach(replacement => replacement.DropEarlier());
    }

    /// <summary>True if two paths lead to one file, whatever links lie on the way.</summary>
    public static bool IsSameFile(string first, string second) =>
        WithoutLinks(first, MostLinks).Equals(WithoutLinks(second, MostLinks), PathComparison);

    private static string WithoutLinks(string path, int linksLeft)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;

        string folder = WithoutLinks(parent, linksLeft);
        string inFolder = Path.Join(folder, Path.GetFileName(full));
        string? link = new FileInfo(inFolder).LinkTarget;
        return link is null || linksLeft == 0 ? inFolder : WithoutLinks(Path.Combine(folder, link), linksLeft - 1);
    }

    private static string TargetOf(string path)
    {
        var file = new FileInfo(path);
        string target = file.LinkTarget is null
            ? file.FullName
            : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(target))
            throw new IOException("It is a folder.");

        // Renaming over a device would replace it.
        bool isSharedMemory = target.StartsWith("/dev/shm/", StringComparison.Ordinal);
        if (target.StartsWith("/dev/", StringComparison.Ordinal) && !isSharedMemory)
            throw new IOException("It is a device.");
        return target;
    }

    /// <summary>One file on its way into place.</summary>
    private sealed class Replacement(string target)
    {
        private readonly string staged = TemporaryBeside(target);
        private readonly string earlier = TemporaryBeside(target);
        private bool isCommitted;

        public void Stage(byte[] content)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            using var stream = new FileStream(staged, FileMode.CreateNew, FileAccess.Write);
            stream.Write(content);
            stream.Flush(flushToDisk: true);
        }

        public void Commit(bool keepsEarlier)
        {
            if (keepsEarlier && File.Exists(target))
                File.Replace(staged, target, earlier, ignoreMetadataErrors: true);
            else
                File.Move(staged, target, overwrite: true);
            isCommitted = true;
        }

        public void Undo()
        {
            // A replacement that fails half-way may have moved the earlier file aside already.
            bool isDisplaced = isCommitted || !File.Exists(target);
            if (isDisplaced && File.Exists(earlier))
                File.Move(earlier, target, overwrite: true);
            else if (isCommitted)
                File.Delete(target);

            DeleteIfPresent(staged);
            DropEarlier();
        }

        public void DropEarlier() => DeleteIfPresent(earlier);

        private static void DeleteIfPresent(string path)
        {
            if (File.Exists(path))
                File.Delete(path);
        }

        private static string TemporaryBeside(string path) =>
            Path.Join(Path.GetDirectoryName(path), $".couette-{Path.GetRandomFileName()}.tmp");
    }
}
