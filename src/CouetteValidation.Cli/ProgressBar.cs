using System.Diagnostics;

namespace CouetteValidation.Cli;

/// <summary>Standard error: a bar on a terminal once a run has lasted a moment, an occasional line in a log, and messages.</summary>
internal sealed class ProgressBar(Host host) : IDisposable
{
    private const int Width = 30;

    private readonly Lock gate = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly bool canRedraw = host.IsErrorTerminal && host.Variable("TERM") != "dumb";
    private double lastShown;
    private int drawn;

    public void Report(JobProgress progress)
    {
        var (title, done, total) = progress;
        lock (gate)
        {
            double now = Stopwatch.GetElapsedTime(start).TotalSeconds;
            if (done == total)
                Erase();
            if (done == total || now - lastShown < (canRedraw ? 0.15 : 5))
                return;
            lastShown = now;
            string count = Invariant($"{done}/{total}");
            string bar = $"{title} [{new string('#', (int)((long)Width * done / total)), -Width}] {count}";
            host.Error.Write(canRedraw ? "\r" + bar.PadRight(drawn) : $"{title}: {count}\n");
            drawn = canRedraw ? Max(drawn, bar.Length) : 0;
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

    private void Erase()
    {
        if (drawn > 0)
            host.Error.Write($"\r{new string(' ', drawn)}\r");
        drawn = 0;
    }
}
