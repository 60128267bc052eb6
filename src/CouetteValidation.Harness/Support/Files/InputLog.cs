namespace CouetteValidation.Harness;

/// <summary>A file that was read, and what it held.</summary>
/// <param name="Path">As it was given.</param>
/// <param name="Sha256">Of its bytes, in lower-case hexadecimal.</param>
public sealed record FileDigest(string Path, string Sha256);

/// <summary>
/// Lists the files that a run reads, for its report. Make one before you read the first. Until it is disposed, the
/// library's readers add each file to it, and a report that you write lists them.
/// </summary>
/// <remarks>It applies to the code that made it, and to the tasks and threads that this code then starts.</remarks>
public sealed class InputLog : IDisposable
{
    private static readonly AsyncLocal<InputLog[]?> Started = new();

    // By full path and hash, so that a file is listed twice only if it changed between two readings.
    private readonly Dictionary<FileDigest, FileDigest> files = [];
    private volatile bool isDisposed;

    /// <summary>Starts an empty list.</summary>
    public InputLog() => Started.Value = [.. Active, this];

    /// <summary>The files so far, in the order of their paths.</summary>
    public IReadOnlyList<FileDigest> Files
    {
        get
        {
            lock (files)
            {
                IOrderedEnumerable<FileDigest> byPath = files.Values.OrderBy(file => file.Path, StringComparer.Ordinal);
                return [.. byPath.ThenBy(file => file.Sha256, StringComparer.Ordinal)];
            }
        }
    }

    /// <summary>
    /// The latest of those that apply here. Null if there is none, and then no hash is worth working out.
    /// </summary>
    internal static InputLog? Current => Active.LastOrDefault();

    private static IEnumerable<InputLog> Active => (Started.Value ?? []).Where(log => !log.isDisposed);

    /// <summary>Ends the list. <see cref="Files"/> keeps what it has.</summary>
    public void Dispose() => isDisposed = true;

    internal static void Note(string path, byte[] sha256)
    {
        var file = new FileDigest(path, Convert.ToHexStringLower(sha256));
        foreach (InputLog log in Active)
            log.Add(file);
    }

    private void Add(FileDigest file)
    {
        FileDigest key = file with { Path = Path.GetFullPath(file.Path) };
        lock (files)
        {
            // Of two spellings of one path, the same is kept whichever thread comes first.
            if (!files.TryGetValue(key, out FileDigest? known) || string.CompareOrdinal(file.Path, known.Path) < 0)
                files[key] = file;
        }
    }
}
