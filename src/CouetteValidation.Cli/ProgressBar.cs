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
    private StageStart? stage;

    public void Report(JobProgress progress)
    {
        lock (gate)
        {
            if (progress.Done == progress.Total)
            {
                Erase();
                stage = null;
                return;
            }

            double now = Stopwatch.GetElapsedTime(start).TotalSeconds;
            if (stage?.Name != progress.Stage)
                stage = new StageStart(progress.Stage, now, progress.Done);
            double interval = canRedraw ? SecondsBetweenBars : SecondsBetweenLogLines;
            if (now - lastShown < interval)
                return;
            lastShown = now;

            string timeLeft = TimeLeft(progress, stage, now);
            if (canRedraw)
                Draw(progress, timeLeft);
            else
                host.Error.Write(Invariant($"{progress.Stage}: {progress.Done}/{progress.Total}{timeLeft}\n"));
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

    /// <summary>At the pace of the stage so far. Empty until that is known.</summary>
    private static string TimeLeft(JobProgress progress, StageStart stage, double now)
    {
        const double SecondsToJudgeBy = 1;
        const double LongestInSeconds = 90;
        double elapsed = now - stage.Seconds;
        if (elapsed < SecondsToJudgeBy || progress.Done <= stage.Done)
            return "";
        double left = elapsed * (progress.Total - progress.Done) / (progress.Done - stage.Done);
        return left > LongestInSeconds
            ? Invariant($", about {left / 60:F0} min left")
            : Invariant($", about {Ceiling(left):F0} s left");
    }

    private void Draw(JobProgress progress, string timeLeft)
    {
        int filled = (int)((long)Width * progress.Done / progress.Total);
        string bar = new string('#', filled).PadRight(Width);
        string line = Invariant($"{progress.Stage} [{bar}] {progress.Done}/{progress.Total}{timeLeft}");
        host.Error.Write("\r" + line.PadRight(drawnLength));
        drawnLength = Max(drawnLength, line.Length);
    }

    private void Erase()
    {
        if (drawnLength > 0)
            host.Error.Write($"\r{new string(' ', drawnLength)}\r");
        drawnLength = 0;
    }

    private sealed record StageStart(string Name, double Seconds, int Done);
}
