namespace CouetteValidation.Cli;

/// <summary>One Ctrl-C stops at a safe point. A second ends the process: a closure may never return.</summary>
internal sealed class Interrupt(TextWriter error) : IDisposable
{
    private readonly CancellationTokenSource source = new();

    public CancellationToken Token => source.Token;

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

    public void Dispose() => source.Dispose();
}
