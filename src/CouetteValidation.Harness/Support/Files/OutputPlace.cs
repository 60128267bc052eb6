namespace CouetteValidation.Harness;

/// <summary>The place that an output's path leads to, and what is there now.</summary>
internal sealed class OutputPlace
{
    /// <exception cref="InputException">No file can be there.</exception>
    public OutputPlace(string path)
    {
        Given = path;
        Target = Attempt(() => TargetOf(path));
    }

    /// <summary>The path as the user gave it.</summary>
    public string Given { get; }

    /// <summary>The same without links.</summary>
    public string Target { get; }

    public string Folder => Path.GetDirectoryName(Target)!;

    /// <summary>True also for the superuser, whom the system would not stop.</summary>
    public static bool IsReadOnly(string path) => File.GetAttributes(path).HasFlag(FileAttributes.ReadOnly);

    public static InputException ReadOnly(string path) =>
        new($"{path} is read-only, so it was not replaced. Make it writable, or choose another place.");

    public static InputException OtherKind(string path, string kind) =>
        new($"{path} is not {kind}, so it was not replaced. Choose another place, or delete it first.");

    /// <summary>What a write would replace. Empty if there is no file.</summary>
    /// <exception cref="InputException">The file is read-only, or is no ordinary file.</exception>
    public byte[] Content() => File.Exists(Target) ? Attempt(ReadExisting) : [];

    /// <summary>Turns a failure of the file system into a refusal that names this place.</summary>
    public T Attempt<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string remedy = File.Exists(Given)
                ? "Close it if another program has it open, or choose a place that you can write to."
                : "Choose a place that you can write to.";
            throw new InputException($"Cannot write '{Given}': {e.Message} {remedy}", e);
        }
    }

    /// <inheritdoc cref="Attempt{T}"/>
    public void Attempt(Action step) =>
        Attempt(() =>
        {
            step();
            return true;
        });

    private static InputException NoFile(string path, string why) =>
        new($"Cannot write '{path}': {why} Give the path of a file.");

    private static string TargetOf(string path)
    {
        string target = RealPath.Of(path);
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
            throw NoFile(path, "It is a folder.");
        if (new FileInfo(target).LinkTarget is not null)
            throw NoFile(path, "Its links form a loop.");

        // Renaming over a device would replace it.
        bool isSharedMemory = target.StartsWith("/dev/shm/", StringComparison.Ordinal);
        // /dev/stdout leads there if it is a pipe.
        bool isOfProcess = target.StartsWith("/proc/", StringComparison.Ordinal);
        if (isOfProcess || (target.StartsWith("/dev/", StringComparison.Ordinal) && !isSharedMemory))
            throw NoFile(path, "It is a device.");
        return target;
    }

    private byte[] ReadExisting()
    {
        if (IsReadOnly(Target))
            throw ReadOnly(Given);

        // Opened for reading alone, a named pipe would wait for a writer.
        using var stream = new FileStream(
            Target,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.ReadWrite | FileShare.Delete
        );
        if (!stream.CanSeek)
            throw NoFile(Given, "It is a pipe.");
        byte[] content = new byte[Min(stream.Length, InputFile.Largest)];
        stream.ReadExactly(content);
        return content;
    }
}
