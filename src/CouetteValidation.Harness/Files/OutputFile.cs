namespace CouetteValidation.Harness.Files;

/// <summary>Writes files whole or not at all: each goes to a temporary name beside it, and is renamed once all are safe on disk.</summary>
internal static class OutputFile
{
    public static void Write(string path, byte[] content) => WriteAll([(path, content)]);

    public static void WriteAll(IReadOnlyList<(string Path, byte[] Content)> files)
    {
        List<(string Temporary, string Target)> staged = [];
        string current = "";
        try
        {
            foreach (var (path, content) in files)
            {
                current = path;
                var file = new FileInfo(path);
                string target = file.LinkTarget is null
                    ? file.FullName
                    : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
                if (Directory.Exists(target) || Path.EndsInDirectorySeparator(target))
                    throw new IOException("It is a folder.");
                // Renaming over a device would replace it.
                if (
                    target.StartsWith("/dev/", StringComparison.Ordinal)
                    && !target.StartsWith("/dev/shm/", StringComparison.Ordinal)
                )
                    throw new IOException("It is a device.");
                string folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
                staged.Add((Path.Join(folder, $".couette-{Path.GetRandomFileName()}.tmp"), target));
                using var stream = new FileStream(staged[^1].Temporary, FileMode.CreateNew, FileAccess.Write);
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            foreach (var (temporary, target) in staged)
                File.Move(temporary, current = target, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            foreach (var (temporary, _) in staged.Where(file => File.Exists(file.Temporary)))
                File.Delete(temporary);
            throw new InputException($"Cannot write '{current}': {e.Message} Choose a place that you can write to.", e);
        }
    }
}
