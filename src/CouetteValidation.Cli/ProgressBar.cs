using System.Diagnostics;

namespace CouetteValidation.Cli;

/// <summary>
/// Standard error: a bar on a terminal once a run has lasted a moment, an occasional line in a log, and messages.
/// </summary>
internal sealed class ProgressBar(Host host) : IDisposable
{
    private const int Width = 30;

    // A quick run shows no bar at all, and a long one does not flood a log.
    private const double SecondsBetweenBars = 0.15;
    private const double SecondsBetweenLogLines = 5;

    private readonly Lock gate = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly bool canRedraw = host.IsErrorTerminal && host.Variable("TERM") != "dumb";
    private double lastShown;
    private int drawnLength;

    public void Report(JobProgress progress)
    {
        lock (gate)
        {
            if (progress.Done == progress.Total)
            {
                Erase();
                return;
            }

            double now = Stopwatch.GetElapsedTime(start).TotalSeconds;
            double interval = canRedraw ? SecondsBetweenBars : SecondsBetweenLogLines;
            if (now - lastShown < interval)
                return;
            lastShown = now;

            if (canRedraw)
                Draw(progress);
            else
                host.Error.Write(Invariant($"{progress.Stage}: {progress.Done}/{progress.Total}\n"));
        }
    }

    public void Say(string message)
    {
        lock (gate)
        {
            Erase();
            host.Error.Write(message + "\n");
        }
    }

    public void Dispose() => Erase();

    private void Draw(JobProgress progress)
    {
        int filled = (int)((long)Width * progress.Done / progress.Total);
        string bar = new string('#', filled).PadRight(Width);
        string line = Invariant($"{progress.Stage} [{bar}] {progress.Done}/{progress.Total}");
        host.Error.Write("\r" + line.PadRight(drawnLength));
        drawnLength = Max(drawnLength, line.Length);
    }

    private void Erase()
    {
        if (drawnLength > 0)
            host.Error.Write($"\r{new string(' ', drawnLength)}\r");
        drawnLength = 0;
    }
}
