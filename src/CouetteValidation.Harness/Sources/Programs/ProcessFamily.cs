using System.ComponentModel;
using System.Diagnostics;

namespace CouetteValidation.Harness;

/// <summary>
/// Ends a program and the processes that it started. They stay in this process's group, so that a terminal's signals
/// reach them too, and so they cannot be ended as a group of their own.
/// </summary>
internal static class ProcessFamily
{
    private static readonly string[] OutputDescriptors = ["1", "2"];

    /// <summary>With all its descendants.</summary>
    public static void End(Process process)
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception e) when (e is AggregateException or Win32Exception or InvalidOperationException)
        {
            // It has ended already, or it now runs as another user.
        }
    }

    /// <summary>
    /// A process whose parent has ended is no longer a descendant. Linux still shows that it writes to the program's
    /// pipes, which only a process that the program started can have as its standard output or error.
    /// </summary>
    /// <returns>True if there was any.</returns>
    public static bool EndWritersTo(IEnumerable<OutputPipe> pipes)
    {
        HashSet<string> identities = [.. pipes.Select(pipe => pipe.Identity).OfType<string>()];
        if (identities.Count == 0)
            return false;

        bool hasFound = false;
        foreach (Process process in Process.GetProcesses())
        {
            using (process)
            {
                if (!identities.Overlaps(OutputsOf(process.Id)))
                    continue;
                End(process);
                hasFound = true;
            }
        }

        return hasFound;
    }

    private static string[] OutputsOf(int processId)
    {
        string? TargetOf(string descriptor) => new FileInfo(Invariant($"/proc/{processId}/fd/{descriptor}")).LinkTarget;

        try
        {
            return [.. OutputDescriptors.Select(TargetOf).OfType<string>()];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
