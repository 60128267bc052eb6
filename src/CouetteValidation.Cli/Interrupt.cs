namespace CouetteValidation.Cli;

/// <summary>
/// A signal stops the run at a safe point, where no file is half written. A closure may never return, so a second
/// Ctrl-C ends the process, and so does a short wait after a signal that nobody will repeat.
/// </summary>
internal sealed class Interrupt(TextWriter error) : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource source = new();
    private volatile int status = ExitStatus.Interrupted;

    public CancellationToken Token => source.Token;

    /// <summary>The exit status of a run that has stopped: the one that its signal would have given.</summary>
    public int Status => status;

    /// <summary>False if that has been tried already, and the process must end.</summary>
    public bool TryStopGently()
    {
        if (source.IsCancellationRequested)
            return false;

        // The line so far holds the terminal's ^C, or a progress bar.
        error.Write("\nStopping. If the run does not end, press Ctrl-C again.\n");
        source.Cancel();
        return true;
    }

    /// <summary>Returns only if the run has not ended in time, and the process must end.</summary>
    public void StopWithinGrace(int exitStatus)
    {
        status = exitStatus;
        source.Cancel();
        Thread.Sleep(Grace);
    }

    public void Dispose() => source.Dispose();
}
