using System.Diagnostics;

namespace CouetteValidation.Harness;

/// <summary>
/// Makes the writers in a folder take turns, so that what one has found there is still so when it renames its files.
/// The system releases the lock of a process that is killed.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private const string LockName = ".couette.lock";

    // The holder may let go between a failed attempt and the look for its file, but hardly this often.
    private const int MostFailuresWithoutHolder = 5;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private readonly FileStream held;

    /// <summary>Makes the folder if need be, and waits for its turn.</summary>
    /// <exception cref="IOException">The folder cannot be written, or another run keeps it.</exception>
    public FolderLock(string folder)
    {
        Directory.CreateDirectory(folder);
        held = Take(Path.Join(folder, LockName));
    }

    public static bool IsLock(string path) => Path.GetFileName(path) == LockName;

    public void Dispose() => held.Dispose();

    private static FileStream Take(string path)
    {
        // Just these options make .NET check that the file it has locked was not deleted by its last holder.
        var exclusive = new FileStreamOptions
        {
            Mode = FileMode.OpenOrCreate,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            Options = FileOptions.DeleteOnClose,
        };
        long start = Stopwatch.GetTimestamp();
        int failuresWithoutHolder = 0;
        while (true)
        {
            try
            {
                return new FileStream(path, exclusive);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                failuresWithoutHolder = File.Exists(path) ? 0 : failuresWithoutHolder + 1;
                if (failuresWithoutHolder == MostFailuresWithoutHolder)
                    throw;
                if (Stopwatch.GetElapsedTime(start) > LongestWait)
                    throw new IOException(
                        $"Another run has locked {path}. Delete that file if no other run is in progress.",
                        e
                    );
            }

            Thread.Sleep(Pause);
        }
    }
}
