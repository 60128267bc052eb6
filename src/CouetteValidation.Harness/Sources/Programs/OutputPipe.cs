using System.IO.Pipes;

namespace CouetteValidation.Harness;

/// <summary>
/// Empties a program's standard output or error on a thread of its own, so that the program never waits to write. It
/// keeps a bounded amount, and of more than that the end.
/// </summary>
internal sealed class OutputPipe
{
    private const int ChunkBytes = 1 << 14;

    private readonly Queue<byte[]> chunks = new();
    private readonly int mostBytes;
    private readonly Thread reader;
    private long keptBytes;
    private volatile bool hasOverflowed;

    public OutputPipe(Stream stream, int mostBytes)
    {
        this.mostBytes = mostBytes;
        if (OperatingSystem.IsLinux() && stream is PipeStream pipe)
            Identity = new FileInfo(Invariant($"/proc/self/fd/{pipe.SafePipeHandle.DangerousGetHandle()}")).LinkTarget;
        reader = new Thread(() => ReadToEnd(stream)) { IsBackground = true };
        reader.Start();
    }

    /// <summary>What Linux calls it in every process, as in "pipe:[4026]". Null on other systems.</summary>
    public string? Identity { get; }

    public bool HasOverflowed => hasOverflowed;

    /// <summary>False if a process still has the pipe open after this time.</summary>
    public bool WaitForEnd(TimeSpan time) => reader.Join(time);

    /// <summary>What has been kept so far.</summary>
    public byte[] Bytes()
    {
        using var bytes = new MemoryStream();
        lock (chunks)
        {
            foreach (byte[] chunk in chunks)
                bytes.Write(chunk);
        }

        return bytes.ToArray();
    }

    private void ReadToEnd(Stream stream)
    {
        using (stream)
        {
            byte[] buffer = new byte[ChunkBytes];
            for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
                Keep(buffer[..count]);
        }
    }

    private void Keep(byte[] chunk)
    {
        lock (chunks)
        {
            chunks.Enqueue(chunk);
            keptBytes += chunk.Length;
            while (keptBytes > mostBytes)
            {
                keptBytes -= chunks.Dequeue().Length;
                hasOverflowed = true;
            }
        }
    }
}
